#include "records/records.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>

#include <fmt/core.h>

#include <utility>

namespace pcbx::geda {
namespace {

// What pcb gives the records that are too old to say.
constexpr double old_clearance = 30 * mil;
constexpr double old_mask_margin = 6 * mil;
constexpr double old_drill_share = 0.4;

class LayoutReader {
public:
    explicit LayoutReader(std::string_view text) : text_(text), in_(text) {}

    Layout read(Context& context) {
        while (in_.next()) {
            read_top_record();
        }
        if (!layout_.size && layout_.elements.empty() && layout_.layers.empty()) {
            throw Error("the file holds neither a gEDA PCB board nor a footprint");
        }
        if (unknown_count_ > 0) {
            context.warn_as("left-out",
                            fmt::format("skipped {} unknown record(s); the first is '{:.40}'",
                                        unknown_count_, first_unknown_),
                            place_in(text_, first_unknown_offset_));
        }
        if (flat_contours_ > 0) {
            context.warn_as(
                "left-out",
                fmt::format("skipped {} polygon(s) with a contour of under three points",
                            flat_contours_));
        }
        return std::move(layout_);
    }

private:
    void read_top_record() {
        const std::string_view keyword = in_.keyword();
        if (keyword == "Via") {
            layout_.vias.push_back(via());
        } else if (keyword == "Element") {
            layout_.elements.push_back(element());
        } else if (keyword == "Symbol") {
            read_symbol();
        } else if (keyword == "Layer") {
            read_layer();
        } else if (keyword == "NetList") {
            read_netlist();
        } else if (keyword == "Attribute") {
            layout_.attributes.push_back(attribute());
        } else if (keyword == "PCB") {
            layout_.name = in_.string(0);
            layout_.size = in_.form({1, 3}) == 3 ? Size{in_.size(1), in_.size(2)} : Size{};
        } else if (keyword == "Groups") {
            layout_.groups = in_.string(0);
        } else if (keyword == "Flags") {
            layout_.flags = flags(0);
        } else if (keyword == "Thermal") {
            layout_.thermal_scale = std::clamp(in_.number(0), 0.0, 100.0);
        } else if (keyword == "DRC") {
            layout_.least_gap = std::max(in_.length(0), 0.0);
            layout_.least_copper_width = in_.size(2);
            layout_.least_silk_width = in_.count() > 3 ? in_.size(3) : layout_.least_silk_width;
        } else if (keyword != "Rat" && keyword != "FileVersion" && keyword != "Grid" &&
                   keyword != "Cursor" && keyword != "PolyArea" && keyword != "Styles") {
            skip_unknown();
        }
    }

    void skip_unknown() {
        if (in_.keyword().empty()) {
            in_.fail("expected a keyword before this bracket");
        }
        if (unknown_count_++ == 0) {
            first_unknown_ = in_.keyword();
            first_unknown_offset_ = in_.offset();
        }
        in_.skip_body();
    }

    /// Calls `read` for each record of this keyword in the body.
    template <typename Read>
    void for_each(std::string_view keyword, Read read) {
        for (in_.enter_body(); in_.next();) {
            if (in_.keyword() == keyword) {
                read();
            } else {
                skip_unknown();
            }
        }
    }

    [[nodiscard]] Flags flags(std::size_t index) const {
        return in_.is_string(index) ? Flags(in_.string(index)) : Flags(in_.whole_number(index));
    }
    [[nodiscard]] Flags last_flags() const { return flags(in_.count() - 1); }
    [[nodiscard]] Field attribute() const { return {in_.string(0), in_.string(1)}; }
    [[nodiscard]] LineRecord line(Point origin = {}) const {
        return {{origin + in_.point(0), origin + in_.point(2)}, in_.size(4), {}};
    }

    /// Of a pin or via whose first `count` arguments are lengths.
    [[nodiscard]] PinRecord drilled(std::size_t count, Point origin) const {
        PinRecord pin{.position = origin + in_.point(0), .diameter = in_.size(2)};
        pin.clearance = count >= 5 ? in_.size(3) : old_clearance;
        pin.mask = count >= 6 ? in_.size(4) : pin.diameter + old_mask_margin;
        pin.drill = count >= 4 ? in_.size(count - 1) : pin.diameter * old_drill_share;
        pin.flags = last_flags();
        return pin;
    }

    [[nodiscard]] PinRecord via() const {
        const std::size_t form = in_.form({5, 6, 7, 8, 10});
        PinRecord via = drilled(form == 10 ? 6 : form - 2, {});
        if (form == 10) {
            via.from_layer = in_.whole_number(6);
            via.to_layer = in_.whole_number(7);
        }
        return via;
    }

    PinRecord pin(Point origin) {
        const std::size_t form = in_.form({5, 6, 7, 9});
        const bool numbered = form >= 7;
        PinRecord pin = drilled(form - (numbered ? 3 : 2), origin);
        pin.number = numbered ? in_.string(form - 2) : std::to_string(++unnumbered_pins_);
        return pin;
    }

    PadRecord pad(Point origin) {
        const std::size_t form = in_.form({7, 8, 9, 10});
        PadRecord pad{.flags = last_flags()};
        pad.number = form > 7 ? in_.string(form - 2) : std::to_string(++unnumbered_pins_);
        pad.clearance = form > 8 ? in_.size(form - 5) : old_clearance;
        if (form == 9) { // Centre, width and height.
            pad.width = std::min(in_.size(2), in_.size(3));
            const Point reach = Point{in_.size(2) - pad.width, in_.size(3) - pad.width} * 0.5;
            pad.path = {origin + in_.point(0) - reach, origin + in_.point(0) + reach};
        } else {
            const LineRecord stroke = line(origin);
            pad.path = stroke.path;
            pad.width = stroke.width;
        }
        return pad;
    }

    [[nodiscard]] ArcRecord element_arc(Point origin) const {
        in_.form({7});
        const double sweep = in_.number(5);
        return {origin + in_.point(0), {in_.size(2), in_.size(3)},
                in_.number(4),         sweep == 0 ? 360 : sweep,
                in_.size(6),           {}};
    }

    /// Position, direction and, if `scaled`, scale.
    [[nodiscard]] TextRecord text_from(std::size_t first, bool scaled) const {
        return {.position = in_.point(first),
                .angle = 90 * std::trunc(in_.number(first + 2)),
                .scale = scaled ? std::abs(in_.number(first + 3)) / 100 : 1};
    }

    ElementRecord element() {
        ElementRecord element;
        const std::size_t form = in_.form({5, 8, 9, 11});
        const bool flagged = form > 5;
        element.description = in_.string(flagged ? 1 : 0);
        element.name = in_.string(flagged ? 2 : 1);
        element.value = form > 8 ? in_.string(3) : "";
        element.label = text_from(flagged ? form - 5 : 2, flagged);
        if (flagged) {
            element.flags = flags(0);
            element.label.flags = last_flags();
        }
        // Only the newest form has a mark, and places everything relative to it.
        const Point origin = form == 11 ? in_.point(4) : Point{};
        element.label.position = element.label.position + origin;
        element.mark = form == 11 ? origin : element.label.position;

        unnumbered_pins_ = 0;
        for (in_.enter_body(); in_.next();) {
            const std::string_view keyword = in_.keyword();
            if (keyword == "Pad") {
                element.pads.push_back(pad(origin));
            } else if (keyword == "Pin") {
                element.pins.push_back(pin(origin));
            } else if (keyword == "ElementLine") {
                element.lines.push_back(line(origin));
            } else if (keyword == "ElementArc") {
                element.arcs.push_back(element_arc(origin));
            } else if (keyword == "Attribute") {
                element.attributes.push_back(attribute());
            } else if (keyword == "Mark") {
                element.mark = origin + in_.point(0);
            } else {
                skip_unknown();
            }
        }
        return element;
    }

    void read_layer() {
        const std::uint32_t number = in_.whole_number(0);
        if (number == 0 || number > highest_layer_number) {
            in_.fail(fmt::format("a layer's number must be from 1 to {}", highest_layer_number));
        }
        LayerRecord& layer = layout_.layers[number];
        layer.name = in_.string(1);
        layer.type = in_.form({2, 3}) == 3 ? in_.string(2) : "";
        for (in_.enter_body(); in_.next();) {
            const std::string_view keyword = in_.keyword();
            if (keyword == "Line") {
                read_line(layer);
            } else if (keyword == "Arc") {
                const std::size_t form = in_.form({8, 9});
                layer.arcs.push_back({in_.point(0),
                                      {in_.size(2), in_.size(form == 9 ? 3 : 2)},
                                      in_.number(form - 3),
                                      in_.number(form - 2),
                                      in_.size(4),
                                      last_flags(),
                                      form == 9 ? in_.length(5) : 0});
            } else if (keyword == "Text") {
                TextRecord& text = layer.texts.emplace_back(text_from(0, in_.form({5, 6}) == 6));
                text.content = in_.string(in_.count() - 2);
                text.flags = last_flags();
            } else if (keyword == "Polygon") {
                read_polygon(layer);
            } else if (keyword == "Rectangle") {
                PolygonRecord& rectangle = layer.polygons.emplace_back();
                add_outline(rectangle.area, corners({in_.point(0), in_.point(0) + in_.point(2)}));
                rectangle.flags = flags(4);
            } else if (keyword == "Attribute") {
                layer.attributes.push_back(attribute());
            } else {
                skip_unknown();
            }
        }
    }

    void read_line(LayerRecord& layer) {
        const bool old = in_.form({6, 7}) == 6;
        LineRecord record = line();
        record.flags = last_flags();
        record.clearance = old ? 0 : in_.length(5);
        if (!old || !record.flags.has(Flag::rat)) {
            layer.lines.push_back(record);
        }
    }

    void read_polygon(LayerRecord& layer) {
        PolygonRecord polygon{.flags = flags(0)};
        Ring outline;
        std::vector<Ring> holes;
        for (in_.enter_body(); in_.next();) {
            if (in_.keyword().empty()) {
                outline.push_back(in_.point(0));
            } else if (in_.keyword() == "Hole") {
                Ring& hole = holes.emplace_back();
                for_each("", [&] { hole.push_back(in_.point(0)); });
            } else {
                skip_unknown();
            }
        }
        const auto is_flat = [](const Ring& ring) { return ring.size() < 3; };
        if (is_flat(outline) || std::ranges::any_of(holes, is_flat)) {
            ++flat_contours_;
            return;
        }
        add_outline(polygon.area, std::move(outline));
        for (Ring& hole : holes) {
            add_hole(polygon.area, std::move(hole));
        }
        layer.polygons.push_back(std::move(polygon));
    }

    void read_symbol() {
        SymbolRecord& symbol = layout_.symbols[in_.whole_number(0)];
        symbol = {in_.length(1), {}};
        for_each("SymbolLine", [&] { symbol.lines.push_back(line()); });
    }

    void read_netlist() {
        for_each("Net", [&] {
            NetRecord& net = layout_.nets.emplace_back();
            net.name = in_.string(0);
            for_each("Connect", [&] { net.connections.push_back(in_.string(0)); });
        });
    }

    std::string_view text_;
    Parser in_;
    Layout layout_;
    unsigned unnumbered_pins_ = 0;
    std::size_t flat_contours_ = 0;
    std::size_t unknown_count_ = 0;
    std::string_view first_unknown_;
    std::size_t first_unknown_offset_ = 0;
};

} // namespace

Layout read_layout(std::string_view text, Context& context) {
    return LayoutReader(text).read(context);
}

} // namespace pcbx::geda
