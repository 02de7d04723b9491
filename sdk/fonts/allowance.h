// Bounds what FreeType may spend on one font. It fails cleanly when a request is refused.
#pragma once

#include <freetype/freetype.h>
#include <freetype/ftsystem.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string>
#include <utility>

namespace pcbx {

/// Serves FreeType its memory and the font's bytes. Glyphs can be nested in glyphs many times
/// over, and each is a read, so counting reads bounds the time. Freed memory is not given back to
/// the count, which bounds the time of growing a buffer in small steps too.
class FontAllowance {
public:
    explicit FontAllowance(std::string bytes) : bytes_(std::move(bytes)) {
        stream_.size = bytes_.size();
        stream_.descriptor.pointer = this;
        stream_.read = read;
    }
    FontAllowance(const FontAllowance&) = delete;
    FontAllowance& operator=(const FontAllowance&) = delete;

    [[nodiscard]] FT_Memory memory() { return &memory_; }
    [[nodiscard]] FT_Stream stream() { return &stream_; }

private:
    bool spend(std::uint64_t bytes) {
        constexpr std::uint64_t cost_of_a_call = 256;
        left_ -= std::min(left_, bytes + cost_of_a_call);
        return left_ > 0;
    }

    // NOLINTBEGIN(cppcoreguidelines-no-malloc): FreeType's interface is that of malloc
    static void* reallocate(FT_Memory memory, long /*old_size*/, long size, void* block) {
        const auto bytes = static_cast<std::size_t>(size);
        return static_cast<FontAllowance*>(memory->user)->spend(bytes) ? std::realloc(block, bytes)
                                                                       : nullptr;
    }
    static void* allocate(FT_Memory memory, long size) {
        return reallocate(memory, 0, size, nullptr);
    }
    static void release(FT_Memory /*memory*/, void* block) { std::free(block); }
    // NOLINTEND(cppcoreguidelines-no-malloc)

    static unsigned long read(FT_Stream stream, unsigned long offset, unsigned char* buffer,
                              unsigned long count) {
        auto& self = *static_cast<FontAllowance*>(stream->descriptor.pointer);
        const bool allowed = offset <= self.bytes_.size() && self.spend(count);
        if (count == 0) { // A seek, which gives zero for success.
            return allowed ? 0 : 1;
        }
        return allowed ? self.bytes_.copy(reinterpret_cast<char*>(buffer), count, offset) : 0;
    }

    std::string bytes_;
    std::uint64_t left_ = std::uint64_t{64} << 20U;
    FT_MemoryRec_ memory_{this, allocate, release, reallocate};
    FT_StreamRec stream_{};
};

} // namespace pcbx
