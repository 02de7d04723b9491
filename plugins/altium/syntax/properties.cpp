#include "syntax/properties.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

namespace pcbx::altium {
namespace {

constexpr std::size_t most_to_scan = 64;

} // namespace

std::size_t Properties::KeyHash::operator()(std::string_view key) const {
    constexpr std::uint64_t case_bits = 0x2020202020202020;
    std::uint64_t hash = key.size();
    const auto mix = [&](std::uint64_t bytes) {
        hash = std::rotl((hash ^ (bytes | case_bits)) * 0x9E3779B97F4A7C15U, 29);
    };
    if (key.size() < sizeof hash) {
        std::ranges::for_each(key, mix);
        return hash;
    }
    // The last eight bytes overlap those before.
    for (std::size_t at = 0; at < key.size(); at += sizeof hash) {
        std::uint64_t bytes = 0;
        std::memcpy(&bytes, &key[std::min(at, key.size() - sizeof bytes)], sizeof bytes);
        mix(bytes);
    }
    return hash;
}

bool Properties::SameKey::operator()(std::string_view a, std::string_view b) const {
    return a.size() == b.size() && equal_ignoring_case(a, b);
}

Properties::Properties(Bytes record, std::string_view file) : record_(record), file_(file) {
    // A board's own record has tens of thousands of pairs.
    constexpr std::size_t usual_pair_bytes = 32;
    if (const std::size_t likely = record.size() / usual_pair_bytes; likely > 4 * most_to_scan) {
        hashed_.reserve(likely);
    } else {
        listed_.reserve(most_to_scan);
    }
    append(record.view());
}

void Properties::append(std::string_view record) {
    record = record.substr(0, record.find('\0'));
    while (!record.empty()) {
        std::string_view pair = record.substr(0, record.find('|'));
        record.remove_prefix(std::min(pair.size() + 1, record.size()));
        while (pair.ends_with('\r') || pair.ends_with('\n')) {
            pair.remove_suffix(1);
        }
        if (const std::size_t equals = pair.find('='); equals != std::string_view::npos) {
            add({pair.substr(0, equals), pair.substr(equals + 1)});
        }
    }
}

void Properties::add(Pair pair) {
    has_twins_ = has_twins_ || pair.key.starts_with('%') ||
                 (pair.key.size() > 9 && pair.key[8] == '_' &&
                  SameKey()(pair.key.substr(0, 9), "UNICODE__"));
    if (listed_.size() < listed_.capacity()) {
        listed_.push_back(pair);
    } else {
        hashed_.emplace(pair.key, pair.value);
    }
}

std::optional<std::string_view> Properties::find(std::string_view key) const {
    for (const Pair& pair : listed_) {
        if (SameKey()(pair.key, key)) {
            return pair.value;
        }
    }
    const auto found = hashed_.empty() ? hashed_.end() : hashed_.find(key);
    return found == hashed_.end() ? std::nullopt : std::optional(found->second);
}

std::string_view Properties::word(std::string_view key) const {
    return trimmed(find(key).value_or(""));
}

std::string Properties::text(std::string_view key) const {
    if (!has_twins_) {
        return to_utf8(find(key).value_or(""));
    }
    if (const std::string twin = "UNICODE__" + std::string(key); has(twin)) {
        return coded_text(twin);
    }
    return to_utf8(find("%UTF8%" + std::string(key)).value_or(find(key).value_or("")));
}

std::string Properties::coded_text(std::string_view key) const {
    std::string units;
    for (std::string_view code : split(word(key), ',')) {
        code = trimmed(code);
        if (code.empty()) {
            continue;
        }
        std::uint16_t unit = 0;
        if (const auto [end, error] = std::from_chars(code.begin(), code.end(), unit);
            error != std::errc() || end != code.end()) {
            fail(fmt::format("{} is not a list of character codes", key), key);
        }
        units += static_cast<char>(unit & 0xFFU);
        units += static_cast<char>(unit >> 8U);
    }
    return from_utf16(units);
}

bool Properties::flag(std::string_view key, bool otherwise) const {
    const std::string_view value = word(key);
    return value.empty() ? otherwise : value.front() == 'T' || value.front() == 't';
}

double Properties::checked_number(std::string_view key, std::string_view digits) const {
    if (digits.empty()) {
        return 0;
    }
    std::optional<double> value = parse_number(digits);
    if (!value) {
        // Altium writes some numbers with the decimal comma of the author's locale.
        value = parse_number(replaced(digits, ",", "."));
    }
    constexpr double largest = 1e9;
    if (!value || std::abs(*value) > largest) {
        fail(fmt::format("{} is {}: '{}'", key, value ? "out of range" : "not a number",
                         to_utf8(word(key).substr(0, 40))),
             key);
    }
    return *value;
}

double Properties::number(std::string_view key) const { return checked_number(key, word(key)); }

int Properties::integer(std::string_view key) const { return static_cast<int>(number(key)); }

double Properties::length(std::string_view key) const {
    constexpr double mil = millimetres_in(Unit::mil);
    const std::string_view value = word(key);
    if (value.ends_with("mm")) {
        return checked_number(key, value.substr(0, value.size() - 2));
    }
    return mil *
           checked_number(key, value.substr(0, value.size() - (value.ends_with("mil") ? 3 : 0)));
}

double Properties::length_or(std::string_view key, double otherwise) const {
    const std::string_view value = word(key);
    const std::size_t unit = value.ends_with("mil") ? 3 : value.ends_with("mm") ? 2 : 0;
    const std::optional<double> number =
        parse_number(replaced(value.substr(0, value.size() - unit), ",", "."));
    if (!number || *number < 0 || *number > 1e6) {
        return otherwise;
    }
    return unit == 2 ? *number : *number * millimetres_in(Unit::mil);
}

Point Properties::point(std::string_view x_key, std::string_view y_key) const {
    for (const std::string_view key : {x_key, y_key}) {
        if (!has(key)) {
            fail(fmt::format("the record lacks {}", key));
        }
    }
    return {length(x_key), -length(y_key)};
}

Place Properties::place_of(std::string_view key) const {
    const char* const start = record_.view().data();
    const char* const at = key.empty() || !has(key) ? start : find(key)->data();
    return file_.empty() ? record_.place_of(static_cast<std::size_t>(at - start))
                         : place_in(file_, static_cast<std::size_t>(at - file_.data()));
}

void Properties::fail(std::string cause, std::string_view key) const {
    throw Error(std::move(cause), place_of(key));
}

} // namespace pcbx::altium
