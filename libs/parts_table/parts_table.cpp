#include "parts_table.h"

#include <pcbx/support/csv_reader.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::parts_table {
namespace {

/// Over the whole file, as a few bytes of ranges can stand for any number.
constexpr std::size_t max_references = 1'000'000;

/// The headings are bare names, and the first that the row has counts.
std::optional<std::size_t> column_headed(const CsvRow& row,
                                         std::initializer_list<std::string_view> headings) {
    std::optional<std::size_t> column;
    const auto* best = headings.end();
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (const auto* found = std::ranges::find(headings, bare_name(row.cells[i]));
            found < best) {
            best = found;
            column = i;
        }
    }
    return column;
}

std::optional<std::size_t> reference_column(const CsvRow& row) {
    // The surest come first: "Part" may also head a column of part numbers.
    return column_headed(row, {"reference", "references", "designator", "designators",
                               "referencedesignator", "referencedesignators", "refdes", "ref",
                               "refs", "partreference", "boardref", "parts", "part"});
}

bool names_a_part(std::string_view cell, const PartIndex& index) {
    return std::ranges::any_of(references_in(cell, index, 1), [&](const std::string& reference) {
        return !index.find(reference, "").empty();
    });
}

/// The first of the fullest rows that could be one, which passes over a title block. The search
/// ends where the parts begin.
std::vector<CsvRow>::const_iterator header_among(const std::vector<CsvRow>& rows,
                                                 const PartIndex& index) {
    auto header = rows.end();
    std::ptrdiff_t most_headings = 0;
    std::size_t key_column = 0;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (header != rows.end() && names_a_part(row->cell(key_column), index)) {
            break;
        }
        const auto headings = std::ssize(row->cells) - std::ranges::count(row->cells, "");
        if (headings > most_headings && could_be_header(*row)) {
            header = row;
            most_headings = headings;
            key_column = reference_column(*row).value_or(0);
        }
    }
    return header;
}

/// JLCPCB and Altium head the value Comment, and KiCad's board editor Designation.
std::optional<std::size_t> value_column(const CsvRow& header) {
    return column_headed(header, {"value", "val", "comment", "designation"});
}

/// KiCad fills such a cell with "Excluded from BOM".
bool is_set(std::string_view cell) { return !is_blank(cell) && parse_boolean(cell) != false; }

Record record_of(const CsvRow& row, const CsvRow& header, std::size_t key_column,
                 std::optional<std::size_t> value_at) {
    Record record;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const std::string& heading = header.cells[column];
        const std::string& cell = row.cells[column];
        if (column == key_column || heading.empty() || cell.empty()) {
            continue;
        }
        const std::string name = bare_name(heading);
        if (column == value_at) {
            record.value = cell;
            record.value_may_be_remark = !name.starts_with("val");
        } else if (name == "excludefrombom" || name == "excludefromboard") {
            record.in_bom = record.in_bom && !is_set(cell);
        }
        if (column != value_at || record.value_may_be_remark) {
            record.fields.push_back({heading, cell});
        }
    }
    return record;
}

} // namespace

bool could_be_header(const CsvRow& row) { return row.cells.size() > 1 && reference_column(row); }

std::optional<std::vector<Record>> table_records(const std::vector<CsvRow>& rows,
                                                 const Place& origin, const PartIndex& index,
                                                 Context& context) {
    const auto header = header_among(rows, index);
    if (header == rows.end()) {
        return std::nullopt;
    }
    const std::optional<std::size_t> value_at = value_column(*header);
    const std::size_t key_column = *reference_column(*header);
    const auto place_of = [&](const CsvRow& row) {
        return Place{.line = row.line, .file = origin.file};
    };

    std::vector<Record> records;
    std::vector<const CsvRow*> without_reference;
    std::size_t room = max_references;
    for (auto row = header + 1; row != rows.end(); ++row) {
        if (row->cells == header->cells) {
            continue;
        }
        if (row->cells.size() > header->cells.size()) {
            throw Error(
                fmt::format("this row has {} cells under {} headings; add a heading, or put "
                            "quotation marks around a cell that holds the separator",
                            row->cells.size(), header->cells.size()),
                place_of(*row));
        }
        Record record = record_of(*row, *header, key_column, value_at);
        record.references = references_in(row->cell(key_column), index, room);
        if (record.references.size() > room) {
            throw Error(fmt::format("the table names more than {} references", max_references),
                        place_of(*row));
        }
        room -= record.references.size();
        for (const Field& field : record.fields) {
            context.charge_geometry(field.name.size());
        }
        if (record.references.empty()) {
            without_reference.push_back(&*row);
        } else {
            records.push_back(std::move(record));
        }
    }
    if (!without_reference.empty()) {
        context.warn_as(
            "side-file-rows",
            fmt::format("{} row(s) have no reference and are ignored", without_reference.size()),
            place_of(*without_reference.front()));
    }
    return records;
}

} // namespace pcbx::parts_table
