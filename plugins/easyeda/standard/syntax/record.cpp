#include "standard/syntax/record.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>

namespace pcbx::easyeda {

StandardRecord::StandardRecord(std::string_view text) {
    while (size_ < fields_.size()) {
        const std::size_t end = text.find('~');
        fields_[size_++] = text.substr(0, end);
        if (end == std::string_view::npos) {
            break;
        }
        text.remove_prefix(end + 1);
    }
}

void StandardRecord::require(std::size_t count) const {
    if (size_ < count) {
        throw Error(fmt::format("it has {} fields and needs {}", size_, count));
    }
}

double StandardRecord::number(std::size_t index) const {
    const std::string_view field = fields_[index];
    const char* const begin = field.data();
    const char* const end = begin + field.size();
    double value = 0;
    // The editor is written in JavaScript, and some of its unset values come out as words.
    if (field.empty() || scan_number(begin, end, value) == end || field == "undefined" ||
        field == "null") {
        return value;
    }
    const std::string_view bare = field.substr(0, field.find("px"));
    if (const auto parsed = parse_number(bare)) {
        return *parsed;
    }
    throw Error(fmt::format("field {} should be a number but is '{:.20}'", index, field));
}

std::vector<Point> StandardRecord::points(std::size_t index) const {
    const char* at = fields_[index].data();
    const char* const end = at + fields_[index].size();
    const auto more = [&] {
        at = std::find_if(at, end, [](char c) { return c != ' ' && c != ','; });
        return at != end;
    };
    const auto next = [&] {
        double value = 0;
        const char* const after = more() ? scan_number(at, end, value) : nullptr;
        if (after == nullptr) {
            throw Error(
                fmt::format("field {} should be pairs of numbers, but goes on with '{:.20}'", index,
                            std::string_view(at, end)));
        }
        at = after;
        return value * standard_unit;
    };
    std::vector<Point> points;
    points.reserve(fields_[index].size() / 10);
    while (more()) {
        points.push_back({next(), next()});
    }
    return points;
}

std::string_view take_member(std::string_view& rest) {
    constexpr std::string_view separator = "#@$";
    const std::string_view member = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(rest.size(), member.size() + separator.size()));
    return member;
}

} // namespace pcbx::easyeda
