#include <pcbx/diagnostic.h>
#include <pcbx/support/numbers.h>

#include <charconv>
#include <cmath>
#include <cstring>

namespace pcbx {
namespace {

/// Three digits, then how many of them are left without trailing zeros.
using Triple = std::array<char, 4>;

constexpr std::array<Triple, 1000> triples = [] {
    std::array<Triple, 1000> table{};
    for (int n = 0; n < 1000; ++n) {
        const int significant = n % 10 != 0 ? 3 : n % 100 != 0 ? 2 : n != 0 ? 1 : 0;
        table[n] = {static_cast<char>('0' + n / 100), static_cast<char>('0' + n / 10 % 10),
                    static_cast<char>('0' + n % 10), static_cast<char>(significant)};
    }
    return table;
}();

char* print_whole(char* out, std::uint64_t whole) {
    if (whole >= 999) {
        return std::to_chars(out, out + 20, whole).ptr;
    }
    const std::size_t zeros = (whole < 100 ? 1 : 0) + (whole < 10 ? 1 : 0);
    // This reads on into the next triple, which is why the last one is not used here.
    std::memcpy(out, reinterpret_cast<const char*>(triples.data()) + whole * sizeof(Triple) + zeros,
                sizeof(Triple));
    return out + 3 - zeros;
}

} // namespace

const char* scan_any_number(const char* begin, const char* end, double& value) {
    if (end - begin > 1 && begin[0] == '+' && begin[1] != '-') {
        ++begin;
    }
    const auto [stop, problem] = std::from_chars(begin, end, value);
    return problem == std::errc() && std::isfinite(value) ? stop : nullptr;
}

char* print_number(char* out, double value) {
    const double size = std::abs(value);
    if (!(size < 1e12)) {
        if (!std::isfinite(value)) {
            throw Error("a number in the output is not finite");
        }
        return std::to_chars(out, out + max_number_length, value).ptr;
    }
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and lround is a slow call.
    const auto millionths = static_cast<std::uint64_t>(static_cast<std::int64_t>(size * 1e6 + 0.5));
    *out = '-';
    out += value < 0 && millionths != 0 ? 1 : 0;
    out = print_whole(out, millionths / 1'000'000);

    const auto fraction = static_cast<std::uint32_t>(millionths % 1'000'000);
    const Triple& high = triples[fraction / 1000];
    const Triple& low = triples[fraction % 1000];
    *out = '.';
    std::memcpy(out + 1, high.data(), sizeof(Triple));
    std::memcpy(out + 4, low.data(), sizeof(Triple));
    const int decimals = low[3] != 0 ? 3 + low[3] : high[3];
    return out + decimals + (decimals != 0 ? 1 : 0);
}

std::string number_text(double value) {
    std::array<char, max_number_length> buffer{};
    return {buffer.data(), print_number(buffer.data(), value)};
}

} // namespace pcbx
