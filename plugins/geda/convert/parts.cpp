#include "convert/parts.h"

#include "convert/artwork.h"
#include "convert/orientation.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <numbers>
#include <string_view>
#include <unordered_set>
#include <utility>

namespace pcbx::geda {
namespace {

Pad pad_from(const PinRecord& pin) {
    const bool plated = !pin.flags.has(Flag::hole);
    Pad pad{.number = pin.number, .position = pin.position};
    pad.hole = Hole{.plated = plated, .size = {pin.drill, pin.drill}};
    if (plated) {
        Land& land = pad.lands.emplace_back(Land{.front = true, .inner = true, .back = true});
        land.size = {pin.diameter, pin.diameter};
        if (pin.flags.has(Flag::square)) {
            land.form = LandForm::rectangle;
        } else if (pin.flags.has(Flag::octagon)) {
            land.chamfered = corner::all;
            land.chamfer = pin.diameter / (2 + std::numbers::sqrt2);
        } else {
            land.form = LandForm::circle;
        }
    }
    return pad;
}

Pad pad_from(const PadRecord& record) {
    const auto& [start, end] = record.path;
    Pad pad{.number = record.number, .position = midpoint(start, end)};
    Land& land = pad.lands.emplace_back();
    land.back = record.flags.has(Flag::on_solder);
    land.front = !land.back;
    land.size = {distance(start, end) + record.width, record.width};
    if (start.x == end.x) {
        std::swap(land.size.width, land.size.height);
    } else if (start.y != end.y) {
        pad.angle = std::fmod(normalised_angle(angle_of(end - start)), 180);
    }
    if (!record.flags.has(Flag::square)) {
        land.form = start == end ? LandForm::circle : LandForm::oval;
    }
    return pad;
}

/// The board chooses which of an element's three strings is printed.
void add_label(Part& part, const ElementRecord& element, const Layout& layout, LayerId silk,
               Font& font) {
    TextRecord label = element.label;
    TextRole role = TextRole::value;
    if (layout.flags.has(Flag::label_is_name)) {
        label.content = element.name;
        role = TextRole::reference;
    } else {
        const bool described = layout.flags.has(Flag::label_is_description);
        label.content = described ? element.description : element.value;
    }
    if (!element.flags.has(Flag::hide_name) && !trimmed(label.content).empty()) {
        part.drawings.push_back(font.set(label, role, silk, layout.least_silk_width));
    }
}

/// Of two attributes with one name, pcb uses the first.
std::vector<Field> distinct(const std::vector<Field>& attributes) {
    std::vector<Field> fields;
    std::unordered_set<std::string_view> seen;
    for (const Field& attribute : attributes) {
        if (seen.insert(attribute.name).second) {
            fields.push_back(attribute);
        }
    }
    return fields;
}

} // namespace

Part make_part(const ElementRecord& element, const Layout& layout, const Stack& stack, Font& font,
               Context& context) {
    Part part{.reference = element.name, .value = element.value, .footprint = element.description};
    part.side = element.flags.has(Flag::on_solder) ? Side::back : Side::front;
    part.fields = distinct(element.attributes);
    part.pads.reserve(element.pins.size() + element.pads.size());
    for (const PinRecord& pin : element.pins) {
        part.pads.push_back(pad_from(pin));
    }
    for (const PadRecord& pad : element.pads) {
        part.pads.push_back(pad_from(pad));
    }
    const LayerId silk = stack.silk_of(element.flags);
    part.drawings.reserve(element.lines.size() + element.arcs.size() + 1);
    add_artwork(element.lines, element.arcs, silk, part.drawings, context);
    add_label(part, element, layout, silk, font);

    orient(part, element);
    mark_first_pin(part);
    part.bounds = fitted_bounds(part);
    part.mounting = mounting_from_pads(part);
    // An element is the only way to put a logo or a mounting hole in a library.
    const bool has_copper = part.mounting != Mounting::unspecified;
    part.in_bom = !part.reference.empty() || (has_copper && !part.value.empty());
    part.in_placement = part.in_bom && has_copper;
    return part;
}

} // namespace pcbx::geda
