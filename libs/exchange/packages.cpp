// Places each part's package.
#include "exchange/finishing.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>

#include <array>
#include <limits>
#include <map>
#include <utility>

namespace pcbx::exchange {
namespace {

using PinsByNumber = std::multimap<std::string_view, const Pin*>;

/// How far the package's pins would lie from the placed ones, in all. A few of them tell enough.
double misfit(const Package& package, const Placement& placement, const PinsByNumber& pins) {
    constexpr std::size_t most_compared = 64;
    double total = 0;
    for (std::size_t i = 0; i < std::min(package.pins.size(), most_compared); ++i) {
        double least = std::numeric_limits<double>::infinity();
        auto [pin, end] = pins.equal_range(package.pins[i].number);
        for (std::size_t n = 0; pin != end && n < most_compared; ++pin, ++n) {
            if (const auto& position = pin->second->position) {
                least = std::min(least, distance(*position, placement(package.pins[i].position)));
            }
        }
        total += std::isinf(least) ? 0 : least;
    }
    return total;
}

/// Sets the part's angle, and says whether its package is still to be mirrored.
bool orient(Part& part, const Component& component, const PinsByNumber& pins) {
    if (part.side == Side::front) {
        return false;
    }
    // In the order of BackRule.
    const std::array<std::pair<double, bool>, 4> readings{{{180 - part.angle, true},
                                                           {part.angle, false},
                                                           {180 - part.angle, false},
                                                           {part.angle, true}}};
    auto best = readings.at(static_cast<std::size_t>(component.back_rule));
    if (component.package != nullptr) {
        const auto misfit_of = [&](std::pair<double, bool> reading) {
            return misfit(*component.package, {part.position, reading.first, reading.second}, pins);
        };
        constexpr double clearly_better = 0.05;
        double least = misfit_of(best);
        for (const auto& reading : readings) {
            if (const double other = misfit_of(reading); other < least / 2 - clearly_better) {
                least = other;
                best = reading;
            }
        }
    }
    part.angle = best.first;
    return best.second;
}

void add_package_pads(Part& part, const Package& package, const Placement& placement,
                      Context& context) {
    for (const PackagePin& pin : package.pins) {
        if (pin.stamp == nullptr) {
            continue;
        }
        context.charge_geometry(sizeof(Pad) + sizeof(Land) + pin.number.size());
        Pad piece = pin.stamp->as_pad(pin.pose.placement(), context);
        placement.apply(piece);
        PadStack stack;
        stack.add(0, part.side, piece);
        if (pin.through) {
            stack.add(0, part.side == Side::front ? Side::back : Side::front, std::move(piece));
            part.mounting =
                part.mounting == Mounting::unspecified ? Mounting::through_hole : part.mounting;
        }
        if (!stack.empty()) {
            part.pads.emplace_back(stack.to_pad(placement(pin.position), context)).number =
                pin.number;
        }
    }
}

/// The layers that packages draw on. Where the file has such a layer with artwork of its own, that
/// holds the packages' already.
class PackageLayers {
public:
    explicit PackageLayers(Layout& layout) : board_(&layout.board) {
        for (LayerId id = 0; id < layout.sheets.size(); ++id) {
            if (!layout.sheets[id].marks.empty()) {
                found_[{board_->layers[id].role, board_->layers[id].side}] = std::nullopt;
            }
        }
    }

    /// Nothing if the file has such artwork.
    std::optional<LayerId> get(LayerRole role, Side side) {
        const auto [entry, is_new] = found_.try_emplace({role, side});
        if (is_new) {
            const std::string name = role == LayerRole::silkscreen    ? "Package silkscreen"
                                     : role == LayerRole::fabrication ? "Package drawings"
                                                                      : "Package outlines";
            entry->second =
                add_layer(*board_, name + (side == Side::front ? ", top" : ", bottom"), role, side);
        }
        return entry->second;
    }

private:
    Board* board_;
    std::map<std::pair<LayerRole, Side>, std::optional<LayerId>> found_;
};

void add_package_drawings(Part& part, const Package& package, const Placement& placement,
                          PackageLayers& layers, Context& context) {
    const auto add = [&](const std::vector<Drawing>& drawings, std::optional<LayerId> layer) {
        for (std::size_t i = 0; layer && i < drawings.size(); ++i) {
            context.charge_geometry(geometry_bytes(drawings[i]));
            Drawing& drawing = part.drawings.emplace_back(drawings[i]);
            drawing.layer = *layer;
            placement.apply(drawing);
        }
    };
    add(package.outline, 0);
    part.bounds = fitted_bounds(part);
    part.drawings.clear();
    if (!package.silkscreen.empty()) {
        add(package.silkscreen, layers.get(LayerRole::silkscreen, part.side));
    }
    add(package.assembly.empty() ? package.outline : package.assembly,
        layers.get(LayerRole::fabrication, part.side));
}

} // namespace

void place_packages(Layout& layout, Context& context) {
    std::vector<PinsByNumber> pins(layout.components.size());
    for (const Pin& pin : layout.pins) {
        if (pin.part) {
            pins[*pin.part].emplace(pin.number, &pin);
        }
    }
    PackageLayers layers(layout);
    for (PartId id = 0; id < layout.components.size(); ++id) {
        const Component& component = layout.components[id];
        Part& part = layout.board.parts[id];
        const bool flipped = orient(part, component, pins[id]);
        part.angle = normalised_angle(part.angle);
        if (component.package != nullptr) {
            const Placement placement(part.position, part.angle, flipped);
            if (part.pads.empty()) {
                add_package_pads(part, *component.package, placement, context);
            }
            add_package_drawings(part, *component.package, placement, layers, context);
        } else {
            part.bounds = fitted_bounds(part);
        }
        for (Pad& pad : part.pads) {
            auto [pin, end] = pins[id].equal_range(pad.number);
            // An entry of the netlist comes first, and counts for every pad of its number.
            if (pad.net == no_net && pin != end &&
                (!pin->second->position || std::next(pin) == end)) {
                pad.net = pin->second->net;
            }
        }
        // Altium calls every part surface-mounted that it does not know better.
        const Mounting by_pads = mounting_from_pads(part);
        const bool all_have_holes =
            std::ranges::all_of(part.pads, [](const Pad& pad) { return pad.hole.has_value(); });
        if (part.mounting == Mounting::unspecified || (all_have_holes && !part.pads.empty())) {
            part.mounting = by_pads;
        }
        mark_first_pin(part);
        if (includes(context.needed(), Content::details)) {
            add_part_details(layout.board, part, {.height = component.height});
        }
    }
}

} // namespace pcbx::exchange
