// Finds the ends of things in S-expression text, many bytes at a time where the processor can.
// The text is followed by `input_padding` zero bytes, and a zero byte ends every search.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace pcbx::kicad {

constexpr bool is_blank(char c) { return static_cast<unsigned char>(c - 1) < ' '; }

/// A word that is not quoted runs to a blank or a parenthesis, whatever else it holds.
constexpr bool ends_word(char c) {
    return static_cast<unsigned char>(c) <= ' ' || c == '(' || c == ')';
}

#ifdef __SSE2__
inline __m128i load_16(const char* at) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
}
inline __m128i equal_to(__m128i bytes, char c) { return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(c)); }
inline __m128i at_most(__m128i bytes, char c) {
    return _mm_cmpeq_epi8(_mm_min_epu8(bytes, _mm_set1_epi8(c)), bytes);
}

template <typename Matches>
[[gnu::always_inline]] inline const char* find_byte(const char* at, Matches matches) {
    for (;; at += 16) {
        if (const auto found = static_cast<unsigned>(_mm_movemask_epi8(matches(load_16(at))))) {
            return at + std::countr_zero(found);
        }
    }
}
#endif

[[gnu::always_inline]] inline const char* after_blanks(const char* at) {
    at += *at == ' ' ? 1 : 0;
#ifdef __SSE2__
    return !is_blank(*at) ? at : find_byte(at, [](__m128i bytes) {
        return equal_to(at_most(_mm_sub_epi8(bytes, _mm_set1_epi8(1)), ' ' - 1), 0);
    });
#else
    while (is_blank(*at)) {
        ++at;
    }
    return at;
#endif
}

[[gnu::always_inline]] inline const char* end_of_word(const char* at) {
#ifdef __SSE2__
    return find_byte(at, [](__m128i bytes) {
        return _mm_or_si128(at_most(bytes, ' '),
                            equal_to(_mm_or_si128(bytes, _mm_set1_epi8(1)), ')'));
    });
#else
    while (!ends_word(*at)) {
        ++at;
    }
    return at;
#endif
}

/// From inside a quoted string to its closing quote, or to a zero byte.
inline const char* end_of_string(const char* at) {
    while (true) {
#ifdef __SSE2__
        at = find_byte(at, [](__m128i bytes) {
            return _mm_or_si128(_mm_or_si128(equal_to(bytes, '"'), equal_to(bytes, '\\')),
                                equal_to(bytes, 0));
        });
#endif
        if (*at == '"' || *at == 0) {
            return at;
        }
        at += *at == '\\' && at[1] != 0 ? 2 : 1;
    }
}

/// The next "(" that has `indent` characters, at most 16, between it and a line feed; or a zero
/// byte.
inline const char* next_indented_list(const char* at, std::size_t indent) {
#ifdef __SSE2__
    for (;; at += 16) {
        const __m128i bytes = load_16(at);
        const __m128i found =
            _mm_and_si128(equal_to(bytes, '\n'), equal_to(load_16(at + indent + 1), '('));
        if (_mm_movemask_epi8(_mm_or_si128(found, equal_to(bytes, 0))) != 0) {
            break;
        }
    }
#endif
    while (*at != 0 && (*at != '\n' || at[indent + 1] != '(')) {
        ++at;
    }
    return *at == 0 ? at : at + indent + 1;
}

/// From inside a list to its closing parenthesis. It stops short at a zero byte, and at the opening
/// parenthesis that is more than `max_depth` deep.
using ListSkipper = const char* (*)(const char* at, std::uint64_t max_depth);

/// Those that this processor can run, from the portable one to the fastest.
std::vector<ListSkipper> list_skippers();

} // namespace pcbx::kicad
