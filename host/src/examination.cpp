#include "examination.h"

#include "search.h"

#include <algorithm>

namespace pcbx::host {
namespace {

/// A reader that bids for a zip of its own files chooses among them by its own options.
bool holds_own_file(Registry& registry, const Bid& bid, const std::vector<Subject>& designs) {
    return bid.reader != nullptr && !bid.for_files &&
           std::ranges::any_of(designs, [&](const Subject& design) {
               return !design.is_packed() &&
                      best_bid(registry, design, bid.reader).confidence >= Confidence::likely;
           });
}

/// The designs that the forced reader takes, if there are any, else the best. An export that gave
/// way to its design file comes second.
std::vector<Find> candidates(Registry& registry, const Survey& found, const Subject& top,
                             const LoadedPlugin* forced) {
    for (const Finding worst : {Finding::derived, Finding::passed_over}) {
        std::vector<Find> taken = found.finds;
        std::erase_if(taken, [&](const Find& find) {
            return forced == nullptr || find.finding > worst ||
                   best_bid(registry, {top.store, find.name}, forced).confidence <
                       Confidence::likely;
        });
        if (!taken.empty()) {
            return taken;
        }
    }
    return best_of(found, top.name);
}

} // namespace

Verdict examine(Registry& registry, const Subject& subject, const LoadedPlugin* forced) {
    if (forced != nullptr && !subject.is_packed()) {
        return {subject, {.reader = forced}};
    }
    Verdict verdict{subject, best_bid(registry, subject, forced)};
    Bid& bid = verdict.bid;
    const Confidence enough = forced != nullptr ? Confidence::possible
                              : bid.for_files   ? Confidence::certain
                                                : Confidence::likely;
    if (!subject.is_packed() || bid.confidence >= enough) {
        return verdict;
    }
    try {
        const Subject top = subject.inside();
        if (top.store == nullptr) {
            Verdict plain = examine(registry, {subject.store, subject.name, true}, forced);
            return plain.bid.reader == nullptr && bid.reader != nullptr ? verdict : plain;
        }
        const Survey found = survey(registry, top);
        for (const Find& find : candidates(registry, found, top, forced)) {
            if (find.name != top.name) {
                verdict.inside.push_back({top.store, find.name});
            }
        }
        verdict.is_own_archive = holds_own_file(registry, bid, verdict.inside);
        if (verdict.is_own_archive) {
            verdict.inside.clear();
        }
        if (!bid.unreadable && !verdict.is_own_archive && !found.failures.empty()) {
            bid.unreadable = found.failures.front();
        }
    } catch (const Error& failure) {
        bid.unreadable = failure;
    }
    if (forced != nullptr) {
        bid.reader = forced;
    }
    return verdict;
}

} // namespace pcbx::host
