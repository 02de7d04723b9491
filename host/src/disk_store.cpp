// The stores of a file and of a folder on disk.
#include "store.h"

#include <pcbx/support/encoding.h>

#include <platform/files.h>

#include <algorithm>

namespace pcbx::host {
namespace {

namespace fs = std::filesystem;

class OneFileStore final : public Store {
public:
    OneFileStore(Input input, Allowance& allowance)
        : Store(allowance, 0), input_(std::move(input)) {}

    const Listing& list(const std::string& /*folder*/) override { return nothing_; }
    std::string_view stored_bytes(const std::string& /*name*/) override { return input_.bytes(); }
    std::string stored_head(const std::string& /*name*/) override {
        return std::string(input_.bytes().substr(0, Archive::head_bytes));
    }
    Place place_of(const std::string& /*name*/) override { return {.file = input_.name}; }
    fs::path path_of(const std::string& /*name*/) override { return input_.path; }
    std::optional<std::time_t> time_of(const std::string& /*name*/) override {
        return input_.modified;
    }

private:
    Input input_;
    Listing nothing_;
};

/// Every name is looked up in a listing, so that neither ".." nor a link leads out of the folder.
class FolderStore final : public Store {
public:
    FolderStore(fs::path top, Allowance& allowance) : Store(allowance, 0), top_(std::move(top)) {}

    const Listing& list(const std::string& folder) override {
        if (const auto known = listings_.find(folder); known != listings_.end()) {
            return known->second;
        }
        // From the top down, as a name from a file may have any number of steps.
        const Listing* listing = &listing_of("");
        for (std::size_t start = 0, end = 0; start < folder.size(); start = end) {
            end = std::min(folder.find('/', start), folder.size() - 1) + 1;
            const auto step = listing->entries.find(folder.substr(start, end - start));
            if (step == listing->entries.end() || step->second.kind != EntryKind::folder) {
                return nothing_;
            }
            listing = &listing_of(folder.substr(0, end));
        }
        return *listing;
    }

    std::string_view stored_bytes(const std::string& name) override {
        if (const auto known = inputs_.find(name); known != inputs_.end()) {
            return known->second.bytes();
        }
        Input input = allowance().load(path_of(name));
        allowance().loaded_bytes += input.size;
        if (const std::uint64_t limit = allowance().limits.max_input_bytes;
            allowance().loaded_bytes > limit) {
            throw Error("the design's files are larger than " + std::to_string(limit) +
                            " bytes together; --max-input-bytes raises the limit",
                        place_of(name));
        }
        newest_ = std::max(newest_, input.modified);
        return inputs_.emplace(name, std::move(input)).first->second.bytes();
    }

    std::string stored_head(const std::string& name) override {
        const fs::path path = path_of(name);
        std::string head(Archive::head_bytes, '\0');
        head.resize(platform::InputFile(path, path).read(head.data(), head.size()));
        return head;
    }

    Place place_of(const std::string& name) override { return {.file = path_of(name)}; }

    fs::path path_of(const std::string& name) override {
        std::string path;
        for (std::size_t start = 0, end = 0; start < name.size(); start = end) {
            end = std::min(name.find('/', start), name.size() - 1) + 1;
            const auto listing = listings_.find(name.substr(0, start));
            std::string step = name.substr(start, end - start);
            if (listing == listings_.end()) {
                path += name.substr(start);
                break;
            }
            const auto entry = listing->second.entries.find(step);
            const bool differs =
                entry != listing->second.entries.end() && !entry->second.on_disk.empty();
            path += differs ? entry->second.on_disk : step;
        }
        path.resize(path.size() - (path.ends_with('/') ? 1 : 0));
        return path.empty() ? top_ : top_ / path;
    }

    std::optional<std::time_t> time_of(const std::string& /*name*/) override { return newest_; }

    void release() override {
        Store::release();
        drop_unpacked();
        inputs_.clear();
        allowance().unpacking = UnpackLimit(allowance().limits);
        allowance().loaded_bytes = 0;
    }

private:
    [[nodiscard]] static fs::path or_here(const fs::path& path) {
        return path.empty() ? "." : path;
    }

    [[nodiscard]] bool stays_inside(const fs::path& link) const {
        std::error_code ignored;
        const fs::path top = fs::canonical(or_here(top_), ignored);
        return !top.empty() &&
               std::ranges::mismatch(top, fs::canonical(link, ignored)).in1 == top.end();
    }

    [[nodiscard]] std::optional<EntryKind> kind_of(const fs::directory_entry& entry) const {
        std::error_code ignored;
        const bool is_link = entry.is_symlink(ignored);
        if (entry.is_directory(ignored)) {
            return is_link ? EntryKind::link_to_folder : EntryKind::folder;
        }
        if (!entry.is_regular_file(ignored) || entry.path().filename().native().starts_with("._")) {
            return std::nullopt;
        }
        return !is_link || stays_inside(entry) ? EntryKind::file : EntryKind::link_to_outside_file;
    }

    const Listing& listing_of(const std::string& folder) {
        const auto [place, is_new] = listings_.try_emplace(folder);
        Listing& listing = place->second;
        if (!is_new) {
            return listing;
        }
        std::error_code failure;
        for (fs::directory_iterator entry(or_here(path_of(folder)), failure), end;
             !failure && entry != end; entry.increment(failure)) {
            if (const std::optional<EntryKind> kind = kind_of(*entry)) {
                const bool is_folder =
                    kind == EntryKind::folder || kind == EntryKind::link_to_folder;
                const std::string on_disk =
                    entry->path().filename().native() + (is_folder ? "/" : "");
                const std::string name = to_utf8(on_disk);
                listing.entries.emplace(name,
                                        Listing::Entry{*kind, name == on_disk ? "" : on_disk});
            }
        }
        listing.entries.erase("__MACOSX/");
        if (failure) {
            listing.failure = "cannot list the folder: " + failure.message();
        }
        return listing;
    }

    fs::path top_;
    std::map<std::string, Listing> listings_;
    Listing nothing_;
    std::map<std::string, Input> inputs_;
    std::optional<std::time_t> newest_;
};

} // namespace

std::unique_ptr<Store> store_of(Input input, Allowance& allowance) {
    return std::make_unique<OneFileStore>(std::move(input), allowance);
}

std::unique_ptr<Store> store_of_folder(const fs::path& folder, Allowance& allowance) {
    return std::make_unique<FolderStore>(folder, allowance);
}

} // namespace pcbx::host
