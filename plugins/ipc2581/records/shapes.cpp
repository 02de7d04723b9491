#include "records/shapes.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>

#include <utility>

namespace pcbx::ipc2581 {
namespace {

exchange::Turn turn_of(Element element) {
    return element.flag("clockwise") ? exchange::Turn::clockwise : exchange::Turn::anticlockwise;
}

bool is_area(std::string_view name) {
    return name == "Contour" || name == "Outline" || name == "Polygon";
}

/// What stands beside shapes and says where or how they are drawn.
bool is_qualifier(std::string_view name) {
    return name == "Location" || name == "Xform" || name == "PinRef" || name == "PortRef" ||
           name == "NonstandardAttribute" || name.starts_with("LineDesc") ||
           name.starts_with("FillDesc") || name.starts_with("Color") || name.starts_with("Z_Axis");
}

} // namespace

void Shapes::set_unit(Element element) {
    const std::string name = upper_case(element.text("units"));
    if (name == "MILLIMETER" || name == "MICRON" || name == "INCH") {
        unit_ = name == "INCH" ? 25.4 : name == "MICRON" ? 0.001 : 1;
    } else if (!name.empty()) {
        throw Error("'units' must be MILLIMETER, MICRON or INCH");
    }
}

void Shapes::define(Element entry) {
    const std::string id(entry.text("id"));
    if (entry.name() == "EntryStandard" || entry.name() == "EntryUser") {
        (entry.name() == "EntryUser" ? user_ : standard_)[id] = stamp_in(entry);
        return;
    }
    Pen pen;
    read_pen(entry, pen);
    if (entry.name() == "EntryLineDesc") {
        line_widths_[id] = pen.width;
    } else if (pen.fill) {
        fills_[id] = *pen.fill;
    }
}

double Shapes::length(Element element, std::string_view attribute,
                      std::optional<double> fallback) const {
    return element.number(attribute, fallback) * unit_;
}

Point Shapes::point(Element element, std::string_view x, std::string_view y) const {
    return {length(element, x), 0 - length(element, y)};
}

exchange::Pose Shapes::pose(Element element) const {
    const auto location = element.child("Location");
    // Revision A has the place in the element itself.
    return pose(element, location ? point(*location)
                                  : Point{length(element, "x", 0), 0 - length(element, "y", 0)});
}

exchange::Pose Shapes::pose(Element element, Point location) const {
    const auto form = element.child("Xform");
    if (!form) {
        return {location};
    }
    exchange::Pose pose{location, form->number("rotation", 0), form->flag("mirror"),
                        std::abs(form->number("scale", 1))};
    pose.position = pose.placement()({length(*form, "xOffset", 0), -length(*form, "yOffset", 0)});
    return pose;
}

exchange::Contour Shapes::contour(Element polygon) const {
    exchange::Contour legs;
    for (const Element step : polygon) {
        if (step.name() == "PolyStepCurve") {
            legs.push_back({point(step), point(step, "centerX", "centerY"), turn_of(step)});
        } else if (step.name() == "PolyStepSegment" || step.name() == "PolyBegin") {
            legs.push_back({point(step)});
        }
    }
    return legs;
}

void Shapes::read_pen(Element element, Pen& pen) const {
    for (const Element child : element) {
        if (child.name() == "LineDesc") {
            pen.width = std::abs(length(child, "lineWidth", 0));
        } else if (child.name() == "LineDescRef") {
            const double* width = entry_of(line_widths_, child.text("id"));
            pen.width = width != nullptr ? *width : 0;
        } else if (child.name() == "FillDesc") {
            pen.fill = child.text("fillProperty");
        } else if (child.name() == "FillDescRef") {
            const std::string* fill = entry_of(fills_, child.text("id"));
            pen.fill = fill != nullptr ? *fill : "FILL";
        }
    }
}

const exchange::Stamp* Shapes::stamp_in(Element parent) {
    for (const Element child : parent) {
        if (is_qualifier(child.name())) {
            continue;
        }
        if (const exchange::Stamp* found = stamp(child)) {
            return found;
        }
        std::vector<Imprint> imprints;
        draw(child, imprints);
        return &stamps_.emplace_back(std::move(imprints), context_);
    }
    return nullptr;
}

const exchange::Stamp* Shapes::stamp(Element element) {
    if (const bool is_user = element.name() == "UserPrimitiveRef";
        is_user || element.name() == "StandardPrimitiveRef") {
        const auto* const* known = entry_of(is_user ? user_ : standard_, element.text("id"));
        if (known != nullptr && *known != nullptr) {
            return *known;
        }
        leave_out("the dictionary lacks the shape '" + to_utf8(element.text("id").substr(0, 60)) +
                      "', so it is not drawn",
                  element);
        return &stamps_.emplace_back();
    }
    std::optional<exchange::Stamp> standard = standard_stamp(element);
    if (!standard) {
        return nullptr;
    }
    if (element.child("Xform")) {
        standard->place(pose(element, {}).placement());
    }
    return &stamps_.emplace_back(std::move(*standard));
}

void Shapes::draw(Element element, std::vector<Imprint>& imprints) {
    const std::string_view name = element.name();
    if (name == "Line" || name == "Arc" || name == "Polyline") {
        Pen pen;
        read_pen(element, pen);
        exchange::Contour legs = contour(element);
        if (name != "Polyline") {
            legs = {{point(element, "startX", "startY")}, {point(element, "endX", "endY")}};
        }
        if (name == "Arc") {
            legs.back() = {legs.back().to, point(element, "centerX", "centerY"), turn_of(element)};
        }
        for (std::size_t i = 1; i < legs.size(); ++i) {
            imprints.push_back({{exchange::shape_of(legs[i - 1].to, legs[i]), pen.width}});
        }
    } else if (is_area(name)) {
        draw_area(element, imprints);
    } else if (name == "UserSpecial") {
        for (const Element child : element) {
            draw(child, imprints);
        }
    } else if (name == "Text") {
        draw_text(element, imprints);
    } else if (const exchange::Stamp* found = stamp(element)) {
        Pen pen;
        read_pen(element, pen);
        for (Drawing& drawing : found->as_drawings({}, context_)) {
            imprints.push_back({std::move(drawing), pen.fill == "VOID"});
        }
    } else if (!is_qualifier(name)) {
        leave_out("<" + to_utf8(name.substr(0, 40)) + "> is not known here and was skipped",
                  element);
    }
}

void Shapes::draw_area(Element element, std::vector<Imprint>& imprints) const {
    Pen pen;
    Polygon area;
    const auto add = [&](Element polygon) {
        if (polygon.name() == "Polygon") {
            read_pen(polygon, pen);
        }
        Ring ring = exchange::ring_of(contour(polygon), context_);
        pose(polygon, {}).placement().apply(ring);
        (polygon.name() == "Cutout" ? add_hole : add_outline)(area, std::move(ring));
    };
    if (element.name() == "Polygon") {
        add(element);
    }
    for (const Element child : element) {
        if (child.name() == "Polygon" || child.name() == "Cutout") {
            add(child);
        }
    }
    read_pen(element, pen);
    const bool filled =
        pen.fill.value_or(element.name() == "Outline" ? "HOLLOW" : "FILL") != "HOLLOW";
    imprints.push_back({{std::move(area), pen.width, filled}, pen.fill == "VOID"});
}

/// The file gives only a box, which the built-in font is made to fill.
void Shapes::draw_text(Element element, std::vector<Imprint>& imprints) const {
    const auto box = element.child("BoundingBox");
    if (!box) {
        return;
    }
    const Point low = point(*box, "lowerLeftX", "lowerLeftY");
    const Point high = point(*box, "upperRightX", "upperRightY");
    const double height = std::abs(high.y - low.y);
    Text text{.content = std::string(element.text("textString")),
              .position = low,
              .size = {1, height},
              .line_pitch = height};
    const double natural = lay_out(text).width;
    text.size.width = natural > 0 ? std::abs(high.x - low.x) / natural : height;
    Drawing drawing{std::move(text), height / 8};
    pose(element, {}).placement().apply(drawing);
    imprints.push_back({std::move(drawing)});
}

void Shapes::leave_out(const std::string& cause, Element element) {
    left_out_.add(cause, [text = document_, at = element.offset()] { return place_in(text, at); });
}

} // namespace pcbx::ipc2581
