#include "store.h"

#include <algorithm>
#include <vector>

namespace pcbx::host {

class Store::View final : public Files {
public:
    View(Store& store, std::string top) : store_(&store), top_(std::move(top)) {}

    [[nodiscard]] const std::vector<std::string>& names() override {
        if (!names_) {
            names_ = all_names();
        }
        return *names_;
    }

    [[nodiscard]] std::vector<std::string> names_in(std::string_view folder) override {
        const std::string start =
            std::string(folder) + (folder.empty() || folder.ends_with('/') ? "" : "/");
        std::vector<std::string> found;
        for (const auto& [name, entry] : store_->list(top_ + start).entries) {
            if (entry.kind == EntryKind::file) {
                found.push_back(start + name);
            }
        }
        return found;
    }

    [[nodiscard]] bool contains(std::string_view name) override {
        const Listing::Entry* const entry = store_->find(top_ + std::string(name));
        return entry != nullptr && entry->kind == EntryKind::file;
    }

    [[nodiscard]] std::string_view read(std::string_view name) override {
        return store_->read(existing(name));
    }

    [[nodiscard]] std::string head(std::string_view name) override {
        try {
            const std::string stored = store_->stored_head(existing(name));
            return is_compressed(stored) ? std::string(read(name).substr(0, Archive::head_bytes))
                                         : stored;
        } catch (const Error&) {
            return {};
        }
    }

    [[nodiscard]] Files* open(std::string_view name) override {
        Store* const inner = store_->open(existing(name));
        return inner != nullptr ? &inner->files("") : nullptr;
    }

    [[nodiscard]] Place place_of(std::string_view name) const override {
        return store_->place_of(top_ + std::string(name));
    }

private:
    [[nodiscard]] std::string existing(std::string_view name) {
        if (!contains(name)) {
            throw Error("there is no such file in the design", place_of(name));
        }
        return top_ + std::string(name);
    }

    [[nodiscard]] std::vector<std::string> all_names() const {
        std::vector<std::string> found;
        for (std::vector<std::string> pending{""}; !pending.empty();) {
            const std::string folder = std::move(pending.back());
            pending.pop_back();
            const Listing& listing = store_->list(top_ + folder);
            if (!listing.failure.empty()) {
                throw Error(listing.failure, place_of(folder));
            }
            for (const auto& [name, entry] : listing.entries) {
                if (entry.kind == EntryKind::file) {
                    found.push_back(folder + name);
                } else if (entry.kind == EntryKind::folder && !name.starts_with('.')) {
                    pending.push_back(folder + name);
                }
            }
        }
        std::ranges::sort(found);
        return found;
    }

    Store* store_;
    std::string top_;
    std::optional<std::vector<std::string>> names_;
};

Store::~Store() = default;

const Listing::Entry* Store::find(const std::string& name) {
    const std::string folder = folder_of(name);
    const Listing& listing = list(folder);
    const auto found = listing.entries.find(std::string_view(name).substr(folder.size()));
    return found != listing.entries.end() ? &found->second : nullptr;
}

std::string_view Store::read(const std::string& name) {
    const std::string_view stored = stored_bytes(name);
    if (!is_compressed(stored)) {
        return stored;
    }
    Unpacked& unpacked = unpacked_[name];
    if (unpacked.padded_bytes.empty() && !unpacked.failure) {
        try {
            unpacked.padded_bytes = decompressed(stored, allowance_->unpacking, place_of(name));
            unpacked.padded_bytes.append(input_padding, '\0');
        } catch (const Error&) {
            unpacked.failure = std::current_exception();
        }
    }
    if (unpacked.padded_bytes.empty()) {
        std::rethrow_exception(unpacked.failure);
    }
    return {unpacked.padded_bytes.data(), unpacked.padded_bytes.size() - input_padding};
}

Store* Store::open(const std::string& name) {
    const std::string_view bytes = read(name);
    if (!is_zip(bytes) && !is_tar(bytes)) {
        return nullptr;
    }
    Unpacked& unpacked = unpacked_[name];
    if (!unpacked.archive && !unpacked.failure) {
        try {
            unpacked.archive = store_of_archive(bytes, *this, name, depth_ + 1);
        } catch (const Error& failure) {
            unpacked.failure = std::make_exception_ptr(
                Error(failure.what(), placed_in(place_of(name), failure.diagnostic().place)));
        }
    }
    if (!unpacked.archive) {
        std::rethrow_exception(unpacked.failure);
    }
    return unpacked.archive.get();
}

Files& Store::files(const std::string& folder) {
    std::shared_ptr<Files>& view = views_[folder];
    if (!view) {
        view = std::make_shared<View>(*this, folder);
    }
    return *view;
}

std::string folder_of(std::string_view name) {
    name.remove_suffix(name.ends_with('/') ? 1 : 0);
    return std::string(name.substr(0, name.rfind('/') + 1));
}

Place placed_in(const Place& origin, Place place) {
    if (place.file.empty()) {
        place.file = origin.file;
        const bool both = !origin.member.empty() && !place.member.empty();
        place.member = origin.member + (both ? "/" : "") + place.member;
    }
    return place;
}

} // namespace pcbx::host
