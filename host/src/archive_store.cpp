// The store of a zip or tar file.
#include "store.h"

#include <algorithm>
#include <utility>

namespace pcbx::host {
namespace {

constexpr std::uint64_t max_archive_depth = 8;
constexpr std::uint64_t max_folder_depth = 32;

class ArchiveStore final : public Store {
public:
    ArchiveStore(std::string_view bytes, Store& outer, const std::string& name, std::uint64_t depth)
        : Store(outer.allowance(), depth), archive_(bytes, outer.allowance().unpacking),
          origin_(outer.place_of(name)), time_(outer.time_of(name)) {
        // An inner archive counts for the work of looking into it, or zips of zips would multiply.
        constexpr std::uint64_t inner_archive_bytes = 256U << 10U;
        std::uint64_t listed_bytes = depth > 1 ? inner_archive_bytes : 0;
        for (const std::string& member : archive_.members()) {
            if (std::cmp_greater(std::ranges::count(member, '/'), max_folder_depth)) {
                throw Error("the archive's folders are nested more than " +
                            std::to_string(max_folder_depth) + " deep");
            }
            listed_bytes += add(member);
            // The list of the outer one is free while it is short.
            if (constexpr std::uint64_t free_bytes = 1U << 20U;
                depth > 1 || listed_bytes > free_bytes) {
                allowance().unpacking.charge(std::exchange(listed_bytes, 0), {});
            }
        }
    }

    const Listing& list(const std::string& folder) override {
        const auto found = listings_.find(folder);
        return found != listings_.end() ? found->second : nothing_;
    }

    std::string_view stored_bytes(const std::string& name) override {
        try {
            return archive_.read(name);
        } catch (const Error& failure) {
            throw Error(failure.what(), place_of(name));
        }
    }

    std::string stored_head(const std::string& name) override { return archive_.head(name); }

    Place place_of(const std::string& name) override {
        return placed_in(origin_, {.member = name.substr(0, name.find_last_not_of('/') + 1)});
    }

    std::optional<std::time_t> time_of(const std::string& /*name*/) override { return time_; }

private:
    /// Lists the file and the folders that lead to it. Returns about what memory that takes.
    std::uint64_t add(std::string name) {
        constexpr std::uint64_t entry_bytes = 512;
        std::uint64_t bytes = 0;
        for (EntryKind kind = EntryKind::file; !name.empty(); kind = EntryKind::folder) {
            std::string folder = folder_of(name);
            if (!listings_[folder]
                     .entries.try_emplace(name.substr(folder.size()), Listing::Entry{kind})
                     .second) {
                break;
            }
            bytes += entry_bytes + 3 * name.size();
            name = std::move(folder);
        }
        return bytes;
    }

    Archive archive_;
    Place origin_;
    std::optional<std::time_t> time_;
    std::map<std::string, Listing> listings_;
    Listing nothing_;
};

} // namespace

std::unique_ptr<Store> store_of_archive(std::string_view bytes, Store& outer,
                                        const std::string& name, std::uint64_t depth) {
    const std::uint64_t most = std::min(max_archive_depth, outer.allowance().limits.max_nesting);
    if (depth > most) {
        throw Error("archives lie more than " + std::to_string(most) +
                    " deep inside each other; unpack the outer ones");
    }
    return std::make_unique<ArchiveStore>(bytes, outer, name, depth);
}

} // namespace pcbx::host
