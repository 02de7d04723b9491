#include "records/attributes.h"

#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace pcbx::gerber {
namespace {

/// Undoes \u00E9, and the \U0001F600 of newer files.
std::string unescaped(std::string_view text) {
    std::string result;
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
        result += to_utf8(text.substr(0, at));
        text.remove_prefix(at + 1);
        const std::size_t length = text.starts_with('u') ? 4 : text.starts_with('U') ? 8 : 0;
        std::uint32_t code = 0;
        if (length == 0 || text.size() <= length ||
            std::from_chars(text.data() + 1, text.data() + 1 + length, code, 16).ptr !=
                text.data() + 1 + length) {
            result += '\\';
            continue;
        }
        const bool valid = code > 0 && code < 0x110000 && (code < 0xD800 || code > 0xDFFF);
        append_utf8(result, valid ? code : U'\uFFFD');
        text.remove_prefix(1 + length);
    }
    return result + to_utf8(text);
}

} // namespace

bool is_attribute(std::string_view command) {
    return command.size() >= 2 && command[0] == 'T' &&
           std::string_view("FAOD").find(command[1]) != std::string_view::npos;
}

Attribute parse_attribute(std::string_view command) {
    const std::vector<std::string_view> pieces = split(command.substr(2), ',');
    Attribute attribute{command[1], std::string(trimmed(pieces[0]))};
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        std::string_view value = trimmed(pieces[i]);
        if (value.size() >= 2 && value.starts_with('"') && value.ends_with('"')) {
            value = value.substr(1, value.size() - 2); // KiCad quotes those of parts.
        }
        attribute.values.push_back(unescaped(value));
    }
    return attribute;
}

std::string_view attribute_in(std::string_view comment) {
    comment = trimmed(comment);
    if (!comment.starts_with("#@!")) {
        return {};
    }
    comment = trimmed(comment.substr(3));
    comment.remove_prefix(comment.starts_with('%') ? 1 : 0); // Eagle 9.0 writes one.
    return is_attribute(comment) ? comment : std::string_view();
}

Use use_of(const Attribute& function) {
    // In a drill file, the plating and the span come first.
    const bool is_drill = function.value(0).ends_with("Plated");
    const std::string name = is_drill ? function.values.back() : function.value(0);
    if (name == "ViaPad" || name == "ViaDrill") {
        return Use::via;
    }
    if (name == "SMDPad" || name == "BGAPad" || name == "ConnectorPad" || name == "FiducialPad") {
        return Use::surface_pad;
    }
    if ((name.ends_with("Pad") && name != "AntiPad" && name != "ThermalReliefPad") ||
        name == "ComponentDrill" || name == "CastellatedDrill") {
        return Use::pad;
    }
    if (name == "ComponentOutline") {
        return function.value(1) == "Courtyard" ? Use::part_courtyard : Use::part_outline;
    }
    return name == "Profile"         ? Use::profile
           : name == "ComponentMain" ? Use::part_centre
           : name == "ComponentPin"  ? Use::part_pin
                                     : Use::other;
}

void Labels::apply(const Attribute& attribute) {
    constexpr std::array<std::string_view, 12> fact_names{".CRot", ".CMfr", ".CMPN", ".CVal",
                                                          ".CMnt", ".CFtp", ".CPgN", ".CPgD",
                                                          ".CHgt", ".CLbN", ".CLbD", ".CSup"};
    if (attribute.kind == 'D' && attribute.name.empty()) {
        *this = {};
    } else if (attribute.name == ".C") {
        part = attribute.value(0);
    } else if (attribute.name == ".N") {
        net = attribute.value(0);
    } else if (attribute.name == ".P") {
        pad_part = attribute.value(0);
        pin = attribute.value(1);
        pin_function = attribute.value(2);
    } else if (std::ranges::find(fact_names, attribute.name) != fact_names.end()) {
        set_field(facts, attribute.name, joined(attribute.values, ","));
    }
}

} // namespace pcbx::gerber
