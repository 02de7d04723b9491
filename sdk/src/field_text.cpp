#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx {

std::string bare_name(std::string_view name) {
    std::string bare = lower_case(name);
    std::erase_if(bare, [](char c) {
        return static_cast<unsigned char>(c) < 0x80 && !is_digit(c) && (c < 'a' || c > 'z');
    });
    return bare;
}

std::string_view prefix_of(std::string_view reference) {
    return reference.substr(0, reference.find_first_of("0123456789"));
}

bool is_blank(std::string_view value) {
    constexpr auto placeholders = std::to_array<std::string_view>(
        {"", "\u2013", "\u2014", "na", "none", "null", "tbd", "unknown"});
    return std::ranges::count(placeholders, bare_name(value)) != 0;
}

} // namespace pcbx
