#include "convert/devices.h"

#include <pcbx/support/details.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <string>
#include <string_view>

namespace pcbx::eagle {
namespace {

/// None if the schematic is out of step with the board, and has another package under that name.
Node schematic_part(const Part& part, Schematic& schematic) {
    const Node found = schematic.part_named(part.reference);
    const Node device = schematic.device_of(found, found).device;
    return device && device.text("package") != part.footprint ? Node() : found;
}

/// "GND@2" is shown as "GND". Numbers and Eagle's own "P$1" say nothing.
std::string function_of_pin(std::string name) {
    name.erase(std::min(name.find('@'), name.size()));
    const std::string_view stem = std::string_view(name).substr(name.starts_with("P$") ? 2 : 0);
    return std::ranges::all_of(stem, [](char c) { return is_digit(c); }) ? "" : name;
}

} // namespace

void name_blank_parts(Schematic& schematic, Conversion& conversion) {
    std::vector<Part>& parts = conversion.board.parts;
    for (PartId id = 0; id < parts.size(); ++id) {
        Part& part = parts[id];
        if (part.pads.empty() || !trimmed(part.value).empty()) {
            continue;
        }
        if (!schematic.root()) {
            if (!schematic.obstacle().empty()) {
                conversion.context.note_as("unread-project",
                                           "parts without a value are not named after their "
                                           "devices, which are in the schematic, and " +
                                               schematic.obstacle());
            }
            return;
        }
        if (const Node found = schematic_part(part, schematic)) {
            part.value = device_name(found, found);
            conversion.context.charge_geometry(part.value.size());
            conversion.named_after_device.insert(id);
        }
    }
}

void read_pad_functions(Schematic& schematic, Conversion& conversion) {
    if (!includes(conversion.needed, Content::details) || !schematic.root()) {
        return;
    }
    for (const Part& part : conversion.board.parts) {
        const Node found = schematic_part(part, schematic);
        const Node connects = schematic.device_of(found, found).device.child("connects");
        PartDetails details;
        for (const Node connect : connects.children("connect")) {
            const std::string function = function_of_pin(connect.text("pin"));
            const std::string pads = connect.text("pad");
            for (const std::string_view pad : split(pads, ' ')) {
                conversion.context.charge_geometry(sizeof(Field) + pad.size() + function.size());
                if (!function.empty() && !pad.empty()) {
                    details.pad_functions.push_back({std::string(pad), function});
                }
            }
        }
        add_part_details(conversion.board, part, details);
    }
}

} // namespace pcbx::eagle
