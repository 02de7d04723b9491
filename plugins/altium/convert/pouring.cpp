#include "convert/pouring.h"

#include "convert/pour_rules.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pours.h>

#include <algorithm>
#include <set>
#include <utility>

namespace pcbx::altium {

Pouring::Pouring(Document& document, Board& board, LayerTable& layers, Context& context)
    : document_(document), board_(board), layers_(layers), context_(context),
      poured_(document.pours.size()) {
    for (const Figure& figure : document.figures) {
        if (figure.header.pour != no_index && figure.purpose == Purpose::artwork) {
            poured_[figure.header.pour] = true;
        }
    }
    std::set<LayerNumber> unpoured;
    for (std::size_t i = 0; i < poured_.size(); ++i) {
        if (!poured_[i] && !document.pours[i].shelved) {
            unpoured.insert(document.pours[i].header.layer);
        }
    }
    for (const LayerNumber number : layers.stack()) {
        if (fills_pours(context) && is_needed(number) &&
            (layer::is_plane(number) || unpoured.contains(number))) {
            to_fill_.push_back(number);
        }
    }
}

bool Pouring::is_needed(LayerNumber number) const {
    const bool is_outer = number == layer::top || number == layer::bottom;
    return includes(context_.needed(), is_outer ? Content::outer_copper : Content::inner_copper);
}

bool Pouring::fills_plane(LayerNumber number) const {
    return layer::is_plane(number) && std::ranges::count(to_fill_, number) != 0;
}

void Pouring::take_note_of(const Figure& figure) {
    const Header& header = figure.header;
    const bool is_drawn = figure.purpose == Purpose::artwork;
    const bool keeps_out = is_drawn && (header.keep_out || header.layer == layer::keep_out);
    for (const LayerNumber number : to_fill_) {
        const bool is_here = header.layer == number || header.layer == layer::multi;
        const bool bars = layer::is_plane(number)
                              ? is_here && is_drawn && !keeps_out && header.pour == no_index
                              : (is_here || header.layer == layer::keep_out) &&
                                    ((keeps_out && !header.lets_pours_in) ||
                                     figure.purpose == Purpose::pour_cut_out);
        if (bars) {
            Figure copy = figure;
            barriers_.push_back(
                {{shape_of(copy), figure.width, std::holds_alternative<Polygon>(figure.shape),
                  layers_.id_of(number)},
                 keeps_out});
            context_.charge_geometry(geometry_bytes(barriers_.back().drawing));
        }
    }
}

void Pouring::add_zone(Ring boundary, LayerNumber number, NetId net, const Pour* record) {
    if (boundary.size() >= 3 && is_needed(number)) {
        zones_.push_back({board_.zones.size(), number, record});
        board_.zones.push_back({.layer = layers_.id_of(number), .net = net, .filled = false});
        add_outline(board_.zones.back().area, std::move(boundary));
    }
}

void Pouring::add_zones(const std::vector<NetId>& net_ids, NetTable& nets) {
    std::set<LayerNumber> whole_planes(layers_.stack().begin(), layers_.stack().end());
    std::erase_if(whole_planes, layer::is_signal);
    const std::set<LayerNumber> planes = whole_planes;
    for (std::size_t i = 0; i < document_.pours.size(); ++i) {
        Pour& pour = document_.pours[i];
        const LayerNumber on = pour.header.layer;
        if (planes.contains(on) || (layer::is_signal(on) && !poured_[i] && !pour.shelved)) {
            add_zone(std::move(pour.boundary), on,
                     pour.header.net == no_index ? no_net : net_ids[pour.header.net], &pour);
            whole_planes.erase(on);
        }
    }
    for (const LayerNumber plane : whole_planes) {
        const std::string& net = document_.layers.at(plane).plane_net;
        add_zone(flattened(document_.outline, context_), plane,
                 net.starts_with('(') ? no_net : nets.id_of(net), nullptr);
    }
}

void Pouring::fill() {
    if (!to_fill_.empty() && !zones_.empty()) {
        fill_by_rules(board_, document_, zones_, std::move(barriers_), context_);
    }
}

} // namespace pcbx::altium
