// The sectors of a compound file, and the tables that chain them into streams.
#pragma once

#include "syntax/bytes.h"

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::altium {

/// This number and those above it name no sector or directory entry.
inline constexpr std::uint32_t first_marker = 0xFFFFFFFA;

/// Each sector is given out once, so no file can cause more work than its size.
class Sectors {
public:
    /// `file` must outlive this. Throws if its header is damaged.
    explicit Sectors(std::string_view file);

    /// The directory's entries, each knowing its offset in the file.
    [[nodiscard]] std::vector<Bytes> take_directory();
    /// Of a stream's entry. Nothing if a sector is missing or belongs to another stream. The view
    /// lasts as long as this.
    [[nodiscard]] std::optional<std::string_view> take_stream(const Bytes& entry,
                                                              const Bytes& root);

private:
    /// Equal pieces of some bytes, and a table that gives the piece after each.
    struct Chains {
        std::string_view bytes;
        std::size_t piece_size = 0;
        std::vector<std::string_view> table; ///< In sectors.
        std::vector<bool> taken;
    };

    [[nodiscard]] Bytes sector_at(std::size_t index) const;
    [[nodiscard]] std::uint32_t after(const Chains& chains, std::uint32_t piece) const;
    [[nodiscard]] std::vector<Bytes> take_sectors(std::uint32_t first, std::string_view what);
    [[nodiscard]] std::optional<std::string_view> take(Chains& chains, const Bytes& entry);

    Bytes file_;
    Chains large_;
    std::optional<Chains> small_; ///< Short streams lie in the root's, in pieces of 64 bytes.
    std::deque<std::string> joined_;
};

} // namespace pcbx::altium
