#include "convert/components.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace pcbx::gerber {
namespace {

PlacedPart component_of(const Labels& labels, Point position, Side side) {
    const auto fact = [&](std::string_view name) {
        const std::string* value = find_field(labels.facts, name);
        return value == nullptr ? std::string() : *value;
    };
    PlacedPart placed{{.reference = labels.reference(),
                       .value = fact(".CVal"),
                       .footprint = fact(".CFtp").empty() ? fact(".CPgN") : fact(".CFtp"),
                       .library = fact(".CLbN"),
                       .side = side,
                       .position = position,
                       .angle = normalised_angle(parse_number(fact(".CRot")).value_or(0))}};
    Part& part = placed.part;
    const std::string mounting = fact(".CMnt");
    part.mounting = mounting == "SMD" || mounting == "BGA"       ? Mounting::surface
                    : mounting == "TH" || mounting == "Pressfit" ? Mounting::through_hole
                                                                 : Mounting::unspecified;
    part.in_bom = mounting != "Fiducial";
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> field_names{
        {{".CMfr", "Manufacturer"},
         {".CMPN", "MPN"},
         {".CLbD", "Description"},
         {".CPgD", "Package description"}}};
    for (const auto& [attribute, name] : field_names) {
        if (std::string value = fact(attribute); !value.empty()) {
            part.fields.push_back({std::string(name), std::move(value)});
        }
    }
    const std::string suppliers = fact(".CSup");
    if (const std::vector<std::string_view> pair = split(suppliers, ','); pair.size() >= 2) {
        part.fields.push_back({"Supplier", std::string(pair[0])});
        part.fields.push_back({"Supplier Part", std::string(pair[1])});
    }
    placed.height = parse_number(fact(".CHgt"));
    return placed;
}

} // namespace

void add_components(const Image& image, Side side, LayerId layer, std::vector<PlacedPart>& parts,
                    Context& context) {
    std::map<std::string_view, std::size_t> latest;
    for (const Object& object : image.objects) {
        const Labels& labels = image.labels[object.labels];
        const auto* flash = std::get_if<Flash>(&object.shape);
        if (labels.reference().empty()) {
            continue;
        }
        if (flash != nullptr && object.use == Use::part_centre) {
            latest[labels.reference()] = parts.size();
            parts.push_back(component_of(labels, flash->position, side));
            if (parts.back().height) {
                *parts.back().height *= image.unit;
            }
            context.charge_geometry(geometry_bytes(parts.back().part));
            continue;
        }
        const auto known = latest.find(labels.reference());
        if (known == latest.end()) {
            continue;
        }
        PlacedPart& placed = parts[known->second];
        if (flash != nullptr && object.use == Use::part_pin) {
            placed.pins.push_back({flash->position, labels.pin, labels.pin_function});
        } else if (object.use == Use::part_outline || object.use == Use::part_courtyard) {
            Drawing& drawing = placed.part.drawings.emplace_back(drawing_of(object, image));
            drawing.layer = layer;
        }
    }
}

} // namespace pcbx::gerber
