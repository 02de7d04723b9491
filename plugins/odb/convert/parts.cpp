#include "convert/parts.h"

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace pcbx::odb {
namespace {

/// Altium lists the plain design among the variants.
constexpr std::string_view plain_design = "[No_Variations]";

const Package* package_of(const Component& component, const Netlist& netlist) {
    return component.package < netlist.packages.size() ? &netlist.packages[component.package]
                                                       : nullptr;
}

/// Packages that state no unit were read as inches. The placed pins tell if they are millimetres.
double package_scale(const Assembly& assembly, const Netlist& netlist) {
    double placed = 0;
    double drawn = 0;
    for (const Component& component : assembly.top.empty() ? assembly.bottom : assembly.top) {
        const Package* package = package_of(component, netlist);
        for (const Toeprint& toeprint : component.toeprints) {
            if (package != nullptr && toeprint.pin < package->pins.size()) {
                placed += distance(toeprint.position, component.position);
                drawn += distance(package->pins[toeprint.pin].position, {});
            }
        }
    }
    return !netlist.states_unit && drawn > 10 * placed ? 1 / inch : 1;
}

/// A part's name is a comment, a device, or just its package again, as the exporter has it.
std::string value_of(Part& part, const Component& component, bool name_is_footprint) {
    if (std::string value = exchange::take_value(part); !value.empty() || name_is_footprint) {
        return value;
    }
    if (!is_blank(component.part_name) &&
        !equal_ignoring_case(component.part_name, part.footprint)) {
        return component.part_name;
    }
    for (const Field& field : part.fields) {
        const std::string name = bare_name(field.name);
        if (name == "partnumber" || name == "partname" || name == "partno" || name == "mpn") {
            return field.value;
        }
    }
    return {};
}

Part part_of(const Component& component, const Package* package, Side side, bool from_kicad) {
    Part part{.reference = component.reference,
              .footprint = package != nullptr ? package->name : "",
              .side = side,
              .position = component.position,
              .angle = component.angle,
              .mounting = component.mounting,
              .fitted = component.fitted};
    std::set<std::string_view> names{"Designator", "Footprint"}; // Which EasyEDA repeats.
    for (const Field& property : component.properties) {
        if (!is_blank(property.value) && names.insert(property.name).second) {
            part.fields.push_back(property);
        }
    }
    part.value = value_of(part, component, from_kicad);
    if (const std::string* mounted = find_field(part.fields, "MOUNTED")) {
        part.fitted = part.fitted && parse_boolean(*mounted).value_or(true);
    }
    if (from_kicad && part.reference.starts_with("UNNAMED")) {
        part.reference.clear();
        part.in_bom = part.in_placement = false;
    }
    return part;
}

void add_variants(Board& board, const Component& component, const Headers& headers,
                  Context& context) {
    if (!component.variants) {
        return;
    }
    const std::vector<std::string_view> own = split(*component.variants, ':');
    context.charge_geometry((own.size() + sizeof(PartChange)) * (board.variants.size() + 1));
    const auto is_in = [&](std::string_view name) {
        return std::ranges::find(own, name, trimmed) != own.end();
    };
    Part& part = board.parts.back();
    if (!headers.current_variant.empty()) {
        part.fitted = part.fitted && is_in(headers.current_variant);
    } else if (std::ranges::find(headers.variants, plain_design) != headers.variants.end()) {
        part.fitted = part.fitted && is_in(plain_design);
    }
    for (Variant& variant : board.variants) {
        if (is_in(variant.name) != part.fitted) {
            variant.changes.push_back(
                {.part = static_cast<PartId>(board.parts.size() - 1), .fitted = !part.fitted});
        }
    }
}

} // namespace

Parts::Parts(exchange::Layout& layout, const Assembly& assembly, const Netlist& netlist,
             const Headers& headers, Context& context) {
    Board& board = layout.board;
    NetTable table(board.nets);
    for (const std::string& net : netlist.nets) {
        nets_.push_back(net == "$NONE$" ? no_net : table.id_of(net));
    }
    add_packages(netlist, package_scale(assembly, netlist), context);
    for (const std::string& name : headers.variants) {
        if (name != plain_design) {
            board.variants.push_back({.name = name});
        }
    }
    set_board_details(
        board,
        {.placed_by_pads = netlist.source.starts_with("Altium"),
         .exported_from = netlist.source.find("EasyEDA") != std::string::npos ? "easyeda" : ""});

    // A pin names its subnet, and a subnet its pin. Exporters agree better on the first.
    std::map<std::tuple<bool, std::size_t, double, double>, std::uint32_t> by_subnet;
    std::map<std::tuple<bool, std::size_t, std::size_t>, std::uint32_t> by_index;
    for (const bool bottom : {false, true}) {
        const std::vector<Component>& components = bottom ? assembly.bottom : assembly.top;
        for (std::size_t i = 0; i < components.size(); ++i) {
            const Component& component = components[i];
            const Package* package = package_of(component, netlist);
            board.parts.push_back(part_of(component, package, bottom ? Side::back : Side::front,
                                          netlist.source.starts_with("KiCad")));
            board.parts.back().fitted &= !assembly.unfitted.contains(component.reference);
            add_variants(board, component, headers, context);
            layout.components.push_back(
                {package != nullptr ? &packages_[component.package] : nullptr,
                 component.mirrored ? exchange::BackRule::mirrored_package
                                    : exchange::BackRule::turn_then_mirror,
                 component.height});
            auto pin = static_cast<std::uint32_t>(layout.pins.size());
            add_pins(layout, component, package);
            for (const Toeprint& toeprint : component.toeprints) {
                by_subnet.emplace(std::tuple(bottom, i, toeprint.net, toeprint.subnet), pin);
                by_index.emplace(std::tuple(bottom, i, toeprint.pin), pin++);
            }
        }
    }
    for (const Subnet& subnet : netlist.subnets) {
        exchange::Owner& owner = owners_.emplace_back(exchange::Owner{nets_[subnet.net]});
        owner.use = subnet.is_via ? exchange::PadUse::via : owner.use;
        if (!subnet.is_pin) {
            continue;
        }
        const auto named =
            by_subnet.find({subnet.on_bottom, subnet.component, static_cast<double>(subnet.net),
                            static_cast<double>(subnet.number)});
        const auto indexed = by_index.find({subnet.on_bottom, subnet.component, subnet.pin});
        if (named != by_subnet.end() || indexed != by_index.end()) {
            owner.pin = named != by_subnet.end() ? named->second : indexed->second;
        }
    }
}

void Parts::add_packages(const Netlist& netlist, double scale, Context& context) {
    const Placement scaled({}, 0, false, scale);
    for (const Package& package : netlist.packages) {
        exchange::Package& ours = packages_.emplace_back(exchange::Package{.name = package.name});
        for (const exchange::Contour& contour : package.outline) {
            for (Shape& piece : exchange::pieces_of(contour)) {
                scaled.apply(ours.outline.emplace_back(Drawing{std::move(piece)}));
            }
        }
        for (const PackagePin& pin : package.pins) {
            exchange::PackagePin& its = ours.pins.emplace_back(exchange::PackagePin{
                .number = pin.name, .position = scaled(pin.position), .through = pin.through});
            if (!pin.outline.empty()) {
                its.stamp = &stamps_.emplace_back(
                    exchange::polygon_land(exchange::ring_of(pin.outline.front(), context)));
                its.pose.scale = scale;
            }
        }
    }
}

void Parts::add_pins(exchange::Layout& layout, const Component& component, const Package* package) {
    const std::string prefix = component.reference + "-"; // Older Altium names pins "R4-1".
    for (const Toeprint& toeprint : component.toeprints) {
        std::string number = toeprint.name;
        if (number.starts_with(prefix)) {
            number.erase(0, prefix.size());
        } else if (number.empty() && package != nullptr && toeprint.pin < package->pins.size()) {
            number = package->pins[toeprint.pin].name;
        }
        const bool has_net = toeprint.net >= 0 && toeprint.net < static_cast<double>(nets_.size());
        layout.pins.push_back(
            {.part = static_cast<PartId>(layout.board.parts.size() - 1),
             .number = std::move(number),
             .position = toeprint.position,
             .net = has_net ? nets_[static_cast<std::size_t>(toeprint.net)] : no_net});
    }
}

} // namespace pcbx::odb
