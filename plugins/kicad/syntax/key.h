// Words as integers, so that a keyword can be a case label.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace pcbx::kicad {

/// A word of up to eight bytes is its own key; a longer one is hashed.
using Key = std::uint64_t;

constexpr Key key_of(std::string_view word) {
    Key key = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
        key *= i % 8 == 0 ? 0x9E3779B97F4A7C15U : 1;
        key ^= Key{static_cast<unsigned char>(word[i])} << (i % 8 * 8);
    }
    return key;
}

/// The same, for a word after which eight bytes can be read.
inline Key key_of_padded(std::string_view word) {
    if constexpr (std::endian::native != std::endian::little) {
        return key_of(word);
    }
    Key key = 0;
    Key bytes = 0;
    for (; word.size() > 8; word.remove_prefix(8)) {
        std::memcpy(&bytes, word.data(), 8);
        key = (key ^ bytes) * 0x9E3779B97F4A7C15U;
    }
    std::memcpy(&bytes, word.data(), 8);
    return word.empty() ? 0 : key ^ (bytes & ~Key{0} >> (64 - word.size() * 8));
}

consteval Key operator""_key(const char* word, std::size_t size) { return key_of({word, size}); }

} // namespace pcbx::kicad
