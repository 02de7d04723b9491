#include "records/copper.h"

namespace pcbx::kicad {
namespace {

void parse_zone_fill(Cursor& in, ZoneRecord& zone, const std::function<bool(Key)>& wanted,
                     Context& context) {
    zone.filled = true;
    Key layer = zone.layer;
    in.each([&](Key key) {
        if (key == "layer"_key) {
            layer = in.atom().key();
        } else if (key == "pts"_key && wanted(layer)) {
            zone.fills.push_back({layer, parse_points(in, context)});
        }
    });
}

} // namespace

ViaRecord parse_via(Cursor& in) {
    ViaRecord via;
    in.each([&](Key key) {
        switch (key) {
        case "micro"_key: via.micro = true; [[fallthrough]];
        case "blind"_key:
        case "buried"_key: via.through = false; break;
        case "at"_key: via.position = in.point(); break;
        case "size"_key: via.diameter = std::abs(in.number()); break;
        case "drill"_key: via.drill = std::abs(in.number()); break;
        case "layers"_key:
            via.from_layer = in.atom().key();
            via.to_layer = in.optional_atom().key();
            break;
        case "tenting"_key: via.tenting = parse_tenting(in); break;
        case "net"_key: via.net = parse_net_reference(in); break;
        default: break;
        }
    });
    return via;
}

ZoneRecord parse_zone(Cursor& in, const std::function<bool(Key)>& wanted, Context& context) {
    ZoneRecord zone;
    in.each([&](Key key) {
        switch (key) {
        case "layer"_key:
        case "layers"_key: zone.layer = in.optional_atom().key(); break;
        case "net"_key: zone.net = parse_net_reference(in); break;
        case "net_name"_key: zone.net.name = in.optional_atom(); break;
        case "min_thickness"_key: zone.min_thickness = std::abs(in.number()); break;
        case "filled_areas_thickness"_key: zone.stroked = in.flag(); break;
        case "keepout"_key:
        case "placement"_key: zone.keepout = true; break;
        case "fill"_key: zone.filled = in.optional_atom().key() == "yes"_key || zone.filled; break;
        case "filled_polygon"_key: parse_zone_fill(in, zone, wanted, context); break;
        case "polygon"_key:
            if (zone.boundary.empty()) {
                zone.boundary = parse_nested_points(in, context);
            }
            break;
        default: break;
        }
    });
    return zone;
}

} // namespace pcbx::kicad
