#include "convert/signals.h"

#include "convert/artwork.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace pcbx::eagle {
namespace {

const RingRule& ring_rule_for(const Via& via, const Conversion& conversion) {
    const DesignRules& rules = conversion.rules;
    const LayerId back = conversion.layers.back();
    if (via.first_layer != 0 && via.last_layer != back) {
        return rules.inner_via;
    }
    const bool micro = back > 1 && via.last_layer - via.first_layer == 1 &&
                       via.drill < rules.least_drill && via.drill >= rules.least_micro_drill;
    return micro ? rules.micro_via : rules.outer_via;
}

Via read_via(Node node, NetId net, const Conversion& conversion) {
    const Layers& layers = conversion.layers;
    Via via{.position = node.point(),
            .drill = node.size("drill"),
            .last_layer = layers.back(),
            .net = net,
            .form = node.word("shape") == "square" ? LandForm::rectangle : LandForm::circle};
    if (const std::vector<int> ends = positions_in(node.word("extent")); ends.size() == 2) {
        via.first_layer = layers.at_position(std::ranges::min(ends));
        via.last_layer = layers.at_position(std::ranges::max(ends));
    }
    via.diameter = ring_rule_for(via, conversion).diameter(via.drill, node.size("diameter", 0));
    // The limit and the drill may be the same length in different units.
    constexpr double slack = 1e-6;
    const bool small = via.drill <= conversion.rules.largest_tented_drill + slack;
    via.tented_front = via.tented_back =
        node.word("solderMask") == "off" || (small && node.word("alwaysstop") != "yes");
    return via;
}

/// A `via`, or Fusion's `viastitch`, which repeats one at many places.
void read_vias(Node item, NetId net, Conversion& conversion) {
    if (!includes(conversion.needed, Content::outer_copper | Content::inner_copper)) {
        return;
    }
    std::vector<Via>& vias = conversion.board.vias;
    if (item.tag() == "via") {
        vias.push_back(read_via(item, net, conversion));
    } else if (const Node pattern = item.child("template").child("via")) {
        const Via via = read_via(pattern, net, conversion);
        for (const Node place : item.child("vias").children("pos")) {
            vias.emplace_back(via).position = place.point();
        }
    }
}

/// It tapers from its base, on the pad, to its tip, on the track.
Polygon read_teardrop(Node node) {
    const Point base = node.point("bx", "by");
    const Point tip = node.point("tx", "ty");
    const Point across = direction(angle_of(tip - base) + 90);
    const Point at_base = across * (node.size("bl") / 2);
    const Point at_tip = across * (node.size("tl") / 2);
    Polygon area;
    add_outline(area, {base - at_base, base + at_base, tip + at_tip, tip - at_tip});
    return area;
}

/// Fusion stores the copper that it poured; Eagle only the boundary.
Zone read_zone(Node node, LayerId layer, NetId net, Context& context) {
    Zone zone{.layer = layer, .net = net};
    if (node.tag() == "teardrop") {
        zone.area = read_teardrop(node);
        return zone;
    }
    for (const Node island : node.child("polygonfilldetails").children("polygonshape")) {
        std::ranges::move(read_area(island, context).rings, std::back_inserter(zone.area.rings));
    }
    if (zone.area.rings.empty()) {
        zone.area = read_area(node, context);
        zone.filled = node.tag() == "polygonshape";
        zone.width = node.tag() == "polygon" ? node.size("width", 0) : 0;
    }
    return zone;
}

/// A wire, a polygon or a teardrop.
void read_conductor(Node item, NetId net, Conversion& conversion, Artwork& not_copper) {
    const int number = item.integer("layer");
    if (number == layer_number::unrouted) {
        return;
    }
    const bool wire = item.tag() == "wire";
    const bool cutout = !wire && is_cutout(item);
    const LayerId layer = conversion.layers.id_of(number);
    if (cutout || conversion.layers[layer].role != LayerRole::copper) {
        if (!cutout && conversion.layers.is_copper(number)) {
            conversion.warn("copper on a layer that the design rules' layer set-up lacks "
                            "is kept as a drawing",
                            item);
        }
        read_artwork(item, false, conversion, not_copper);
        return;
    }
    const bool inner = conversion.layers[layer].side == Side::inner;
    if (!includes(conversion.needed, inner ? Content::inner_copper : Content::outer_copper)) {
        return;
    }
    if (wire) {
        conversion.board.tracks.push_back({read_path(item), item.size("width"), layer, net});
    } else if (Zone zone = read_zone(item, layer, net, conversion.context);
               !zone.area.rings.empty()) {
        if (!zone.filled) {
            conversion.polygons.emplace_back(conversion.board.zones.size(), item);
        }
        conversion.board.zones.push_back(std::move(zone));
    }
}

void read_signal(Node signal, NetId net, Elements& elements, Conversion& conversion,
                 Artwork& not_copper) {
    for (const Node item : signal.children()) {
        const std::string_view tag = item.tag();
        if (tag == "contactref") {
            elements.connect(item, net);
        } else if (tag == "via" || tag == "viastitch") {
            read_vias(item, net, conversion);
        } else if (tag == "polygoncutout") {
            read_artwork(item, false, conversion, not_copper);
        } else if (tag == "wire" || tag == "polygon" || tag == "polygonpour" ||
                   tag == "polygonshape" || tag == "teardrop") {
            read_conductor(item, net, conversion, not_copper);
        } else {
            conversion.warn_of_unknown(item);
        }
    }
}

} // namespace

void read_signals(Node signals, Elements& elements, Conversion& conversion) {
    Board& board = conversion.board;
    NetTable nets(board.nets);
    Artwork not_copper;
    for (const Node signal : signals.children("signal")) {
        signal.blame_for([&] {
            const NetId net = nets.id_of(signal.text("name"));
            if (conversion.pouring) {
                conversion.net_classes.resize(board.nets.size());
                conversion.net_classes[net] = signal.integer("class", 0);
            }
            read_signal(signal, net, elements, conversion, not_copper);
        });
    }
    elements.spread_nets();
    std::ranges::move(not_copper.drawings, std::back_inserter(board.drawings));
    std::ranges::move(not_copper.cutouts, std::back_inserter(conversion.cutouts));
}

} // namespace pcbx::eagle
