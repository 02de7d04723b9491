#include "convert/board.h"

#include "convert/layers.h"
#include "convert/library.h"
#include "convert/pads.h"
#include "convert/parts.h"
#include "convert/pouring.h"
#include "convert/special_strings.h"
#include "convert/text.h"

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <set>

namespace pcbx::altium {
namespace {

/// Altium gives the board's shape and the outlines of bodies no pen.
constexpr double outline_pen = 0.1;
constexpr double body_pen = 0.05;

bool is_empty(const Figure& figure) {
    const auto* area = std::get_if<Polygon>(&figure.shape);
    return area != nullptr && (area->rings.empty() || area->rings.front().size() < 3);
}

class Converter {
public:
    Converter(Document& document, const Project& project, std::string_view file_name,
              Context& context)
        : document_(document), project_(project), context_(context), needed_(context.needed()),
          layers_(document, board_), nets_(board_.nets), fonts_(document.fonts, context),
          pouring_(document, board_, layers_, context),
          shared_variables_(document_variables(file_name, document.date)) {
        shared_variables_.insert(project.parameters().begin(), project.parameters().end());
    }

    Board convert() && {
        board_.metadata.date = document_.date;
        board_.drill_origin = document_.origin;
        for (const std::string& name : document_.nets) {
            net_ids_.push_back(nets_.id_of(name));
        }
        add_parts();
        add_outline_drawings();
        adopt_custom_shapes(document_);
        for (Figure& figure : document_.figures) {
            add_figure(figure);
        }
        add_bodies();
        add_pads();
        add_vias();
        add_texts();
        pouring_.add_zones(net_ids_, nets_);
        pouring_.fill();
        for (Part& part : board_.parts) {
            finish_part(part, board_.layers);
        }
        if (document_.is_library) {
            arrange_library(board_, layers_.id_of(layer::top_overlay), layers_.outline());
        }
        set_board_details(board_, {.plots_from_drill_origin = project_.plots_from_marker(),
                                   .placed_by_pads = true});
        document_.left_out.report(context_);
        document_.unknown.report(context_);
        fonts_.report();
        return std::move(board_);
    }

private:
    void add_parts() {
        adopt_groups_with_pads();
        name_components(document_, project_.parameters(), context_);
        std::vector<PartOrigin> origins;
        for (Component& component : document_.components) {
            part_ids_.push_back(component.on_board ? static_cast<Index>(board_.parts.size())
                                                   : no_index);
            if (component.on_board) {
                board_.parts.push_back(std::move(component.part));
                origins.push_back({std::move(component.source_id), component.comment});
                add_height(board_.parts.back(), component);
            }
        }
        board_.variants = project_.variants(board_.parts, origins, context_);
    }

    /// A named component with pads is a part, even if it is stored on neither side.
    void adopt_groups_with_pads() {
        for (const PadRecord& pad : document_.pads) {
            if (pad.header.component == no_index) {
                continue;
            }
            Component& component = document_.components[pad.header.component];
            if (!component.on_board && !component.part.reference.empty()) {
                component.on_board = true;
                component.part.side = pad.header.layer == layer::bottom ? Side::back : Side::front;
                document_.unknown.add(component.part.reference +
                                      " is stored on neither side, so its side is a guess");
            }
        }
    }

    /// Like Altium, it trusts a body before the footprint's word.
    void add_height(const Part& part, const Component& component) {
        const double height = component.body_height > 0 ? component.body_height : component.height;
        if (height > 0 && includes(needed_, Content::details)) {
            add_part_details(board_, part, {.height = height});
        }
    }

    Part* part_of(const Header& header) {
        const Index id = header.component == no_index ? no_index : part_ids_[header.component];
        return id == no_index ? nullptr : &board_.parts[id];
    }

    /// Poured copper names no net of its own.
    [[nodiscard]] NetId net_of(const Header& header) const {
        const Index net = header.net == no_index && header.pour != no_index
                              ? document_.pours[header.pour].header.net
                              : header.net;
        return net == no_index ? no_net : net_ids_[net];
    }

    [[nodiscard]] bool needs_copper(LayerId id) const {
        return includes(needed_, board_.layers[id].side == Side::inner ? Content::inner_copper
                                                                       : Content::outer_copper);
    }

    void draw(const Header& header, Drawing drawing) {
        Part* part = part_of(header);
        (part == nullptr ? board_.drawings : part->drawings).push_back(std::move(drawing));
    }

    void add_outline_drawings() {
        const auto is_edge = [](const Figure& figure) {
            return figure.header.layer == layer::keep_out && figure.header.component == no_index &&
                   !std::holds_alternative<Polygon>(figure.shape);
        };
        if (document_.outlined_by_keep_out && std::ranges::any_of(document_.figures, is_edge)) {
            for (Figure& figure : document_.figures) {
                figure.purpose = is_edge(figure) ? Purpose::board_cut_out : figure.purpose;
            }
            return;
        }
        for (const auto& edge : document_.outline) {
            board_.drawings.push_back(
                {.shape = std::visit([](auto shape) { return Shape(shape); }, edge),
                 .width = outline_pen,
                 .layer = layers_.outline()});
        }
    }

    void add_figure(Figure& figure) {
        const Header& header = figure.header;
        if (is_empty(figure) || figure.purpose == Purpose::body) {
            return;
        }
        pouring_.take_note_of(figure);
        if (figure.purpose == Purpose::pour_cut_out || figure.purpose == Purpose::marking ||
            (header.pour != no_index && document_.pours[header.pour].shelved)) {
            return;
        }
        const bool filled = std::holds_alternative<Polygon>(figure.shape);
        if (figure.purpose == Purpose::board_cut_out) {
            draw(header, {shape_of(figure), outline_pen, false, layers_.outline()});
        } else if (header.keep_out) {
            draw(header, {shape_of(figure), figure.width, filled, layers_.id_of(layer::keep_out)});
        } else if (header.layer == layer::multi) {
            add_to_every_signal_layer(figure);
        } else if (layer::is_signal(header.layer)) {
            add_copper(figure, layers_.id_of(header.layer));
        } else if (!layer::is_plane(header.layer)) {
            draw(header, {shape_of(figure), figure.width, filled, layers_.id_of(header.layer)});
        }
    }

    void add_to_every_signal_layer(const Figure& figure) {
        Figure copy = figure;
        context_.charge_geometry(geometry_bytes(Drawing{shape_of(copy)}) *
                                 layers_.signal_layers().size());
        for (const LayerId id : layers_.signal_layers()) {
            copy = figure;
            add_copper(copy, id);
        }
    }

    void add_copper(Figure& figure, LayerId id) {
        const NetId net = net_of(figure.header);
        auto* area = std::get_if<Polygon>(&figure.shape);
        // An area in a footprint is mostly a pad's true shape. Its tracks are routing.
        if (part_of(figure.header) != nullptr && (area != nullptr || document_.is_library)) {
            draw(figure.header, {shape_of(figure), figure.width, area != nullptr, id, net});
        } else if (!needs_copper(id)) {
            return;
        } else if (area != nullptr) {
            board_.zones.push_back({.area = std::move(*area), .layer = id, .net = net});
        } else if (const auto* arc = std::get_if<Arc>(&figure.shape)) {
            board_.tracks.push_back({*arc, figure.width, id, net});
        } else {
            board_.tracks.push_back({std::get<Segment>(figure.shape), figure.width, id, net});
        }
    }

    /// A body stands in for the assembly drawing of a part that has none.
    void add_bodies() {
        std::set<const Part*> drawn;
        for (const Part& part : board_.parts) {
            if (std::ranges::any_of(part.drawings, [this](const Drawing& drawing) {
                    return board_.layers[drawing.layer].role == LayerRole::fabrication;
                })) {
                drawn.insert(&part);
            }
        }
        for (Figure& figure : document_.figures) {
            if (figure.purpose == Purpose::body && !is_empty(figure)) {
                const Part* part = part_of(figure.header);
                const LayerId id = part != nullptr && !drawn.contains(part)
                                       ? layers_.bodies(part->side)
                                       : layers_.id_of(figure.header.layer);
                draw(figure.header, {shape_of(figure), body_pen, false, id});
            }
        }
    }

    void add_pads() {
        for (const PadRecord& record : document_.pads) {
            const LayerNumber on = record.header.layer;
            Pad pad = pad_from(record);
            if (!layer::is_signal(on) && !layer::is_plane(on) && on != layer::multi) {
                Drawing area{.shape = pad_area(record), .filled = true, .layer = layers_.id_of(on)};
                context_.charge_geometry(geometry_bytes(area));
                draw(record.header, std::move(area));
            }
            if (pad.lands.empty() && !pad.hole) {
                continue;
            }
            pad.net = net_of(record.header);
            Part* part = part_of(record.header);
            if (part == nullptr) {
                part = &board_.parts.emplace_back(
                    Part{.side = on == layer::bottom ? Side::back : Side::front,
                         .position = pad.position,
                         .angle = pad.angle,
                         .in_bom = false,
                         .in_placement = false});
            }
            part->pads.push_back(std::move(pad));
        }
    }

    void add_vias() {
        for (const ViaRecord& record : document_.vias) {
            Via via = record.via;
            if (document_.is_library) {
                // Only what a part holds moves with it to its place on the grid.
                part_of(record.header)->pads.push_back(pad_like(via));
            } else if (includes(needed_, Content::outer_copper | Content::inner_copper)) {
                const LayerId from = layers_.copper_or(record.from, layer::top);
                const LayerId to = layers_.copper_or(record.to, layer::bottom);
                via.first_layer = std::min(from, to);
                via.last_layer = std::max(from, to);
                via.net = net_of(record.header);
                board_.vias.push_back(via);
            }
        }
    }

    [[nodiscard]] bool is_shown(const TextRecord& text) const {
        if (text.header.component == no_index || text.role == TextRole::plain) {
            return true;
        }
        const Component& owner = document_.components[text.header.component];
        return text.role == TextRole::reference ? owner.shows_reference : owner.shows_value;
    }

    void expand(TextRecord& text, LayerId id) {
        // A library's placeholders have nothing to stand for yet.
        const Part* part = document_.is_library ? nullptr : part_of(text.header);
        if (!part_variables_.contains(part)) {
            part_variables_[part] = part == nullptr ? Variables() : part_variables(*part);
            if (part != nullptr) {
                part_variables_[part]["comment"] =
                    document_.components[text.header.component].comment;
            }
        }
        if (equal_ignoring_case(text.content, ".Designator")) {
            text.role = TextRole::reference;
        } else if (equal_ignoring_case(text.content, ".Comment")) {
            text.role = TextRole::value;
        }
        context_.charge_geometry(board_.layers[id].name.size());
        shared_variables_["layer_name"] = board_.layers[id].name;
        text.content = expanded(text.content, part_variables_[part], shared_variables_, context_);
    }

    void add_text(TextRecord& text) {
        const bool on_plane = layer::is_plane(text.header.layer);
        if (!is_shown(text) || text.height <= 0 ||
            (on_plane && !pouring_.fills_plane(text.header.layer))) {
            return;
        }
        if (text.kind == TextKind::bar_code) {
            document_.left_out.add("left out bar codes");
            return;
        }
        const LayerId id = layers_.id_of(text.header.layer);
        // A title block alone would have its fonts unpacked.
        if (!needs_drawings_on(board_.layers[id], needed_)) {
            return;
        }
        if (may_be_special(text.content)) {
            expand(text, id);
        }
        if (!trimmed(text.content).empty() || (text.inverted && text.framed)) {
            Drawing drawing = lettering_from(text, fonts_, context_);
            drawing.layer = id;
            if (on_plane) {
                pouring_.add_gap(std::move(drawing));
            } else {
                draw(text.header, std::move(drawing));
            }
        }
    }

    void add_texts() {
        for (std::size_t i = 0; i < document_.texts.size(); ++i) {
            located([i] { return Place{.member = fmt::format("text {}", i + 1)}; },
                    [&] { add_text(document_.texts[i]); });
        }
    }

    Document& document_;
    const Project& project_;
    Context& context_;
    Content needed_;
    Board board_;
    LayerTable layers_;
    NetTable nets_;
    BoardFonts fonts_;
    Pouring pouring_;
    std::vector<NetId> net_ids_;
    std::vector<Index> part_ids_; ///< By component.
    Variables shared_variables_;
    std::map<const Part*, Variables> part_variables_;
};

} // namespace

Board to_board(Document document, const Project& project, std::string_view file_name,
               Context& context) {
    return Converter(document, project, file_name, context).convert();
}

} // namespace pcbx::altium
