#include "convert/board.h"

#include "convert/artwork.h"
#include "convert/font.h"
#include "convert/netlist.h"
#include "convert/parts.h"
#include "convert/polygons.h"
#include "convert/stack.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <utility>

namespace pcbx::geda {
namespace {

class Converter {
public:
    Converter(const Layout& layout, Context& context)
        : layout_(layout), context_(context), stack_(build_stack(layout, board_, context)),
          font_(layout.symbols, context) {}

    Board convert() {
        board_.metadata.title = layout_.name;
        for (const Field& attribute : layout_.attributes) {
            board_.extras.push_back({"geda." + attribute.name, attribute.value});
        }
        board_.parts.reserve(layout_.elements.size());
        for (const ElementRecord& element : layout_.elements) {
            board_.parts.push_back(located(
                [&] { return Place{.member = "Element " + to_utf8(element.name.substr(0, 40))}; },
                [&] { return make_part(element, layout_, stack_, font_, context_); }));
        }
        for (const auto& layer : layout_.layers) {
            const std::uint32_t number = layer.first;
            if (const auto id = stack_.by_number.find(number); id != stack_.by_number.end()) {
                located([&] { return Place{.member = "Layer " + std::to_string(number)}; },
                        [&] { add_layer_contents(layer.second, number, id->second); });
            }
        }
        frame_board();
        for (const PinRecord& via : layout_.vias) {
            add_via(via);
        }
        const bool wants_nets = includes(context_.needed(), Content::nets);
        const bool traces = wants_nets && !layout_.nets.empty() && wants_copper();
        cut_polygons(layout_, sources_, board_, traces, context_);
        if (wants_nets) {
            apply_netlist(layout_.nets, board_);
        }
        if (traces) {
            trace_copper(layout_, sources_, board_, context_);
        }
        font_.report_missing_glyphs();
        return std::move(board_);
    }

private:
    /// A net can pass through any layer, so it is all of the copper or none.
    [[nodiscard]] bool wants_copper() const {
        return includes(context_.needed(), Content::outer_copper | Content::inner_copper);
    }

    void add_layer_contents(const LayerRecord& layer, std::uint32_t number, LayerId id) {
        for (const TextRecord& text : layer.texts) {
            add_text(text, id);
        }
        if (!stack_.is_copper(id)) {
            add_artwork(layer.lines, layer.arcs, id, board_.drawings, context_);
            for (const PolygonRecord& polygon : layer.polygons) {
                board_.drawings.push_back(
                    {.shape = polygon.area, .filled = id != stack_.outline, .layer = id});
            }
        } else if (wants_copper()) {
            add_tracks(layer, id);
            for (const PolygonRecord& polygon : layer.polygons) {
                board_.zones.push_back({.area = polygon.area,
                                        .layer = id,
                                        .filled = !polygon.flags.has(Flag::clear_polygon)});
                sources_.zones.push_back({number - 1, polygon.flags.has(Flag::full_polygon)});
            }
        }
    }

    void add_text(const TextRecord& text, LayerId layer) {
        if (text.flags.has(Flag::on_silk) && stack_.is_copper(layer)) {
            layer = stack_.silk_of(text.flags); // From before silk had layers.
        } else if (layer == stack_.outline) {
            layer = stack_.outline_text;
        }
        const bool on_silk = board_.layers[layer].role == LayerRole::silkscreen;
        if (!trimmed(text.content).empty()) {
            if (text.flags.has(Flag::clear_line)) {
                sources_.cleared_texts.insert(board_.drawings.size());
            }
            board_.drawings.push_back(
                font_.set(text, TextRole::plain, layer,
                          on_silk ? layout_.least_silk_width : layout_.least_copper_width));
        }
    }

    void add_tracks(const LayerRecord& layer, LayerId id) {
        const auto add = [&](const auto& path, const auto& record) {
            board_.tracks.push_back({path, record.width, id});
            sources_.tracks.push_back(record.flags.has(Flag::clear_line)
                                          ? std::optional(record.clearance)
                                          : std::nullopt);
        };
        for (const LineRecord& line : layer.lines) {
            add(line.path, line);
        }
        for (const ArcRecord& record : layer.arcs) {
            if (const std::optional<Arc> arc = circular(record)) {
                add(*arc, record);
                continue;
            }
            const std::vector<Point> points = flattened(record, context_).points;
            context_.charge_geometry(points.size() * sizeof(Track));
            for (std::size_t i = 1; i < points.size(); ++i) {
                add(Segment{points[i - 1], points[i]}, record);
            }
        }
    }

    /// pcb measures its exports from the bottom left corner of the drawing area, and takes that
    /// area for the board if no outline is drawn.
    void frame_board() {
        const Size size = layout_.size.value_or(Size{});
        board_.drill_origin = {0, size.height};
        if (size.width > 0 && size.height > 0 && outline_bounds(board_).empty()) {
            const Ring ring = corners({{}, {size.width, size.height}});
            for (std::size_t i = 0; i < ring.size(); ++i) {
                board_.drawings.push_back({.shape = Segment{ring[i], ring[(i + 1) % ring.size()]},
                                           .layer = stack_.outline});
            }
        }
    }

    void add_via(const PinRecord& record) {
        if (record.flags.has(Flag::hole)) {
            sources_.holes.emplace(board_.drawings.size(), &record);
            board_.drawings.push_back(
                {.shape = Circle{record.position, record.drill / 2}, .layer = stack_.outline});
            return;
        }
        if (!wants_copper()) {
            return;
        }
        Via& via = board_.vias.emplace_back(Via{record.position, record.diameter, record.drill});
        std::tie(via.first_layer, via.last_layer) = span_of(record);
        via.tented_front = via.tented_back = record.mask <= 0;
        via.form = record.flags.has(Flag::square) ? LandForm::rectangle : LandForm::circle;
        sources_.vias.push_back(&record);
    }

    [[nodiscard]] std::pair<LayerId, LayerId> span_of(const PinRecord& via) const {
        const std::pair through(stack_.front, stack_.back);
        if (via.from_layer == 0 && via.to_layer == 0) {
            return through;
        }
        std::pair span(stack_.back, stack_.front);
        for (const auto& [number, id] : stack_.by_number) {
            if (number > via.from_layer && number - 1 <= via.to_layer && stack_.is_copper(id)) {
                span = {std::min(span.first, id), std::max(span.second, id)};
            }
        }
        return span.first <= span.second ? span : through;
    }

    const Layout& layout_;
    Context& context_;
    Board board_;
    Stack stack_;
    Font font_;
    CopperSources sources_;
};

} // namespace

Board to_board(const Layout& layout, Context& context) {
    return Converter(layout, context).convert();
}

} // namespace pcbx::geda
