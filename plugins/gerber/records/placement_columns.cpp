#include "records/placement_columns.h"

#include "syntax/words.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cmath>

namespace pcbx::gerber {
namespace {

/// Where spaces part the columns, they also part "Mid X" and "X (mm)".
std::vector<std::string> rejoined(const std::vector<std::string>& cells) {
    std::vector<std::string> headings;
    for (const std::string& cell : cells) {
        const bool continues =
            !headings.empty() && (cell.starts_with('(') || ((cell == "X" || cell == "Y") &&
                                                            is_among(lower_case(headings.back()),
                                                                     "mid ref pad center centre")));
        if (continues) {
            headings.back() += " " + cell;
        } else if (cell != "#" || !headings.empty()) {
            headings.push_back(cell);
        }
    }
    return headings;
}

Dialect dialect_of(const std::vector<std::string>& keys) {
    const auto has = [&](std::string_view key) { return std::ranges::count(keys, key) != 0; };
    return has("posx")                                                      ? Dialect::kicad
           : has("centerx") || has("tb")                                    ? Dialect::altium
           : has("midx") && has("refx")                                     ? Dialect::easyeda
           : has("midx")                                                    ? Dialect::jlcpcb
           : has("topbottom")                                               ? Dialect::geda
           : has("symx") || has("symbolx")                                  ? Dialect::allegro
           : joined(keys, " ") == "no value package x y rotation side name" ? Dialect::fritzing
           : has("angle") && has("package")                                 ? Dialect::eagle
                                                                            : Dialect::other;
}

} // namespace

std::optional<double> unit_named(std::string_view word) {
    const std::string name = lower_case(trimmed(word));
    if (is_among(name, "mm millimeter millimeters millimetre millimetres")) {
        return 1;
    }
    if (is_among(name, "mil mils thou th")) {
        return 0.0254;
    }
    if (is_among(name, "in inch inches")) {
        return 25.4;
    }
    return is_among(name, "um micron microns") ? std::optional(0.001) : std::nullopt;
}

std::optional<Columns> columns_under(const CsvRow& row) {
    constexpr std::size_t most_columns = 500;
    if (row.cells.size() < 4 || row.cells.size() > most_columns ||
        std::ranges::any_of(
            row.cells, [](const std::string& cell) { return parse_number(cell).has_value(); })) {
        return std::nullopt;
    }
    Columns columns{.headings = rejoined(row.cells)};
    std::vector<std::string> keys;
    keys.reserve(columns.headings.size());
    for (const std::string& heading : columns.headings) {
        keys.push_back(bare_name(heading.substr(0, heading.find_first_of("(["))));
    }
    std::vector<bool> used(keys.size());
    const auto column = [&](std::string_view names) {
        for (const std::string_view name : split(names, ' ')) {
            for (std::size_t i = 0; i < keys.size(); ++i) {
                if (keys[i] == name && !used[i]) {
                    used[i] = true;
                    return i;
                }
            }
        }
        return no_column;
    };
    columns.dialect = dialect_of(keys);
    columns.reference = column("designator ref refdes reference referencedesignator name part");
    columns.x = column("midx centerx centrex posx positionx locationx symx symbolx x xmm refx");
    columns.y = column("midy centery centrey posy positiony locationy symy symboly y ymm refy");
    columns.angle = column("rotation rot angle rotate orientation symrotate");
    if (std::max({columns.reference, columns.x, columns.y, columns.angle}) == no_column) {
        return std::nullopt;
    }
    columns.side = column("side layer tb topbottom mirror symmirror");
    columns.value = column("value val comment compvalue");
    columns.footprint =
        column(columns.dialect == Dialect::geda ? "description"
                                                : "footprint package pattern symname symbolname");
    columns.pin_x = column("padx");
    columns.pin_y = column("pady");
    for (std::size_t i = 0; i < keys.size(); ++i) {
        if (!used[i] && !keys[i].empty() &&
            !is_among(keys[i], "refx refy pins smd embeddedlayer")) {
            columns.fields.push_back(i);
        }
    }
    const std::string& heading = columns.headings[columns.x];
    if (const std::size_t open = heading.find_first_of("(["); open != std::string::npos) {
        columns.unit = unit_named(bare_name(heading.substr(open)));
    }
    return columns;
}

std::optional<Length> length_in(std::string_view cell) {
    constexpr double largest = 1e9;
    const std::size_t end = cell.find_last_of("0123456789.") + 1;
    const std::string digits = replaced(cell.substr(0, end), "\u2212", "-");
    const bool has_point = digits.find('.') != std::string::npos;
    const bool comma_is_point = !has_point || digits.find(',') > digits.rfind('.');
    const std::optional<double> value =
        parse_number(digits.find(',') == std::string::npos ? digits
                     : comma_is_point ? replaced(replaced(digits, ".", ""), ",", ".")
                                      : replaced(digits, ",", ""));
    const std::optional<double> unit =
        end < cell.size() ? unit_named(cell.substr(end)) : std::nullopt;
    if (!value || std::abs(*value) > largest || (end < cell.size() && !unit)) {
        return std::nullopt;
    }
    return Length{*value, unit};
}

std::optional<double> angle_in(std::string_view cell) {
    const std::optional<Length> angle =
        length_in(replaced(replaced(cell, "\u00B0", ""), "deg", ""));
    return angle && !angle->unit ? std::optional(angle->value) : std::nullopt;
}

std::optional<Side> side_in(std::string_view cell) {
    const std::string word = lower_case(cell);
    if (mentions_any(word, "bot back") || is_among(word, "b m yes b.cu mirror 2")) {
        return Side::back;
    }
    if (word.empty() || mentions_any(word, "top front") || is_among(word, "t f n no f.cu 1")) {
        return Side::front;
    }
    return std::nullopt;
}

} // namespace pcbx::gerber
