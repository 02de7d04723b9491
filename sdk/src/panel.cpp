#include <pcbx/support/panel.h>

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>

#include <algorithm>
#include <utility>

namespace pcbx {
namespace {

Side side_after(Side side, bool flipped) {
    if (!flipped || (side != Side::front && side != Side::back)) {
        return side;
    }
    return side == Side::front ? Side::back : Side::front;
}

std::vector<LayerId> layers_like(const Board& board, LayerRole role, Side side) {
    std::vector<LayerId> found;
    for (LayerId id = 0; id < board.layers.size(); ++id) {
        if (board.layers[id].role == role && board.layers[id].side == side) {
            found.push_back(id);
        }
    }
    return found;
}

/// Inner copper goes by its place in the stack. Where the panel has fewer such layers, the last
/// takes the rest, since no copper can be added between the outer layers.
LayerId panel_layer(Board& panel, const Board& board, LayerId id, bool flipped) {
    const Layer& layer = board.layers[id];
    const Side side = side_after(layer.side, flipped);
    std::vector<LayerId> theirs = layers_like(panel, layer.role, side);
    const bool is_inner_copper = layer.role == LayerRole::copper && side == Side::inner;
    for (const LayerId other : theirs) {
        if (panel.layers[other].name == layer.name && !is_inner_copper) {
            return other;
        }
    }
    if (theirs.empty() || (layer.role == LayerRole::other && side == layer.side)) {
        return add_layer(panel, layer.name, is_inner_copper ? LayerRole::other : layer.role, side);
    }
    if (flipped && is_inner_copper) {
        std::ranges::reverse(theirs);
    }
    const std::vector<LayerId> ours = layers_like(board, layer.role, layer.side);
    const auto rank = static_cast<std::size_t>(std::ranges::find(ours, id) - ours.begin());
    return theirs[std::min(rank, theirs.size() - 1)];
}

class PanelCopier {
public:
    PanelCopier(Board& panel, const Board& board, const Placement& placement, Context& context)
        : placement_(placement), flipped_(placement.turn(1) < placement.turn(0)),
          context_(&context) {
        constexpr std::uint64_t bytes_per_name = 256;
        context.charge_geometry((board.layers.size() + 1) * (panel.layers.size() + bytes_per_name) +
                                (board.nets.size() + panel.nets.size()) * sizeof(std::string));
        for (LayerId id = 0; id < board.layers.size(); ++id) {
            layers_.push_back(panel_layer(panel, board, id, flipped_));
        }
        NetTable table(panel.nets);
        for (const std::string& net : board.nets) {
            nets_.push_back(table.id_of(net));
        }
    }

    template <typename Item>
    void copy(std::vector<Item>& to, const std::vector<Item>& from) const {
        context_->charge_geometry(from.size() * sizeof(Item));
        for (const Item& item : from) {
            place(to.emplace_back(item));
        }
    }

private:
    void place(Drawing& drawing) const {
        context_->charge_geometry(geometry_bytes(drawing));
        placement_.apply(drawing);
        drawing.layer = layers_[drawing.layer];
        drawing.net = nets_[drawing.net];
    }
    void place(Part& part) const {
        context_->charge_geometry(geometry_bytes(part));
        part.position = placement_(part.position);
        part.angle = normalised_angle(placement_.turn(part.angle));
        part.side = side_after(part.side, flipped_);
        if (flipped_ && !part.bounds.empty()) {
            part.bounds.min.y = -std::exchange(part.bounds.max.y, -part.bounds.min.y);
        }
        for (Pad& pad : part.pads) {
            placement_.apply(pad);
            pad.net = nets_[pad.net];
        }
        for (Drawing& drawing : part.drawings) {
            place(drawing);
        }
    }
    void place(Track& track) const {
        std::visit([&](auto& path) { placement_.apply(path); }, track.path);
        track.layer = layers_[track.layer];
        track.net = nets_[track.net];
    }
    void place(Via& via) const {
        via.position = placement_(via.position);
        via.angle = normalised_angle(placement_.turn(via.angle));
        via.first_layer = layers_[via.first_layer];
        via.last_layer = layers_[via.last_layer];
        via.net = nets_[via.net];
        if (flipped_) {
            std::swap(via.first_layer, via.last_layer);
            std::swap(via.tented_front, via.tented_back);
        }
    }
    void place(Zone& zone) const {
        for (const Ring& ring : zone.area.rings) {
            context_->charge_geometry(ring.size() * sizeof(Point));
        }
        placement_.apply(zone.area);
        zone.layer = layers_[zone.layer];
        zone.net = nets_[zone.net];
    }

    Placement placement_;
    bool flipped_;
    Context* context_;
    std::vector<LayerId> layers_;
    std::vector<NetId> nets_;
};

} // namespace

void add_to_panel(Board& panel, const Board& board, const Placement& placement, Context& context) {
    const auto first_part = static_cast<PartId>(panel.parts.size());
    const PanelCopier copier(panel, board, placement, context);
    copier.copy(panel.parts, board.parts);
    copier.copy(panel.drawings, board.drawings);
    copier.copy(panel.tracks, board.tracks);
    copier.copy(panel.vias, board.vias);
    copier.copy(panel.zones, board.zones);
    for (const Variant& variant : board.variants) {
        context.charge_geometry(panel.variants.size() +
                                variant.changes.size() * sizeof(PartChange));
        auto found = std::ranges::find(panel.variants, variant.name, &Variant::name);
        if (found == panel.variants.end()) {
            found = panel.variants.insert(found, {variant.name, variant.description});
        }
        for (const PartChange& change : variant.changes) {
            found->changes.emplace_back(change).part += first_part;
        }
    }
    const PartDetailsIndex details(board);
    for (const Part& part : board.parts) {
        add_part_details(panel, part, details.of(part));
    }
}

} // namespace pcbx
