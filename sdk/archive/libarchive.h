// One pass over an archive with libarchive, which is loaded on first use.
#pragma once

#include <pcbx/diagnostic.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

struct archive;
struct archive_entry;

namespace pcbx {

enum class Packing : std::uint8_t { zip, tar, unix_compress };

struct ArchiveEntry {
    std::string name;    ///< As stored. Empty for what is neither a file nor a hard link.
    std::string same_as; ///< The earlier entry that a hard link stands for.
    std::uint64_t stated_size = 0;
    bool encrypted = false;
};

class ArchivePass {
public:
    /// `bytes` must outlive this.
    ArchivePass(std::string_view bytes, Packing packing);

    /// Moves to the next entry. False at the end. Throws if the archive is damaged.
    bool next();
    [[nodiscard]] ArchiveEntry entry() const;
    /// How many entries have been moved to.
    [[nodiscard]] std::size_t count() const { return count_; }
    /// More of the entry's bytes; none at their end. Throws about `place` if they are damaged.
    [[nodiscard]] std::string_view read(std::span<char> buffer, const Place& place);

private:
    [[nodiscard]] std::string cause() const;
    [[nodiscard]] Error damage() const;
    [[nodiscard]] std::string_view name_in_zip_header() const;

    std::string_view bytes_;
    Packing packing_;
    std::unique_ptr<archive, int (*)(archive*)> handle_;
    archive_entry* entry_ = nullptr;
    std::size_t count_ = 0;
};

} // namespace pcbx
