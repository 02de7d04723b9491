#include "matching.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <numeric>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>

namespace pcbx::compare {
namespace {

/// Empty for a part that the key does not apply to.
using KeyOf = std::function<std::string(const Part&, const Board&)>;

std::string key_from(std::initializer_list<std::string_view> pieces) {
    std::string key;
    for (const std::string_view piece : pieces) {
        key.append(piece).push_back('\0');
    }
    return key;
}

/// "REF**" and "U?" are those of parts that were never numbered.
bool has_reference(const Part& part) {
    return !part.reference.empty() && part.reference.find_first_of("*?") == std::string::npos;
}

class Matcher {
public:
    explicit Matcher(const Revisions& boards)
        : boards_(&boards), both_{&boards.before, &boards.now} {
        for (std::size_t side = 0; side < both_.size(); ++side) {
            left_[side].resize(both_[side]->parts.size());
            std::iota(left_[side].begin(), left_[side].end(), 0);
            taken_[side].resize(left_[side].size());
        }
    }

    /// Pairs parts that are still single and have the same key, the nearest first.
    void pair_by(const KeyOf& key_of) {
        if (left_[0].empty() || left_[1].empty()) {
            return;
        }
        std::unordered_map<std::string, Group> groups;
        for (std::size_t side = 0; side < both_.size(); ++side) {
            for (const PartId id : left_[side]) {
                groups[key_of(both_[side]->parts[id], *both_[side])][side].push_back(id);
            }
        }
        groups.erase("");
        for (auto& entry : groups) {
            pair_group(entry.second);
        }
        for (std::size_t side = 0; side < both_.size(); ++side) {
            std::erase_if(left_[side], [&](PartId id) { return taken_[side][id]; });
        }
    }

    [[nodiscard]] std::vector<Match> matches() && {
        std::ranges::sort(matches_, {}, &Match::now);
        return std::move(matches_);
    }

private:
    using Group = std::array<std::vector<PartId>, 2>;

    [[nodiscard]] Point place(std::size_t side, PartId id) const {
        return boards_->place_of(both_[side]->parts[id]);
    }

    void pair(PartId before, PartId now) {
        if (!taken_[0][before] && !taken_[1][now]) {
            taken_[0][before] = taken_[1][now] = true;
            matches_.push_back({before, now});
        }
    }

    void pair_group(Group& group) {
        // Trying every pair is quadratic, so a large group is paired from left to right.
        constexpr std::size_t most_tried = 64;
        const std::size_t count = std::min(group[0].size(), group[1].size());
        std::array<std::vector<std::pair<PartId, Point>>, 2> placed;
        for (std::size_t side = 0; count != 0 && side < both_.size(); ++side) {
            for (const PartId id : group[side]) {
                placed[side].emplace_back(id, place(side, id));
            }
        }
        if (count > most_tried) {
            for (auto& parts : placed) {
                std::ranges::stable_sort(
                    parts, {}, [&](const auto& part) { return boards_->cell_of(part.second); });
            }
            for (std::size_t i = 0; i < count; ++i) {
                pair(placed[0][i].first, placed[1][i].first);
            }
            return;
        }
        std::vector<std::tuple<double, PartId, PartId>> pairs;
        for (const auto& [before, from] : placed[0]) {
            for (const auto& [now, to] : placed[1]) {
                pairs.emplace_back(distance(from, to), before, now);
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [apart, before, now] : pairs) {
            pair(before, now);
        }
    }

    const Revisions* boards_;
    std::array<const Board*, 2> both_;
    Group left_;
    std::array<std::vector<bool>, 2> taken_;
    std::vector<Match> matches_;
};

std::string nets_key(const Part& part, const Board& board) {
    std::vector<std::pair<std::string_view, std::string_view>> nets;
    nets.reserve(part.pads.size());
    for (const Pad& pad : part.pads) {
        nets.emplace_back(pad.number, board.nets[pad.net]);
    }
    std::ranges::sort(nets);
    std::string key;
    for (const auto& [number, net] : nets) {
        key += key_from({number, net});
    }
    return key;
}

} // namespace

std::vector<Match> match_parts(const Revisions& boards) {
    const auto spot = [&](const Part& part) {
        const auto [x, y] = boards.cell_of(boards.place_of(part));
        return key_from({std::to_string(x), std::to_string(y), part.side == Side::back ? "b" : ""});
    };
    const auto identified = [](const Part& part, std::string_view also) {
        return part.id.empty() ? "" : key_from({part.id, also});
    };
    // Where a format has no identifiers, only likeness shows that a part was renumbered.
    const auto wired = [](const Part& part, const Board& board, std::string_view also) {
        const bool has_net =
            std::ranges::any_of(part.pads, [](const Pad& pad) { return pad.net != no_net; });
        return part.id.empty() && has_net ? key_from({part.footprint, nets_key(part, board), also})
                                          : "";
    };
    // From the surest sign to the weakest. Some tools deal out identifiers anew on each export,
    // so one counts against the reference only together with the footprint.
    const std::initializer_list<KeyOf> keys{
        [&](const Part& part, const Board&) {
            return key_from({part.id, part.reference, part.footprint, spot(part)});
        },
        [&](const Part& part, const Board&) { return identified(part, part.reference); },
        [&](const Part& part, const Board&) {
            return identified(part, key_from({part.footprint, spot(part)}));
        },
        [&](const Part& part, const Board&) {
            return has_reference(part) ? key_from({part.reference, spot(part)}) : "";
        },
        [&](const Part& part, const Board& board) {
            return key_from({part.footprint, part.value, spot(part), nets_key(part, board)});
        },
        [&](const Part& part, const Board& board) { return wired(part, board, spot(part)); },
        [&](const Part& part, const Board&) { return identified(part, part.footprint); },
        [&](const Part& part, const Board&) {
            return key_from({part.reference, part.footprint});
        },
        [&](const Part& part, const Board&) { return has_reference(part) ? part.reference : ""; },
        [&](const Part& part, const Board&) { return identified(part, ""); },
        [&](const Part& part, const Board&) {
            return key_from({part.footprint, part.value, spot(part)});
        },
        [&](const Part& part, const Board&) {
            return part.id.empty() ? key_from({part.footprint, spot(part)}) : "";
        },
        [&](const Part& part, const Board& board) { return wired(part, board, part.value); },
    };
    Matcher matcher(boards);
    for (const KeyOf& key : keys) {
        matcher.pair_by(key);
    }
    return std::move(matcher).matches();
}

} // namespace pcbx::compare
