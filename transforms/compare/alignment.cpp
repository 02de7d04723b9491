#include "alignment.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::compare {
namespace {

/// Parts that are probably the same. Those of a panel share names, and are paired in the order of
/// the files and again from left to right, as either may have been kept.
std::vector<Match> likely_matches(const Revisions& boards) {
    std::vector<Match> matches;
    for (const auto name : {&Part::id, &Part::reference}) {
        std::unordered_map<std::string_view, std::array<std::vector<PartId>, 2>> groups;
        const std::array both{&boards.before, &boards.now};
        for (std::size_t side = 0; side < both.size(); ++side) {
            for (PartId id = 0; id < both[side]->parts.size(); ++id) {
                groups[both[side]->parts[id].*name][side].push_back(id);
            }
        }
        groups.erase("");
        for (auto& entry : groups) {
            auto& group = entry.second;
            const auto pair_in_order = [&] {
                for (std::size_t i = 0; i < std::min(group[0].size(), group[1].size()); ++i) {
                    matches.push_back({group[0][i], group[1][i]});
                }
            };
            pair_in_order();
            if (group[0].size() > 1 || group[1].size() > 1) {
                for (std::size_t side = 0; side < both.size(); ++side) {
                    std::ranges::stable_sort(group[side], {}, [&](PartId id) {
                        return boards.cell_of(boards.place_of(both[side]->parts[id]));
                    });
                }
                pair_in_order();
            }
        }
    }
    std::ranges::sort(matches, {}, [](Match match) { return std::pair(match.now, match.before); });
    return matches;
}

Motion motion_between(Point from, Point to, double angle) {
    return {.angle = angle, .shift = to - Placement({}, angle)(from)};
}

/// The motions that most parts have made.
std::vector<Motion> common_motions(const Revisions& boards, const std::vector<Match>& matches) {
    constexpr std::size_t most_tried = 6;
    std::map<std::pair<std::int64_t, Cell>, std::pair<std::size_t, Motion>> votes;
    for (const Match match : matches) {
        const Part& before = boards.before.parts[match.before];
        const Part& now = boards.now.parts[match.now];
        const auto vote = [&](double angle) {
            const Motion motion =
                motion_between(boards.place_of(before), boards.place_of(now), angle);
            const std::pair key(std::llround(angle / Revisions::tolerance_degrees),
                                boards.cell_of(motion.shift));
            ++votes.try_emplace(key, 0, motion).first->second.first;
        };
        const bool is_turned = !same_angle(now.angle, before.angle);
        vote(is_turned ? normalised_angle(now.angle - before.angle) : 0);
        if (is_turned && !boards.same_format()) {
            vote(0);
        }
    }
    std::vector<std::pair<std::size_t, Motion>> ranked;
    ranked.reserve(votes.size());
    for (const auto& entry : votes) {
        ranked.push_back(entry.second);
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& entry) { return entry.first; });
    std::vector<Motion> motions;
    for (std::size_t i = 0; i < std::min(ranked.size(), most_tried); ++i) {
        motions.push_back(ranked[i].second);
    }
    return motions;
}

Board outline_only(const Board& board) {
    Board outline{.unit = board.unit, .layers = board.layers};
    const auto add = [&](const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            if (board.layers[drawing.layer].role == LayerRole::outline) {
                outline.drawings.push_back(drawing);
            }
        }
    };
    add(board.drawings);
    for (const Part& part : board.parts) {
        add(part.drawings);
    }
    return outline;
}

/// Weighs motions.
class Evidence {
public:
    explicit Evidence(const Revisions& boards)
        : boards_(&boards), outline_before_(outline_only(boards.before)),
          outline_now_(cut_bounds(boards.now)) {
        for (const Part& part : boards.now.parts) {
            places_.push_back(boards.cell_of(boards.place_of(part)));
        }
        std::ranges::sort(places_);
    }

    /// How many earlier parts come to lie where a part is now.
    [[nodiscard]] std::size_t parts_kept(const Motion& motion) const {
        const Placement placement(motion.shift, motion.angle);
        return std::ranges::count_if(boards_->before.parts, [&](const Part& part) {
            return std::ranges::binary_search(places_,
                                              boards_->cell_of(placement(boards_->place_of(part))));
        });
    }
    [[nodiscard]] bool keeps_outline(const Motion& motion) const {
        const Box box = moved_outline(motion);
        return !box.empty() && !outline_now_.empty() && boards_->near(box.min, outline_now_.min) &&
               boards_->near(box.max, outline_now_.max);
    }
    [[nodiscard]] Motion motion_of_outline() const {
        const Box box = cut_bounds(outline_before_);
        return box.empty() || outline_now_.empty() ? Motion{}
                                                   : motion_between(box.min, outline_now_.min, 0);
    }

private:
    [[nodiscard]] Box moved_outline(const Motion& motion) const {
        Board moved = outline_before_;
        move_board(moved, motion);
        return cut_bounds(moved);
    }

    const Revisions* boards_;
    Board outline_before_;
    Box outline_now_;
    std::vector<Cell> places_;
};

} // namespace

Motion find_alignment(const Revisions& boards) {
    const Evidence evidence(boards);
    const std::size_t count = std::min(boards.before.parts.size(), boards.now.parts.size());
    const std::size_t kept_in_place = evidence.parts_kept({});
    if (kept_in_place * 2 > count) {
        return {};
    }
    std::vector<Motion> motions = common_motions(boards, likely_matches(boards));
    motions.push_back(evidence.motion_of_outline());

    Motion best;
    std::pair best_score(evidence.keeps_outline(best), kept_in_place);
    for (const Motion& motion : motions) {
        const std::pair score(evidence.keeps_outline(motion), evidence.parts_kept(motion));
        // Without the outline, a few parts that moved together are no reason to move the board.
        const bool is_credible = score.first || (score.second >= 2 && score.second * 4 >= count);
        if (is_credible && score > best_score) {
            best = motion;
            best_score = score;
        }
    }
    return best;
}

} // namespace pcbx::compare
