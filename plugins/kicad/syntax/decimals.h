// Reads the numbers that make up most of a board, eight bytes at a time. A loop over their digits
// would spend its time on wrong guesses at where they end.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace pcbx::kicad {

/// The digits at the start of eight bytes.
class DigitRun {
public:
    [[gnu::always_inline]] explicit DigitRun(const char* at) {
        std::memcpy(&values_, at, sizeof values_);
        values_ ^= each_byte * '0';
        const std::uint64_t others = (values_ | (values_ + each_byte * 6)) & each_byte * 0xF0;
        count_ = static_cast<unsigned>(std::countr_zero(others)) / 8;
    }

    [[nodiscard]] unsigned count() const { return count_; }
    /// These need a count of 1 to 7.
    [[nodiscard, gnu::always_inline]] std::uint64_t as_whole() const {
        return summed(values_ << (64 - 8 * count_));
    }
    [[nodiscard, gnu::always_inline]] std::uint64_t as_eight_decimals() const {
        return summed(values_ & ~(~std::uint64_t{0} << 8 * count_));
    }

private:
    static constexpr std::uint64_t each_byte = 0x0101010101010101;

    /// Joins digits to pairs, pairs to fours, and fours to the number.
    [[gnu::always_inline]] static std::uint64_t summed(std::uint64_t digits) {
        digits = (digits * 10 + (digits >> 8U)) & 0x00FF00FF00FF00FF;
        digits = (digits * 100 + (digits >> 16U)) & 0x0000FFFF0000FFFF;
        return (digits * 10000 + (digits >> 32U)) & 0xFFFFFFFF;
    }

    std::uint64_t values_ = 0;
    unsigned count_ = 0;
};

/// As scan_number, in padded text, for up to five digits and seven decimals. It returns null for
/// any other number, and stops before an exponent.
[[gnu::always_inline]] inline const char* scan_short_decimal(const char* at, double& value) {
    const bool negative = *at == '-';
    at += negative ? 1 : 0;
    const DigitRun whole(at);
    if (whole.count() - 1 >= 5 || std::endian::native != std::endian::little) {
        return nullptr;
    }
    at += whole.count();
    std::uint64_t scaled = whole.as_whole() * 100'000'000;
    if (*at == '.') {
        const DigitRun decimals(at + 1);
        if (decimals.count() - 1 >= 7) {
            return nullptr;
        }
        at += 1 + decimals.count();
        scaled += decimals.as_eight_decimals();
    }
    // Both are exact as doubles, so the one division rounds correctly.
    value = static_cast<double>(static_cast<std::int64_t>(scaled)) / (negative ? -1e8 : 1e8);
    return at;
}

} // namespace pcbx::kicad
