#include "records/placements.h"

#include "records/placement_columns.h"
#include "syntax/columns.h"
#include "syntax/commands.h"
#include "syntax/words.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/tally.h>

#include <algorithm>
#include <utility>

namespace pcbx::gerber {
namespace {

bool is_heading_row(const CsvRow& row) { return columns_under(row).has_value(); }

/// Eagle's and Allegro's have no headings, and begin with the reference, X, Y and the angle.
bool is_bare_row(const CsvRow& row) {
    return !row.cell(0).empty() && row.cell(0).find(' ') == std::string_view::npos &&
           !length_in(row.cell(0)) && length_in(row.cell(1)) && length_in(row.cell(2)) &&
           angle_in(row.cell(3));
}

/// After "UUNITS =", "## Unit =", "Units used:", "Units:" or "X,Y in".
std::optional<double> unit_in(const std::string& line) {
    const std::string text = lower_case(line);
    for (const std::string_view lead :
         {"units used:", "units:", "units =", "unit =", "x y in", "x,y in"}) {
        if (const std::size_t at = text.find(lead); at != std::string::npos) {
            const std::string_view rest = trimmed(std::string_view(text).substr(at + lead.size()));
            return unit_named(rest.substr(0, rest.find_first_of(" ,.")));
        }
    }
    return std::nullopt;
}

Side side_in_file_name(std::string_view name) {
    const std::string lower = lower_case(file_name_of(name));
    const auto last = [&](std::string_view word) { return lower.rfind(word) + 1; };
    return std::max({last("back"), last("bot"), last(".mnb")}) >
                   std::max({last("front"), last("top"), last(".mnt")})
               ? Side::back
               : Side::front;
}

/// Fritzing lists all that is on the board.
bool is_fritzing_artwork(std::string_view reference) {
    return is_among(bare_name(prefix_of(reference)), "txt img hole via copperfill pad");
}

/// The model turns a part on the back as seen from the front, after negating its Y.
double back_angle(double angle, Dialect dialect) {
    switch (dialect) {
    case Dialect::eagle:
    case Dialect::geda:
    case Dialect::jlcpcb: return 180 - angle;  // As seen from the back, with X negated.
    case Dialect::allegro: return 180 + angle; // As seen from the front, with X negated.
    default: return angle;
    }
}

class PlacementReader {
public:
    PlacementReader(Columns columns, std::string_view name, const Place& origin, Context& context)
        : columns_(std::move(columns)), side_(side_in_file_name(name)), origin_(origin),
          context_(context) {
        result.dialect = columns_.dialect;
        result.unit = columns_.unit;
    }

    void read_preamble(const CsvRow& row) {
        const std::string line = joined(row.cells, " ");
        result.unit = result.unit ? result.unit : unit_in(line);
        if (line.starts_with("Variant:") && !mentions_any(lower_case(line), "variations")) {
            result.variant = trimmed(line.substr(line.find(':') + 1));
        }
    }

    void read(CsvRow row) {
        const std::string words = bare_name(joined(row.cells, ""));
        if (row.cell(0).starts_with('#') || is_heading_row(row) || words.empty() ||
            equal_ignoring_case(row.cell(columns_.reference), "Total")) {
            return;
        }
        mend(row);
        if (result.dialect == Dialect::fritzing &&
            is_fritzing_artwork(row.cell(columns_.reference))) {
            return;
        }
        if (!length_in(row.cell(columns_.x)) && !length_in(row.cell(columns_.y))) {
            left_out.add("a row of the placement file has no position and is not used",
                         [place = place_of(row)] { return place; });
            return;
        }
        PlacedPart& placed = result.parts.emplace_back();
        Part& part = placed.part;
        part.reference = row.cell(columns_.reference);
        part.value = is_blank(row.cell(columns_.value)) ? "" : row.cell(columns_.value);
        part.footprint = row.cell(columns_.footprint);
        part.position = {length(row, columns_.x), -length(row, columns_.y)};
        part.side = columns_.side == no_column
                        ? side_
                        : required(side_in(row.cell(columns_.side)), row, columns_.side, "a side");
        const double angle =
            required(angle_in(row.cell(columns_.angle)), row, columns_.angle, "an angle");
        part.angle =
            normalised_angle(part.side == Side::back ? back_angle(angle, result.dialect) : angle);
        if (length_in(row.cell(columns_.pin_x)) && length_in(row.cell(columns_.pin_y))) {
            placed.pins = {{{length(row, columns_.pin_x), -length(row, columns_.pin_y)}, "1"}};
        }
        for (const std::size_t column : columns_.fields) {
            if (!row.cell(column).empty()) {
                context_.charge_geometry(sizeof(Field) + columns_.headings[column].size());
                part.fields.push_back({columns_.headings[column], row.cells[column]});
            }
        }
        context_.charge_geometry(sizeof(Part));
    }

    Placements result;
    Tally left_out;

private:
    [[nodiscard]] Place place_of(const CsvRow& row) const {
        Place place = origin_;
        place.line = row.line;
        return place;
    }

    template <typename Value>
    [[nodiscard]] Value required(const std::optional<Value>& value, const CsvRow& row,
                                 std::size_t column, const std::string& wanted) const {
        if (!value) {
            throw Error("expected " + wanted + " for " + excerpt(row.cell(columns_.reference)) +
                            ", found " + excerpt(row.cell(column)),
                        place_of(row));
        }
        return *value;
    }

    double length(const CsvRow& row, std::size_t column) {
        const Length written = required(length_in(row.cell(column)), row, column, "a coordinate");
        if (!written.unit) {
            return written.value;
        }
        result.unit = result.unit.value_or(*written.unit);
        return written.value * (*written.unit / *result.unit);
    }

    [[nodiscard]] bool is_sound(const CsvRow& row) const {
        return length_in(row.cell(columns_.x)) && length_in(row.cell(columns_.y)) &&
               angle_in(row.cell(columns_.angle)) && side_in(row.cell(columns_.side));
    }

    /// Where spaces part the columns, a value may be several words or none.
    void mend(CsvRow& row) const {
        const std::size_t count = columns_.headings.size();
        if (row.cells.size() <= count && is_sound(row)) {
            return;
        }
        const std::size_t first_field = columns_.fields.empty() ? no_column : columns_.fields[0];
        for (const std::size_t column :
             {columns_.value, columns_.footprint, count - 1, first_field}) {
            if (column >= row.cells.size()) {
                continue;
            }
            CsvRow mended = row;
            const auto at = mended.cells.begin() + static_cast<std::ptrdiff_t>(column);
            if (row.cells.size() > count) {
                const auto end = at + static_cast<std::ptrdiff_t>(row.cells.size() - count + 1);
                *at = joined({at, end}, " ");
                mended.cells.erase(at + 1, end);
            } else {
                mended.cells.emplace(at);
            }
            if (is_sound(mended)) {
                row = std::move(mended);
                return;
            }
        }
    }

    Columns columns_;
    Side side_;
    const Place& origin_;
    Context& context_;
};

Columns bare_columns(bool allegro) {
    Columns columns{0, 1, 2, 3, no_column, no_column, 5};
    (allegro ? columns.side : columns.value) = 4;
    columns.headings.resize(6);
    columns.dialect = allegro ? Dialect::allegro : Dialect::eagle;
    return columns;
}

/// What parts the columns, if the text begins as a placement file does.
std::optional<char> separator_in(std::string_view text) {
    const std::string_view start = text.substr(0, 8192);
    for (const char separator : {',', ';', '\t', '|', '!', ' '}) {
        std::vector<CsvRow> rows = split_lines(start, separator);
        for (CsvRow& row : rows) {
            for (std::string& cell : row.cells) {
                std::erase(cell, '"');
            }
        }
        const auto bare = static_cast<std::size_t>(std::ranges::count_if(rows, is_bare_row));
        if (std::ranges::any_of(rows, is_heading_row) ||
            (bare > 0 && (2 * bare > rows.size() || mentions_any(start, "UUNITS")))) {
            return separator;
        }
    }
    return std::nullopt;
}

} // namespace

bool is_placement_text(std::string_view start) { return separator_in(start).has_value(); }

std::vector<CsvRow> placement_rows(std::string_view text, const Place& origin) {
    const char separator = separator_in(text).value_or(',');
    if (separator != '!' && separator != ' ') {
        return read_csv(text, origin,
                        [](const CsvRow& row) { return is_heading_row(row) || is_bare_row(row); });
    }
    reject_merge_conflict(text, origin);
    std::vector<CsvRow> rows = split_lines(text, separator);
    // Neither Allegro's mark of the back nor Eagle's value is always there.
    if (separator == ' ' && std::ranges::none_of(rows, is_heading_row)) {
        for (CsvRow& row : rows) {
            if (row.cells.size() == 5 && is_bare_row(row)) {
                row.cells.emplace(row.cells.begin() + 4);
            }
        }
    }
    return rows;
}

std::optional<Placements> read_placements(std::vector<CsvRow> rows, std::string_view name,
                                          const Place& origin, Context& context) {
    auto first = std::ranges::find_if(rows, is_heading_row);
    std::optional<Columns> columns;
    if (first != rows.end()) {
        columns = columns_under(*first);
    } else if (first = std::ranges::find_if(rows, is_bare_row); first != rows.end()) {
        columns = bare_columns(std::any_of(rows.begin(), first, [](const CsvRow& row) {
            return row.cell(0).starts_with("UUNITS");
        }));
    }
    if (!columns) {
        return std::nullopt;
    }
    PlacementReader reader(std::move(*columns), name, origin, context);
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        row < first ? reader.read_preamble(*row) : reader.read(std::move(*row));
    }
    reader.left_out.report(context);
    return std::move(reader.result);
}

} // namespace pcbx::gerber
