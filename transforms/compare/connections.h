// Tells pads that were connected anew from nets that were only renamed.
#pragma once

#include "revisions.h"

#include <pcbx/support/changes.h>

#include <vector>

namespace pcbx::compare {

struct PadMatch {
    const Pad* before;
    const Pad* now;
};

/// Pads of the same number. Several of one number are paired by their places in the part.
[[nodiscard]] std::vector<PadMatch> match_pads(const Revisions& boards, Match match);

/// Each earlier net is taken to have become the later one that has most of its pads.
class NetMapping {
public:
    NetMapping(const Revisions& boards, const std::vector<std::vector<PadMatch>>& pads);

    [[nodiscard]] std::vector<Alteration> reconnected(const std::vector<PadMatch>& pads) const;
    [[nodiscard]] std::vector<Alteration> renamed() const;

private:
    [[nodiscard]] bool is_reconnected(NetId before, NetId now) const;

    const Revisions* boards_;
    std::vector<NetId> successors_;
    // Whether a net joins two pads. Tools name the net of a lone pad, or not, as they like.
    std::vector<bool> joined_before_;
    std::vector<bool> joins_now_;
};

} // namespace pcbx::compare
