#include <pcbx/support/tally.h>

#include <utility>

namespace pcbx {

void Tally::add(const std::string& cause, std::function<Place()> where, std::size_t count) {
    // Causes can quote the file, and finding each one's line takes a pass over it.
    constexpr std::size_t most_causes = 20;
    const bool listed = entries_.size() < most_causes || entries_.contains(cause);
    Entry& entry = entries_[listed ? cause : "more was left out"];
    if (entry.count == 0) {
        entry.where = std::move(where);
    }
    entry.count += count;
}

void Tally::report(Context& context) const {
    for (const auto& [cause, entry] : entries_) {
        context.warn_as(name_,
                        entry.count > 1 ? cause + " (" + std::to_string(entry.count) + " in all)"
                                        : cause,
                        entry.where ? entry.where() : Place{});
    }
}

} // namespace pcbx
