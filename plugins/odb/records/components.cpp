#include "records/components.h"

#include <pcbx/support/strings.h>

#include <utility>

namespace pcbx::odb {
namespace {

Component read_component(Line& line, const TextFile& file) {
    Component component{.package = line.index(), .position = line.point(), .angle = -line.number()};
    component.mirrored = line.word() == "M";
    component.reference = line.word();
    const std::string_view rest = line.rest();
    component.part_name = trimmed(rest.substr(0, rest.find(';')));
    const std::string_view mount = file.attribute(line, ".comp_mount_type").value_or("");
    component.mounting = mount == "1"                   ? Mounting::surface
                         : mount == "2" || mount == "3" ? Mounting::through_hole
                                                        : Mounting::unspecified;
    component.fitted = !file.attribute(line, ".no_pop");
    if (const double height =
            parse_number(file.attribute(line, ".comp_height").value_or("")).value_or(0);
        height > 0) {
        component.height = height * line.unit();
    }
    if (const auto variants = file.text_attribute(line, ".comp_variant_list")) {
        component.variants = *variants;
    }
    return component;
}

Toeprint read_toeprint(Line& line) {
    Toeprint toeprint{.pin = line.index(), .position = line.point()};
    line.word(); // Its angle and mirroring, which its features have too.
    line.word();
    toeprint.net = line.number();
    toeprint.subnet = line.number();
    toeprint.name = line.word();
    return toeprint;
}

} // namespace

std::vector<Component> read_components(TextFile file) {
    std::vector<Component> components;
    std::string_view vendor;
    file.for_each_line([&](std::string_view kind, Line& line) {
        if (kind == "CMP") {
            components.push_back(read_component(line, file));
            vendor = {};
            return;
        }
        if (components.empty()) {
            return;
        }
        std::vector<Field>& properties = components.back().properties;
        if (kind == "TOP") {
            components.back().toeprints.push_back(read_toeprint(line));
        } else if (kind == "PRP") {
            properties.push_back({std::string(line.word()), std::string(line.quoted())});
        } else if (kind == "CPN" || kind == "IPN") {
            properties.push_back({std::string(kind), std::string(line.rest())});
        } else if (kind == "VND") {
            vendor = line.rest();
        } else if (kind == "MPN") {
            line.word(); // Its rank among the approved parts. The chosen one is marked.
            if (line.word() == "Y") {
                properties.push_back({"MPN", std::string(line.rest())});
                properties.push_back({"Manufacturer", std::string(vendor)});
            }
        }
    });
    return components;
}

std::set<std::string> read_unfitted(TextFile file) {
    std::set<std::string> references;
    std::string_view reference;
    file.for_each_line([&](std::string_view kind, const Line& line) {
        if (kind == "REF") {
            reference = line.rest();
        } else if (kind == "NO_POP" && line.rest() == "1") {
            references.emplace(reference);
        }
    });
    return references;
}

} // namespace pcbx::odb
