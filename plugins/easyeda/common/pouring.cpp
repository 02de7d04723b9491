#include "common/pouring.h"

#include <algorithm>
#include <variant>

namespace pcbx::easyeda {
namespace {

class Pourer {
public:
    Pourer(const Board& board, const Pouring& pouring) : board_(board), pouring_(pouring) {}

    Treatment operator()(std::size_t index, const Neighbour& neighbour) const {
        const PourStyle& style = pouring_.pours[index];
        const NetId net = board_.zones[style.pour.zone].net;
        const bool same_net = net != no_net && neighbour.net == net;
        switch (neighbour.kind) {
        case Neighbour::Kind::outline: return treat_edge(style, *neighbour.drawing);
        case Neighbour::Kind::hole: return Treatment::avoided(style.clearance);
        case Neighbour::Kind::keepout: {
            const Keepout& keepout = pouring_.keepouts[neighbour.index];
            return (style.is_plane ? keepout.for_planes : keepout.for_pours) ? Treatment::avoided(0)
                                                                             : Treatment{};
        }
        case Neighbour::Kind::pad:
            return same_net ? treat_own_pad(style, neighbour) : Treatment::avoided(style.clearance);
        default: return same_net ? Treatment::joined() : Treatment::avoided(style.clearance);
        }
    }

private:
    /// The gap is measured from the middle of the outline's pen. A circle is a drilled hole.
    static Treatment treat_edge(const PourStyle& style, const Drawing& edge) {
        Treatment treatment = Treatment::avoided(
            std::max(style.edge_clearance,
                     std::holds_alternative<Circle>(edge.shape) ? style.clearance : 0));
        treatment.shapes.emplace_back(edge).width = 0;
        return treatment;
    }

    [[nodiscard]] Treatment treat_own_pad(const PourStyle& style,
                                          const Neighbour& neighbour) const {
        Relief relief = neighbour.pad->hole ? style.drilled_pads : style.surface_pads;
        const auto part = static_cast<std::size_t>(neighbour.part - board_.parts.data());
        if (const auto own = pouring_.pads.find({part, neighbour.index});
            own != pouring_.pads.end()) {
            relief = overridden(relief, own->second);
        }
        switch (relief.connection) {
        case Connection::direct: return Treatment::joined();
        case Connection::none: return Treatment::avoided(style.clearance);
        case Connection::spokes: break;
        }
        constexpr double spoke_share = 0.6;
        const Size size = neighbour.land->size;
        Treatment treatment = Treatment::relieved(
            relief.gap,
            relief.width > 0 ? relief.width : std::min(size.width, size.height) * spoke_share);
        treatment.spoke_angle = relief.angle;
        return treatment;
    }

    const Board& board_;
    const Pouring& pouring_;
};

} // namespace

Relief overridden(const Relief& relief, const ReliefOverride& own) {
    return {own.connection.value_or(relief.connection), own.gap.value_or(relief.gap),
            own.width.value_or(relief.width), own.angle.value_or(relief.angle)};
}

void pour_copper(Board& board, const Pouring& pouring, Context& context) {
    if (pouring.pours.empty()) {
        return;
    }
    PourRules rules{.treat = Pourer(board, pouring), .reach = 0, .within_board = true};
    for (const PourStyle& style : pouring.pours) {
        rules.pours.push_back(style.pour);
        rules.reach = std::max({rules.reach, style.clearance, style.edge_clearance,
                                style.surface_pads.gap, style.drilled_pads.gap});
    }
    for (const auto& [pad, relief] : pouring.pads) {
        rules.reach = std::max(rules.reach, relief.gap.value_or(0));
    }
    for (const Keepout& keepout : pouring.keepouts) {
        rules.keepouts.push_back(keepout.area);
    }
    fill_pours(board, rules, context);
}

} // namespace pcbx::easyeda
