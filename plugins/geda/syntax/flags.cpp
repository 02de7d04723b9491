#include "syntax/flags.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace pcbx::geda {
namespace {

std::uint32_t bit_named(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, Flag>, 11> named{{
        {"clearline", Flag::clear_line},
        {"square", Flag::square},
        {"hole", Flag::hole},
        {"hidename", Flag::hide_name},
        {"clearpoly", Flag::clear_polygon},
        {"fullpoly", Flag::full_polygon},
        {"onsolder", Flag::on_solder},
        {"auto", Flag::on_solder}, // The same bit, and how pcb spells it on an element's label.
        {"octagon", Flag::octagon},
        {"description", Flag::label_is_description},
        {"nameonpcb", Flag::label_is_name},
    }};
    for (const auto& [known, flag] : named) {
        if (name == known) {
            return static_cast<std::uint32_t>(flag);
        }
    }
    return 0;
}

unsigned leading_number(std::string_view text) {
    unsigned number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

Thermal thermal_lettered(char letter) {
    switch (letter) {
    case '+': return Thermal::upright;
    case 'S': return Thermal::solid;
    case 'X': return Thermal::rounded_diagonal;
    case 't': return Thermal::rounded_upright;
    default: return Thermal::diagonal;
    }
}

} // namespace

Flags::Flags(std::uint32_t number) : bits_(number & 0xFFFFU), thermals_{number >> 16U & 0xFFU} {}

Flags::Flags(std::string_view names) {
    while (!names.empty()) {
        std::size_t end = std::min(names.find_first_of(",("), names.size());
        const std::string_view name = trimmed(names.substr(0, end));
        if (end < names.size() && names[end] == '(') {
            const std::size_t list = end + 1;
            end = std::min(names.find(')', list), names.size());
            if (name == "thermal") {
                read_thermals(names.substr(list, end - list));
            }
        } else if (std::uint32_t number = 0; name.starts_with("0x")) {
            std::from_chars(name.data() + 2, name.data() + name.size(), number, 16);
            bits_ |= number;
        } else {
            bits_ |= bit_named(name);
        }
        names.remove_prefix(std::min(end + 1, names.size()));
    }
}

Thermal Flags::thermal_on(std::uint32_t layer) const {
    std::uint64_t number = 0;
    for (std::size_t bit = 0; bit < thermals_.size(); ++bit) {
        number |= (thermals_[bit] >> layer & 1U) << bit;
    }
    return static_cast<Thermal>(number);
}

void Flags::set_thermal(std::uint32_t layer, Thermal thermal) {
    for (std::size_t bit = 0; bit < thermals_.size(); ++bit) {
        thermals_[bit] &= ~(std::uint64_t{1} << layer);
        thermals_[bit] |= (static_cast<std::uint64_t>(thermal) >> bit & 1U) << layer;
    }
}

/// Of a list such as "0S,2-4X", where a letter is the thermal's style.
void Flags::read_thermals(std::string_view list) {
    for (const std::string_view range : split(list, ',')) {
        if (range.empty()) {
            continue;
        }
        const std::size_t dash = range.find('-');
        const unsigned last = leading_number(dash == range.npos ? range : range.substr(dash + 1));
        for (unsigned layer = leading_number(range); layer <= std::min(last, 63U); ++layer) {
            set_thermal(layer, thermal_lettered(range.back()));
        }
    }
}

} // namespace pcbx::geda
