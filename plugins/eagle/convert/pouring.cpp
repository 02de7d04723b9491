#include "convert/pouring.h"

#include "records/classes.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/pours.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

namespace pcbx::eagle {
namespace {

/// What a polygon's attributes add to the design rules.
struct PourSettings {
    NetId net = no_net;
    bool inner = false;
    double pen = 0;
    double isolate = 0;
    bool thermals = true;
    std::optional<double> spoke_width; ///< Only Fusion states it.
};

/// The upright box of the text in its own frame.
Drawing plate_of(const Drawing& drawing) {
    const Placement placement = placement_of(std::get<Text>(drawing.shape));
    Drawing upright = drawing;
    placement.inverse().apply(upright);
    Polygon plate{{corners(bounds_of(upright))}};
    placement.apply(plate);
    return {.shape = std::move(plate), .filled = true};
}

/// By NetId, whether a signal has pads or vias. If not, Eagle removes no orphans.
std::vector<bool> anchored_nets(const Board& board) {
    std::vector<bool> anchored(board.nets.size());
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            anchored[pad.net] = true;
        }
    }
    for (const Via& via : board.vias) {
        anchored[via.net] = true;
    }
    return anchored;
}

class Pourer {
public:
    Pourer(Node board, const Elements& elements, const Conversion& conversion)
        : elements_(elements), conversion_(conversion), gaps_(conversion.rules.gaps),
          classes_(board.child("classes")),
          dimension_(conversion.layers.find(layer_number::outline)),
          holes_(conversion.layers.find(layer_number::holes)),
          anchored_(anchored_nets(conversion.board)) {}

    PourRules rules() {
        PourRules rules{.keepouts = conversion_.cutouts, .ranks_by_boundary = true};
        rules.treat = [this](std::size_t pour, const Neighbour& neighbour) {
            return treat(settings_[pour], neighbour);
        };
        rules.reach = std::max(
            {gaps_.wire, gaps_.pad, gaps_.via, gaps_.outline, gaps_.thermal, classes_.widest()});
        for (const auto& [zone, node] : conversion_.polygons) {
            rules.pours.push_back(read_pour(zone, node));
            rules.reach = std::max(rules.reach, settings_.back().isolate);
        }
        rules.reach += 1; // A via may be wider on inner layers, and text's plate than the text.
        add_restricts(layer_number::top_restrict, 0, rules.keepouts);
        add_restricts(layer_number::bottom_restrict, conversion_.layers.back(), rules.keepouts);
        return rules;
    }

private:
    Pour read_pour(std::size_t index, Node node) {
        const Zone& zone = conversion_.board.zones[index];
        PourSettings& settings = settings_.emplace_back(
            PourSettings{.net = zone.net,
                         .inner = conversion_.layers[zone.layer].side == Side::inner,
                         .pen = node.size("width", 0),
                         .isolate = std::max(node.number("isolate", 0), 0.0),
                         .thermals = node.word("thermals") != "no"});
        if (node.has("thermalwidth")) {
            settings.spoke_width = node.size("thermalwidth");
        }
        Pour pour{.zone = index,
                  .pen = settings.pen,
                  .rank = std::max(node.integer("rank", 1), 1),
                  .kept = node.word("orphans") == "yes" || !anchored_[zone.net]
                              ? KeptIslands::all
                              : KeptIslands::connected};
        if (node.word("pour") == "hatch") {
            pour.hatch = Hatch{.pitch = node.number("hatchspacing", node.number("spacing", 1.27))};
        }
        return pour;
    }

    void add_restricts(int number, LayerId copper, std::vector<Drawing>& keepouts) const {
        const std::optional<LayerId> layer = conversion_.layers.find(number);
        const auto add = [&](const std::vector<Drawing>& drawings) {
            for (const Drawing& drawing : drawings) {
                if (drawing.layer == layer) {
                    keepouts.emplace_back(drawing).layer = copper;
                }
            }
        };
        add(conversion_.board.drawings);
        for (const Part& part : conversion_.board.parts) {
            add(part.drawings);
        }
    }

    [[nodiscard]] PartId id_of(const Part& part) const {
        return static_cast<PartId>(&part - conversion_.board.parts.data());
    }

    [[nodiscard]] int class_of(NetId net) const {
        return net < conversion_.net_classes.size() ? conversion_.net_classes[net] : 0;
    }

    [[nodiscard]] double gap(const PourSettings& pour, NetId other, double by_rules) const {
        return std::max(
            {pour.isolate, by_rules, classes_.clearance(class_of(pour.net), class_of(other))});
    }

    /// A spoke is half as wide as the drill or the surface pad, but one to two pens wide.
    [[nodiscard]] Treatment relief(const PourSettings& pour, double breadth) const {
        return Treatment::relieved(gaps_.thermal, pour.spoke_width.value_or(std::clamp(
                                                      breadth / 2, pour.pen, 2 * pour.pen)));
    }

    [[nodiscard]] Treatment treat_pad(const PourSettings& pour, const Neighbour& neighbour) const {
        if (neighbour.net != pour.net) {
            return Treatment::avoided(gap(pour, neighbour.net, gaps_.pad));
        }
        if (!pour.thermals || !elements_.has_thermals(id_of(*neighbour.part), neighbour.index)) {
            return Treatment::joined();
        }
        const Size size = neighbour.pad->hole ? neighbour.pad->hole->size : neighbour.land->size;
        return relief(pour, std::min(size.width, size.height));
    }

    [[nodiscard]] Treatment treat_via(const PourSettings& pour, const Neighbour& neighbour) const {
        const Via& via = conversion_.board.vias[neighbour.index];
        Treatment treatment = via.net != pour.net
                                  ? Treatment::avoided(gap(pour, via.net, gaps_.via))
                              : pour.thermals && gaps_.thermals_for_vias ? relief(pour, via.drill)
                                                                         : Treatment::joined();
        if (pour.inner) {
            const double diameter = conversion_.rules.inner_via.diameter(via.drill, via.diameter);
            treatment.around_hole = (diameter - via.drill) / 2;
        }
        return treatment;
    }

    /// Milling is not kept clear of, nor anything if the rules' distance is 0.
    [[nodiscard]] Treatment treat_cut(const PourSettings& pour, const Drawing& drawing) const {
        if (gaps_.outline <= 0 || (drawing.layer != dimension_ && drawing.layer != holes_)) {
            return {};
        }
        Treatment treatment = Treatment::avoided(std::max(gaps_.outline, pour.isolate));
        if (drawing.layer == holes_) {
            treatment.shapes.emplace_back(drawing).filled = true;
        }
        return treatment;
    }

    [[nodiscard]] Treatment treat_drawing(const PourSettings& pour,
                                          const Neighbour& neighbour) const {
        if (neighbour.net != pour.net) {
            Treatment treatment = Treatment::avoided(gap(pour, neighbour.net, gaps_.wire));
            if (neighbour.part == nullptr && conversion_.boxed_texts.contains(neighbour.index)) {
                treatment.shapes.push_back(plate_of(*neighbour.drawing));
            }
            return treatment;
        }
        // A polygon that extends a pad shares its thermal gap, but has no spokes of its own.
        const auto pad = neighbour.part == nullptr
                             ? std::nullopt
                             : elements_.pad_extended_by(id_of(*neighbour.part), neighbour.index);
        if (pad && pour.thermals && elements_.has_thermals(id_of(*neighbour.part), *pad)) {
            return {.action = Treatment::Action::relieve, .gap = gaps_.thermal, .spokes = 0};
        }
        return Treatment::joined();
    }

    [[nodiscard]] Treatment treat(const PourSettings& pour, const Neighbour& neighbour) const {
        switch (neighbour.kind) {
        case Neighbour::Kind::pad: return treat_pad(pour, neighbour);
        case Neighbour::Kind::via: return treat_via(pour, neighbour);
        case Neighbour::Kind::outline: return treat_cut(pour, *neighbour.drawing);
        case Neighbour::Kind::drawing: return treat_drawing(pour, neighbour);
        case Neighbour::Kind::keepout: // Cutouts come first, then what is drawn on restrict layers.
            return Treatment::avoided(neighbour.index < conversion_.cutouts.size() ? 0
                                                                                   : pour.isolate);
        default: break;
        }
        if (neighbour.net != pour.net) {
            return Treatment::avoided(gap(pour, neighbour.net, gaps_.wire));
        }
        return neighbour.kind == Neighbour::Kind::pour ? Treatment{} : Treatment::joined();
    }

    const Elements& elements_;
    const Conversion& conversion_;
    const PourGaps& gaps_;
    NetClasses classes_;
    std::optional<LayerId> dimension_;
    std::optional<LayerId> holes_;
    std::vector<bool> anchored_;
    std::vector<PourSettings> settings_; ///< By pour.
};

} // namespace

bool will_pour(Node board, const Context& context) {
    if (fills_pours(context)) {
        for (const Node signal : board.child("signals").children("signal")) {
            if (signal.child("polygon") || signal.child("polygonpour")) {
                return true;
            }
        }
    }
    return false;
}

void pour_polygons(Node board, const Elements& elements, Conversion& conversion) {
    if (conversion.pouring && !conversion.polygons.empty()) {
        Pourer pourer(board, elements, conversion);
        fill_pours(conversion.board, pourer.rules(), conversion.context);
    }
}

} // namespace pcbx::eagle
