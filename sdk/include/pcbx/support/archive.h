// Reads zip, tar and compressed files held in memory. Link pcbx::archive.
// A reader needs none of this for its own input, which it finds unpacked in Source::files.
#pragma once

#include <pcbx/context.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

/// These look at the first bytes only.
[[nodiscard]] bool is_zip(std::string_view bytes);
[[nodiscard]] bool is_tar(std::string_view bytes);
/// By gzip or Unix compress.
[[nodiscard]] bool is_compressed(std::string_view bytes);

/// Limits::max_unpacked_bytes, for archives that share it because one lies inside another.
class UnpackLimit {
public:
    explicit UnpackLimit(const Limits& limits) : limit_(limits.max_unpacked_bytes) {}

    [[nodiscard]] std::uint64_t room() const { return limit_ - used_; }
    /// Throws if there is no room for so many bytes.
    void require(std::uint64_t bytes, const Place& place) const;
    /// The same, and counts them.
    void charge(std::uint64_t bytes, const Place& place);
    /// Whether an archive may keep so many bytes that nobody has asked for yet. They are counted
    /// apart, against the same limit, so that they never cause a refusal.
    [[nodiscard]] bool allow_ahead(std::uint64_t bytes);

private:
    std::uint64_t limit_;
    std::uint64_t used_ = 0;
    std::uint64_t ahead_ = 0;
};

/// Undoes gzip or Unix compress. The result has room for `input_padding` more bytes.
[[nodiscard]] std::string decompressed(std::string_view bytes, UnpackLimit& limit,
                                       const Place& place = {});

/// A zip or an uncompressed tar file, for one thread at a time. Failures throw an Error, which
/// names the member if there is one.
class Archive {
public:
    /// `bytes` and `shared` must outlive this.
    Archive(std::string_view bytes, const Limits& limits);
    Archive(std::string_view bytes, UnpackLimit& shared);
    ~Archive();

    /// In the archive's order, as UTF-8 with '/' between folders. Left out are folders, symbolic
    /// links, repeats of a name, and the resource files that macOS adds.
    [[nodiscard]] const std::vector<std::string>& members() const;
    [[nodiscard]] bool contains(std::string_view member) const;

    /// The member's bytes, followed by `input_padding` zeros. They last as long as the archive.
    /// All that is unpacked counts towards Limits::max_unpacked_bytes, each member once.
    [[nodiscard]] std::string_view read(std::string_view member);
    /// Its first `head_bytes`, without unpacking the rest of a large one.
    [[nodiscard]] std::string head(std::string_view member);

    static constexpr std::size_t head_bytes = 4096;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// For Reader::probe: the members' names, or none if the bytes are not a sound zip.
[[nodiscard]] std::vector<std::string> zip_members(std::string_view bytes);

} // namespace pcbx
