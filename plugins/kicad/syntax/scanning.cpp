#include "syntax/scanning.h"

#ifdef __SSE2__
#include <immintrin.h>
#endif

namespace pcbx::kicad {
namespace {

/// A quote inside a word, as in 0.1", opens no string. Returns where to go on, or a zero byte.
const char* after_quote(const char* quote) {
    if (!ends_word(quote[-1])) {
        return quote + 1;
    }
    const char* const end = end_of_string(quote + 1);
    return *end == 0 ? end : end + 1;
}

const char* skip_list_portably(const char* at, std::uint64_t max_depth) {
    for (std::uint64_t depth = 1; *at != 0; at = *at == '"' ? after_quote(at) : at + 1) {
        depth = *at == '(' ? depth + 1 : *at == ')' ? depth - 1 : depth;
        if (depth == 0 || (*at == '(' && depth > max_depth)) {
            break;
        }
    }
    return at;
}

#ifdef __SSE2__
/// A bit for each of 64 bytes.
struct Marks {
    std::uint64_t opens = 0;
    std::uint64_t closes = 0;
    std::uint64_t stops = 0; ///< Quotes and zero bytes.
};

template <Marks (*Mark)(const char*)>
[[gnu::always_inline]] inline const char* skip_list_by_blocks(const char* at,
                                                              std::uint64_t max_depth) {
    std::uint64_t depth = 1;
    while (true) {
        const Marks marks = Mark(at);
        const std::uint64_t before_stop = (marks.stops - 1) & ~marks.stops;
        const std::uint64_t opens = marks.opens & before_stop;
        const std::uint64_t closes = marks.closes & before_stop;
        // The carry of this sum runs from each "(" to the next parenthesis. A ")" that it reaches
        // closes a list of this block, so only the others can end ours.
        const std::uint64_t unpaired = closes & ~(~(opens | closes) + (opens << 1U));
        const auto opened = static_cast<std::uint64_t>(std::popcount(opens));
        if (static_cast<std::uint64_t>(std::popcount(unpaired)) < depth &&
            depth + opened <= max_depth) {
            depth = depth + opened - static_cast<std::uint64_t>(std::popcount(closes));
        } else {
            for (std::uint64_t rest = opens | closes; rest != 0; rest &= rest - 1) {
                const char* const parenthesis = at + std::countr_zero(rest);
                if (*parenthesis == ')' ? --depth == 0 : ++depth > max_depth) {
                    return parenthesis;
                }
            }
        }
        if (marks.stops == 0) {
            at += 64;
            continue;
        }
        at += std::countr_zero(marks.stops);
        if (*at == 0) {
            return at;
        }
        at = after_quote(at);
    }
}

inline Marks mark_with_sse2(const char* at) {
    Marks marks;
    for (unsigned i = 0; i < 64; i += 16) {
        const __m128i bytes = load_16(at + i);
        const auto bits = [&](char c) {
            return static_cast<std::uint64_t>(_mm_movemask_epi8(equal_to(bytes, c))) << i;
        };
        marks = {marks.opens | bits('('), marks.closes | bits(')'),
                 marks.stops | bits('"') | bits(0)};
    }
    return marks;
}

[[gnu::target("avx2")]] inline std::uint64_t bits_with_avx2(const char* at, char c) {
    const auto* const halves = reinterpret_cast<const __m256i*>(at);
    const __m256i wanted = _mm256_set1_epi8(c);
    const auto low = static_cast<std::uint32_t>(
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256(halves), wanted)));
    const auto high = static_cast<std::uint32_t>(
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256(halves + 1), wanted)));
    return std::uint64_t{high} << 32U | low;
}

[[gnu::target("avx2")]] inline Marks mark_with_avx2(const char* at) {
    return {bits_with_avx2(at, '('), bits_with_avx2(at, ')'),
            bits_with_avx2(at, '"') | bits_with_avx2(at, 0)};
}

const char* skip_list_with_sse2(const char* at, std::uint64_t max_depth) {
    return skip_list_by_blocks<mark_with_sse2>(at, max_depth);
}

[[gnu::target("avx2,bmi,popcnt"), gnu::flatten]] const char*
skip_list_with_avx2(const char* at, std::uint64_t max_depth) {
    return skip_list_by_blocks<mark_with_avx2>(at, max_depth);
}
#endif

} // namespace

std::vector<ListSkipper> list_skippers() {
    std::vector<ListSkipper> skippers{skip_list_portably};
#ifdef __SSE2__
    skippers.push_back(skip_list_with_sse2);
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi")) {
        skippers.push_back(skip_list_with_avx2);
    }
#endif
    return skippers;
}

} // namespace pcbx::kicad
