#include "connections.h"

#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string_view>
#include <tuple>
#include <unordered_set>
#include <utility>

namespace pcbx::compare {
namespace {

struct KeyedPad {
    std::string_view number;
    Cell cell;
    const Pad* pad;
};

std::vector<KeyedPad> sorted_pads(const Revisions& boards, const Part& part) {
    const Placement into_part =
        (boards.same_format() ? Placement(part.position, part.angle, part.side == Side::back)
                              : Placement(boards.place_of(part), 0))
            .inverse();
    std::vector<KeyedPad> pads;
    pads.reserve(part.pads.size());
    for (const Pad& pad : part.pads) {
        pads.push_back({pad.number, boards.cell_of(into_part(pad.position)), &pad});
    }
    // A pad on each side may share a number and a place.
    const auto order = [&](const KeyedPad& keyed) {
        const std::vector<Land>& lands = keyed.pad->lands;
        const bool is_on_parts_side =
            !lands.empty() && (part.side == Side::back ? lands[0].back : lands[0].front);
        return std::tuple(keyed.number, keyed.cell, keyed.pad->hole.has_value(), is_on_parts_side);
    };
    std::ranges::stable_sort(pads, {}, order);
    return pads;
}

std::vector<bool> nets_that_join(const Board& board) {
    std::vector<bool> is_used(board.nets.size());
    std::vector<bool> joins(board.nets.size());
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            joins[pad.net] = is_used[pad.net];
            is_used[pad.net] = true;
        }
    }
    joins[no_net] = false;
    return joins;
}

bool alteration_less(const Alteration& a, const Alteration& b) {
    if (a.name != b.name) {
        return natural_less(a.name, b.name);
    }
    return a.before != b.before ? natural_less(a.before, b.before) : a.after < b.after;
}

} // namespace

std::vector<PadMatch> match_pads(const Revisions& boards, Match match) {
    const std::vector<KeyedPad> before = sorted_pads(boards, boards.before.parts[match.before]);
    const std::vector<KeyedPad> now = sorted_pads(boards, boards.now.parts[match.now]);
    std::vector<PadMatch> pads;
    pads.reserve(now.size());
    for (std::size_t i = 0, j = 0; i < before.size() && j < now.size();) {
        const int order = before[i].number.compare(now[j].number);
        if (order == 0) {
            pads.push_back({before[i].pad, now[j].pad});
        }
        i += order <= 0 ? 1 : 0;
        j += order >= 0 ? 1 : 0;
    }
    return pads;
}

NetMapping::NetMapping(const Revisions& boards, const std::vector<std::vector<PadMatch>>& pads)
    : boards_(&boards), successors_(boards.before.nets.size(), no_net),
      joined_before_(nets_that_join(boards.before)), joins_now_(nets_that_join(boards.now)) {
    std::vector<std::pair<NetId, NetId>> links;
    for (const std::vector<PadMatch>& of_part : pads) {
        for (const PadMatch pad : of_part) {
            if (pad.before->net != no_net && pad.now->net != no_net) {
                links.emplace_back(pad.before->net, pad.now->net);
            }
        }
    }
    std::ranges::sort(links);
    const std::unordered_set<std::string_view> names_now(boards.now.nets.begin(),
                                                         boards.now.nets.end());
    std::vector<std::pair<std::size_t, std::pair<NetId, NetId>>> claims;
    for (auto first = links.begin(); first != links.end();) {
        const auto last = std::upper_bound(first, links.end(), *first);
        const auto shared = static_cast<std::size_t>(last - first);
        // A net that keeps its name is the same one unless far more of its pads went elsewhere.
        const bool same_name = boards.before.nets[first->first] == boards.now.nets[first->second];
        // One pad that goes over to another net renames nothing.
        if (same_name || shared > 1 || !names_now.contains(boards.before.nets[first->first])) {
            claims.emplace_back(same_name ? shared * 2 + 1 : shared, *first);
        }
        first = last;
    }
    std::ranges::stable_sort(claims, std::greater(), [](const auto& claim) { return claim.first; });
    std::vector<bool> is_claimed(boards.now.nets.size());
    for (const auto& claim : claims) {
        const auto [before, now] = claim.second;
        if (successors_[before] == no_net && !is_claimed[now]) {
            successors_[before] = now;
            is_claimed[now] = true;
        }
    }
}

bool NetMapping::is_reconnected(NetId before, NetId now) const {
    if (!joined_before_[before] && !joins_now_[now]) {
        return false;
    }
    if (now == no_net || successors_[before] != now) {
        return true;
    }
    return joined_before_[before] != joins_now_[now] &&
           boards_->before.nets[before] != boards_->now.nets[now];
}

std::vector<Alteration> NetMapping::reconnected(const std::vector<PadMatch>& pads) const {
    std::vector<Alteration> result;
    for (const PadMatch pad : pads) {
        if (is_reconnected(pad.before->net, pad.now->net)) {
            result.push_back({pad.now->number, boards_->before.nets[pad.before->net],
                              boards_->now.nets[pad.now->net]});
        }
    }
    std::ranges::stable_sort(result, alteration_less);
    result.erase(std::unique(result.begin(), result.end()), result.end());
    return result;
}

std::vector<Alteration> NetMapping::renamed() const {
    std::vector<Alteration> result;
    for (NetId before = 0; before < successors_.size(); ++before) {
        const NetId now = successors_[before];
        if (joined_before_[before] && joins_now_[now] &&
            boards_->before.nets[before] != boards_->now.nets[now]) {
            result.push_back({"", boards_->before.nets[before], boards_->now.nets[now]});
        }
    }
    std::ranges::stable_sort(result, alteration_less);
    return result;
}

} // namespace pcbx::compare
