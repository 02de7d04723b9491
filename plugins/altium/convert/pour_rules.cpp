#include "convert/pour_rules.h"

#include "convert/query.h"

#include <pcbx/support/pours.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::altium {
namespace {

/// Altium's, for a file without rules.
constexpr double usual_clearance = 0.254;
constexpr double usual_plane_clearance = 0.508;

ObjectKind kind_of(const Neighbour& neighbour, const Board& board) {
    using Kind = Neighbour::Kind;
    switch (neighbour.kind) {
    case Kind::via: return ObjectKind::via;
    case Kind::pad: return neighbour.pad->hole ? ObjectKind::through_pad : ObjectKind::surface_pad;
    case Kind::hole: return ObjectKind::hole;
    case Kind::zone:
    case Kind::pour: return ObjectKind::pour;
    case Kind::outline: return ObjectKind::outline;
    case Kind::track:
        return std::holds_alternative<Arc>(board.tracks[neighbour.index].path) ? ObjectKind::arc
                                                                               : ObjectKind::track;
    default: break;
    }
    if (neighbour.drawing == nullptr || neighbour.drawing->filled) {
        return ObjectKind::region;
    }
    return std::holds_alternative<Text>(neighbour.drawing->shape) ? ObjectKind::text
                                                                  : ObjectKind::track;
}

std::optional<Hatch> hatch_of(const Pour& record) {
    const std::string& style = record.hatch_style;
    if (style.empty()) {
        return std::nullopt;
    }
    Hatch hatch{.pitch = record.hatch_pitch};
    if (style == "45DEGREE") {
        hatch.angles = {45, 135};
    } else if (style == "HORIZONTAL" || style == "VERTICAL") {
        hatch.angles = {style == "VERTICAL" ? 90.0 : 0.0};
    } else if (style == "NONE") {
        hatch.angles.clear();
    }
    return hatch;
}

Treatment connected(const Connection& how, double clearance) {
    if (how.style != Connection::Style::relief) {
        return how.style == Connection::Style::direct ? Treatment::joined()
                                                      : Treatment::avoided(clearance);
    }
    Treatment treatment = Treatment::relieved(how.gap > 0 ? how.gap : clearance, how.spoke_width);
    treatment.spokes = how.spokes;
    treatment.spoke_angle = how.spoke_angle;
    return treatment;
}

class RuleBook {
public:
    RuleBook(const Board& board, const Document& document, const std::vector<OpenZone>& zones,
             std::vector<Barrier> barriers, Context& context)
        : board_(board), document_(document), zones_(zones), barriers_(std::move(barriers)),
          context_(context) {
        for (const Rule& rule : document.rules.rules) {
            ScopedRule scoped{&rule, Query(rule.scopes[0], document.rules),
                              Query(rule.scopes[1], document.rules)};
            if (scoped.first.is_understood() && scoped.second.is_understood()) {
                rules_.push_back(std::move(scoped));
            } else if (unread_++ == 0) {
                first_unread_ = rule.name;
            }
        }
        std::ranges::stable_sort(rules_, {},
                                 [](const ScopedRule& scoped) { return scoped.rule->priority; });
    }

    PourRules pour_rules() {
        PourRules made{
            .treat = [this](std::size_t pour,
                            const Neighbour& neighbour) { return treat(pour, neighbour); },
            .reach = reach(),
            .within_board = true};
        for (const OpenZone& open : zones_) {
            pcbx::Pour& pour = made.pours.emplace_back(pcbx::Pour{.zone = open.zone});
            if (layer::is_plane(open.layer)) {
                pour.kept = KeptIslands::all;
                continue;
            }
            pour.pen = open.record->pen;
            pour.kept =
                open.record->removes_dead_copper ? KeptIslands::connected : KeptIslands::all;
            pour.least_island_area = open.record->least_island_area;
            pour.hatch = hatch_of(*open.record);
        }
        rank(made.pours);
        for (Barrier& barrier : barriers_) {
            made.keepouts.push_back(std::move(barrier.drawing));
        }
        return made;
    }

    void report() const {
        if (const auto& fault = document_.rules.fault) {
            context_.warn_as("unread-rule",
                             "pours are computed without some design rules: " + fault->cause,
                             fault->place);
        } else if (unread_ > 0) {
            context_.note_as("unread-rule",
                             fmt::format("pours are computed without {} design rule(s) whose scope "
                                         "is not understood, the first being '{}'",
                                         unread_, first_unread_.substr(0, 80)));
        }
    }

private:
    struct ScopedRule {
        const Rule* rule;
        Query first;
        Query second;
    };

    /// Pours go in the file's pour order. The parts of a split plane do not meet.
    void rank(std::vector<pcbx::Pour>& pours) const {
        std::vector<std::size_t> order(pours.size());
        std::iota(order.begin(), order.end(), 0);
        std::erase_if(order, [this](std::size_t i) { return layer::is_plane(zones_[i].layer); });
        std::ranges::stable_sort(order, {},
                                 [this](std::size_t i) { return zones_[i].record->order; });
        for (std::size_t place = 0; place < order.size(); ++place) {
            pours[order[place]].rank = static_cast<int>(place);
        }
    }

    [[nodiscard]] double reach() const {
        double most = usual_plane_clearance + Connection().collar;
        for (const ScopedRule& scoped : rules_) {
            most = std::max(most, scoped.rule->gap);
            for (const auto& [kind, gap] : scoped.rule->gaps) {
                most = std::max(most, gap);
            }
            for (const Connection& how : scoped.rule->connections) {
                most = std::max(most, how.gap + how.collar);
            }
        }
        for (const OpenZone& open : zones_) {
            most = std::max(most, document_.layers.at(open.layer).pull_back);
        }
        return most;
    }

    /// The rule of highest priority whose scopes match the two, either way round.
    [[nodiscard]] const Rule* rule_for(RuleKind kind, const Subject& a, const Subject& b) const {
        constexpr std::size_t bytes_for_a_step = 8; // So that the geometry limit bounds this work.
        std::size_t steps = 0;
        const auto found = std::ranges::find_if(rules_, [&](const ScopedRule& scoped) {
            steps += scoped.rule->kind == kind ? scoped.first.size() + scoped.second.size() : 1;
            return scoped.rule->kind == kind &&
                   ((scoped.first.matches(a) && scoped.second.matches(b)) ||
                    (scoped.first.matches(b) && scoped.second.matches(a)));
        });
        context_.charge_geometry(steps * bytes_for_a_step);
        return found == rules_.end() ? nullptr : found->rule;
    }

    [[nodiscard]] double gap_by(RuleKind kind, const Subject& pour, const Subject& other,
                                double otherwise) const {
        const Rule* rule = rule_for(kind, pour, other);
        if (rule == nullptr) {
            return otherwise;
        }
        const auto own = rule->gaps.find(other.kind);
        return own != rule->gaps.end() ? own->second : rule->gap;
    }

    [[nodiscard]] Connection connection_by(RuleKind kind, const Subject& pour,
                                           const Subject& other) const {
        const Rule* rule = rule_for(kind, pour, other);
        const std::size_t index =
            other.kind == ObjectKind::hole ? 0 : static_cast<std::size_t>(other.kind);
        return rule != nullptr
                   ? rule->connections.at(index)
                   : Connection{.spoke_angle = layer::is_plane(pour.layer) ? 45.0 : 0.0};
    }

    [[nodiscard]] Treatment treat(std::size_t index, const Neighbour& neighbour) const {
        const OpenZone& open = zones_[index];
        const Zone& zone = board_.zones[open.zone];
        const std::string& layer_name = board_.layers[zone.layer].name;
        const Subject pour{ObjectKind::pour, open.layer, layer_name, board_.nets[zone.net],
                           open.record != nullptr ? std::string_view(open.record->name) : ""};
        const Subject other{
            .kind = kind_of(neighbour, board_),
            .layer = open.layer,
            .layer_name = layer_name,
            .net = board_.nets[neighbour.net],
            .pad = neighbour.pad != nullptr ? std::string_view(neighbour.pad->number) : "",
            .part = neighbour.part};
        const bool own_net = zone.net != no_net && neighbour.net == zone.net;
        if (neighbour.kind == Neighbour::Kind::keepout) {
            return Treatment::avoided(
                barriers_[neighbour.index].needs_clearance
                    ? gap_by(RuleKind::clearance, pour, other, usual_clearance)
                    : 0);
        }
        if (neighbour.kind == Neighbour::Kind::outline) {
            return Treatment::avoided(std::max(edge_gap(pour) - neighbour.drawing->width / 2, 0.0));
        }
        return layer::is_plane(open.layer) ? on_plane(pour, other, neighbour, own_net)
                                           : in_pour(*open.record, pour, other, own_net);
    }

    [[nodiscard]] double edge_gap(const Subject& pour) const {
        if (layer::is_plane(pour.layer)) {
            return document_.layers.at(pour.layer).pull_back;
        }
        Subject edge = pour;
        edge.kind = ObjectKind::outline;
        return gap_by(RuleKind::outline_clearance, pour, edge,
                      document_.outlined_by_keep_out ? usual_clearance : 0);
    }

    /// A plane has no lands: anti-pads and reliefs are measured from the hole.
    [[nodiscard]] Treatment on_plane(const Subject& plane, const Subject& other,
                                     const Neighbour& neighbour, bool own_net) const {
        const bool has_hole = neighbour.pad != nullptr && neighbour.pad->hole;
        if (!has_hole && other.kind != ObjectKind::via) {
            return {};
        }
        const double clearance =
            gap_by(RuleKind::plane_clearance, plane, other, usual_plane_clearance);
        Connection how{.style = Connection::Style::none};
        if (own_net && (!has_hole || neighbour.pad->hole->plated)) {
            how = connection_by(RuleKind::plane_connect, plane, other);
        }
        Treatment treatment = connected(how, clearance);
        treatment.around_hole = how.style == Connection::Style::relief ? how.collar : 0;
        if (has_hole) { // The spokes do not turn with the pad.
            treatment.spoke_angle -= neighbour.pad->angle;
        }
        return treatment;
    }

    [[nodiscard]] Treatment in_pour(const Pour& record, const Subject& pour, const Subject& other,
                                    bool own_net) const {
        const double clearance = gap_by(RuleKind::clearance, pour, other, usual_clearance);
        if (!own_net || other.kind == ObjectKind::hole) {
            return Treatment::avoided(clearance);
        }
        if (other.kind <= ObjectKind::via) {
            return connected(connection_by(RuleKind::polygon_connect, pour, other), clearance);
        }
        return (other.kind == ObjectKind::pour ? record.covers_own_pours : record.covers_own_tracks)
                   ? Treatment::joined()
                   : Treatment::avoided(clearance);
    }

    const Board& board_;
    const Document& document_;
    const std::vector<OpenZone>& zones_;
    std::vector<Barrier> barriers_;
    Context& context_;
    std::vector<ScopedRule> rules_;
    std::size_t unread_ = 0;
    std::string first_unread_;
};

} // namespace

void fill_by_rules(Board& board, const Document& document, const std::vector<OpenZone>& zones,
                   std::vector<Barrier> barriers, Context& context) {
    RuleBook book(board, document, zones, std::move(barriers), context);
    book.report();
    fill_pours(board, book.pour_rules(), context);
}

} // namespace pcbx::altium
