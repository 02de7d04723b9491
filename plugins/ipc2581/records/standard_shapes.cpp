// The shapes that the standard names, such as RectRound and Thermal.
#include "records/shapes.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

#include <algorithm>
#include <utility>

namespace pcbx::ipc2581 {
namespace {

std::uint8_t marked_corners(Element element) {
    std::uint8_t corners = 0;
    for (const auto& [name, bit] :
         {std::pair("upperLeft", corner::top_left), std::pair("upperRight", corner::top_right),
          std::pair("lowerLeft", corner::bottom_left),
          std::pair("lowerRight", corner::bottom_right)}) {
        corners |= element.flag(name) ? bit : std::uint8_t{0};
    }
    return corners;
}

/// Of a ring, a thermal relief or a butterfly.
Land land_of_kind(Element element, double diameter) {
    const std::string_view shape = element.text("shape");
    if (shape == "HEXAGON" || shape == "OCTAGON") {
        return exchange::regular_land(shape == "HEXAGON" ? 6 : 8, diameter);
    }
    return shape == "SQUARE" ? Land{.size = {diameter, diameter}} : exchange::circle_land(diameter);
}

} // namespace

Size Shapes::size(Element element, std::string_view width, std::string_view height) const {
    return {std::abs(length(element, width)), std::abs(length(element, height))};
}

std::optional<Land> Shapes::solid_land(Element element) const {
    const std::string_view name = element.name();
    if (name == "Circle") {
        return exchange::circle_land(std::abs(length(element, "diameter")));
    }
    if (name == "RectCenter" || name == "Oval") {
        return Land{.form = name == "Oval" ? LandForm::oval : LandForm::rectangle,
                    .size = size(element)};
    }
    if (name == "RectRound" || name == "RectCham") {
        Land land{.size = size(element)};
        const bool rounded = name == "RectRound";
        (rounded ? land.corner_radius : land.chamfer) =
            std::clamp(length(element, rounded ? "radius" : "chamfer"), 0.0,
                       std::min(land.size.width, land.size.height) / 2);
        // A corner with a chamfer of no length stays sharp.
        land.chamfered = rounded ? corner::all ^ marked_corners(element) : marked_corners(element);
        return land.chamfered == corner::all && rounded ? Land{.size = land.size} : land;
    }
    if (name == "RectCorner") {
        const Point low = point(element, "lowerLeftX", "lowerLeftY");
        const Point high = point(element, "upperRightX", "upperRightY");
        return Land{.size = {std::abs(high.x - low.x), std::abs(high.y - low.y)},
                    .offset = midpoint(low, high)};
    }
    if (name == "Hexagon" || name == "Octagon") {
        return exchange::regular_land(name == "Hexagon" ? 6 : 8, length(element, "length"));
    }
    if (name == "Diamond" || name == "Ellipse") {
        return (name == "Diamond" ? exchange::diamond_land : exchange::ellipse_land)(size(element));
    }
    if (name == "Triangle") {
        return exchange::triangle_land(size(element, "base"));
    }
    return std::nullopt;
}

std::optional<exchange::Stamp> Shapes::standard_stamp(Element element) {
    const std::string_view name = element.name();
    if (std::optional<Land> land = solid_land(element)) {
        Pen pen;
        read_pen(element, pen);
        if (pen.fill != "HOLLOW") {
            return exchange::Stamp(std::move(*land));
        }
        Drawing edge{.shape = Circle{{}, land->size.width / 2}, .width = pen.width};
        if (land->form != LandForm::circle) {
            edge.shape = outline_of(*land);
        }
        return exchange::Stamp({{std::move(edge)}}, context_);
    }
    if (name == "Donut" || name == "Thermal") {
        const auto [outer, inner] = size(element, "outerDiameter", "innerDiameter");
        exchange::Spokes spokes;
        if (name == "Thermal") { // Revision C renamed the gap.
            const double gap = length(element, "gap", (outer - inner) / unit_);
            spokes = {element.number("spokeStartAngle", 45), element.number("spokeCount", 4),
                      length(element, "spokeWidth", gap / unit_)};
        }
        return exchange::ring_stamp(land_of_kind(element, outer), land_of_kind(element, inner),
                                    spokes, context_);
    }
    if (name == "Butterfly") {
        const double across = length(element, "diameter", 0) + length(element, "side", 0);
        return exchange::butterfly_stamp(land_of_kind(element, std::abs(across)), context_);
    }
    if (name == "Moire") {
        const auto [width, gap] = size(element, "ringWidth", "ringGap");
        return exchange::target_stamp(
            {length(element, "diameter"), width, gap, element.number("ringNumber"),
             length(element, "lineWidth", 0), length(element, "lineLength", 0),
             element.number("lineAngle", 0)},
            context_);
    }
    return std::nullopt;
}

} // namespace pcbx::ipc2581
