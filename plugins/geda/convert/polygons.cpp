#include "convert/polygons.h"

#include "convert/thermals.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/tracing.h>

#include <algorithm>
#include <utility>

namespace pcbx::geda {
namespace {

/// A part has its element's pins first, then its pads.
const PinRecord* pin_at(const ElementRecord& element, std::size_t index) {
    return index < element.pins.size() ? &element.pins[index] : nullptr;
}

double pad_clearance(const ElementRecord& element, std::size_t index) {
    return element.pads[index - element.pins.size()].clearance;
}

class Clearances {
public:
    Clearances(const Layout& layout, const CopperSources& sources, const Board& board)
        : layout_(layout), sources_(sources), board_(board) {}

    /// Polygons take no notice of each other, nor of the outline.
    [[nodiscard]] Treatment treat(std::uint32_t layer, const Neighbour& neighbour) const {
        switch (neighbour.kind) {
        case Neighbour::Kind::track: {
            const std::optional<double> clearance = sources_.tracks[neighbour.index];
            return clearance ? Treatment::avoided(*clearance / 2) : Treatment{};
        }
        case Neighbour::Kind::via: return treat_pin(*sources_.vias[neighbour.index], layer);
        case Neighbour::Kind::pad:
        case Neighbour::Kind::hole: {
            const ElementRecord& element = layout_.elements[neighbour.part - board_.parts.data()];
            if (const PinRecord* pin = pin_at(element, neighbour.index)) {
                return treat_pin(*pin, layer);
            }
            const double clearance = pad_clearance(element, neighbour.index);
            return clearance > 0 ? Treatment::avoided(clearance / 2) : Treatment{};
        }
        case Neighbour::Kind::outline: {
            const auto hole = sources_.holes.find(neighbour.index);
            return hole == sources_.holes.end() ? Treatment{} : treat_pin(*hole->second, layer);
        }
        case Neighbour::Kind::drawing:
            return sources_.cleared_texts.contains(neighbour.index) ? treat_text(*neighbour.drawing)
                                                                    : Treatment{};
        default: return {};
        }
    }

    /// The farthest that a gap goes beyond its copper.
    [[nodiscard]] double widest() const {
        double most = layout_.least_gap + text_pen();
        for (const std::optional<double> clearance : sources_.tracks) {
            most = std::max(most, clearance.value_or(0));
        }
        for (const PinRecord& via : layout_.vias) {
            most = std::max(most, via.clearance);
        }
        for (const ElementRecord& element : layout_.elements) {
            for (const PinRecord& pin : element.pins) {
                most = std::max(most, pin.clearance);
            }
            for (const PadRecord& pad : element.pads) {
                most = std::max(most, pad.clearance);
            }
        }
        return most;
    }

private:
    [[nodiscard]] Treatment treat_pin(const PinRecord& pin, std::uint32_t layer) const {
        const Thermal thermal = pin.flags.thermal_on(layer);
        if (pin.clearance <= 0 || thermal == Thermal::solid) {
            return {};
        }
        return {.action = Treatment::Action::avoid,
                .shapes = gaps_around(pin, thermal, layout_.thermal_scale)};
    }

    [[nodiscard]] double text_pen() const {
        return std::max(layout_.least_copper_width, layout_.least_silk_width);
    }

    [[nodiscard]] Treatment treat_text(const Drawing& text) const {
        const Box box = inflated(bounds_of(text), std::max(text_pen() - text.width, 0.0) / 2);
        Treatment treatment = Treatment::avoided(layout_.least_gap);
        treatment.shapes.push_back({.shape = Polygon{{corners(box)}}, .filled = true});
        return treatment;
    }

    const Layout& layout_;
    const CopperSources& sources_;
    const Board& board_;
};

} // namespace

void cut_polygons(const Layout& layout, CopperSources& sources, Board& board, bool for_tracing,
                  Context& context) {
    PourRules rules{.every_layer = for_tracing};
    for (std::size_t i = 0; i < board.zones.size(); ++i) {
        if (!board.zones[i].filled) {
            const bool all = sources.zones[i].keeps_all_pieces;
            rules.pours.push_back(
                {.zone = i, .kept = all ? KeptIslands::all : KeptIslands::largest});
        }
    }
    if (rules.pours.empty() || !fills_pours(context)) {
        return;
    }
    const Clearances clearances(layout, sources, board);
    rules.reach = clearances.widest();
    rules.treat = [&](std::size_t pour, const Neighbour& neighbour) {
        return clearances.treat(sources.zones[rules.pours[pour].zone].layer, neighbour);
    };
    std::vector<CopperSources::Plane> zones;
    for (const std::size_t origin : fill_pours(board, rules, context)) {
        zones.push_back(sources.zones[origin]);
    }
    sources.zones = std::move(zones);
}

void trace_copper(const Layout& layout, const CopperSources& sources, Board& board,
                  Context& context) {
    const auto joins = [&](std::size_t zone, const CopperItem& item) {
        const auto pin_joins = [&](const PinRecord& pin) {
            return pin.clearance <= 0 ||
                   pin.flags.thermal_on(sources.zones[zone].layer) != Thermal::none;
        };
        switch (item.kind) {
        case CopperItem::Kind::track: return !sources.tracks[item.index];
        case CopperItem::Kind::via: return pin_joins(*sources.vias[item.index]);
        case CopperItem::Kind::zone: return true;
        case CopperItem::Kind::pad: break;
        }
        const ElementRecord& element = layout.elements[item.index];
        const PinRecord* const pin = pin_at(element, item.pad);
        return pin != nullptr ? pin_joins(*pin) : pad_clearance(element, item.pad) <= 0;
    };
    trace_nets(board, context, {.unfilled_zone_joins = joins});
}

} // namespace pcbx::geda
