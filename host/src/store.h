// Where a design's files lie: on disk or in an archive. Readers see either as Files.
#pragma once

#include "input.h"

#include <pcbx/files.h>
#include <pcbx/support/archive.h>

#include <cstdint>
#include <ctime>
#include <exception>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::host {

/// What the stores of one design share.
struct Allowance {
    using Loader = std::function<Input(const std::filesystem::path&)>;

    Allowance(const Limits& given, Loader loader)
        : limits(given), load(std::move(loader)), unpacking(given) {}

    Limits limits;
    Loader load;
    UnpackLimit unpacking;
    std::uint64_t loaded_bytes = 0;
};

enum class EntryKind : std::uint8_t { file, folder, link_to_outside_file, link_to_folder };

struct Listing {
    struct Entry {
        EntryKind kind = EntryKind::file;
        std::string on_disk; ///< Its name there, if that is not UTF-8.
    };

    /// By their names within the folder. That of a folder ends in '/'.
    std::map<std::string, Entry, std::less<>> entries;
    std::string failure; ///< Why the folder could not be listed.
};

/// Names are UTF-8 and relative to the top, which is "". That of any other folder ends in '/'.
/// What has been read or opened lasts as long as the store, or until release().
class Store {
public:
    Store(Allowance& allowance, std::uint64_t depth) : allowance_(&allowance), depth_(depth) {}
    Store(const Store&) = delete;
    Store& operator=(const Store&) = delete;
    virtual ~Store();

    /// Empty if there is no such folder.
    [[nodiscard]] virtual const Listing& list(const std::string& folder) = 0;
    /// As they are stored, with `input_padding`.
    [[nodiscard]] virtual std::string_view stored_bytes(const std::string& name) = 0;
    [[nodiscard]] virtual std::string stored_head(const std::string& name) = 0;
    [[nodiscard]] virtual Place place_of(const std::string& name) = 0;
    /// Empty if it is not on disk.
    [[nodiscard]] virtual std::filesystem::path path_of(const std::string& /*name*/) { return {}; }
    /// For a folder, that of the newest file that was read.
    [[nodiscard]] virtual std::optional<std::time_t> time_of(const std::string& name) = 0;
    /// For a search, between designs. Ends all Files, and on disk also frees what has been read
    /// and starts the limits afresh.
    virtual void release() { views_.clear(); }

    /// Null if there is none.
    [[nodiscard]] const Listing::Entry* find(const std::string& name);
    /// With any compression undone.
    [[nodiscard]] std::string_view read(const std::string& name);
    /// Null if the file is no archive.
    [[nodiscard]] Store* open(const std::string& name);
    [[nodiscard]] Files& files(const std::string& folder);

    [[nodiscard]] Allowance& allowance() const { return *allowance_; }

protected:
    void drop_unpacked() { unpacked_.clear(); }

private:
    class View;
    struct Unpacked {
        std::string padded_bytes;
        std::unique_ptr<Store> archive;
        std::exception_ptr failure; ///< Each reader that asks gets it, for the work of one.
    };

    Allowance* allowance_;
    std::uint64_t depth_; ///< How many archives it lies in.
    std::map<std::string, Unpacked> unpacked_;
    std::map<std::string, std::shared_ptr<Files>> views_;
};

/// Holds just the file that the user named, as `only_file`.
[[nodiscard]] std::unique_ptr<Store> store_of(Input input, Allowance& allowance);
inline constexpr const char* only_file = "input";
[[nodiscard]] std::unique_ptr<Store> store_of_folder(const std::filesystem::path& folder,
                                                     Allowance& allowance);
/// `bytes` are those of the file `name` in `outer`.
[[nodiscard]] std::unique_ptr<Store> store_of_archive(std::string_view bytes, Store& outer,
                                                      const std::string& name, std::uint64_t depth);

/// The folder that a file or folder lies in.
[[nodiscard]] std::string folder_of(std::string_view name);
/// A place that a plugin gave, within the file or member `origin` unless it names a file itself.
[[nodiscard]] Place placed_in(const Place& origin, Place place);

} // namespace pcbx::host
