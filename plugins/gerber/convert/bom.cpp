#include "convert/bom.h"

#include "parts_table/parts_table.h"
#include "parts_table/rows.h"
#include "quantity/quantity.h"
#include "syntax/columns.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

namespace pcbx::gerber {
namespace {

using parts_table::PartIndex;
using parts_table::Record;

struct BomFile {
    const Sheet* sheet = nullptr;
    std::vector<Record> records;
    std::size_t references = 0;
    std::size_t known = 0; ///< Of those, how many the board has.
};

bool begins_like_bom(std::string_view bytes, std::string_view separators) {
    const std::string start = text_head(bytes, 8192);
    return std::ranges::any_of(separators, [&](char separator) {
        return std::ranges::any_of(split_lines(start, separator), parts_table::could_be_header);
    });
}

/// People write beside the table of a worksheet. Unlike in a CSV file, that shifts no cell.
void drop_margin_notes(std::vector<CsvRow>& rows) {
    std::size_t width = 0;
    for (CsvRow& row : rows) {
        if (parts_table::could_be_header(row)) {
            width = std::max(width, row.cells.size());
        } else if (width != 0 && row.cells.size() > width) {
            row.cells.resize(width);
        }
    }
}

std::optional<BomFile> bom_file(Sheet& sheet, const PartIndex& index, Context& context) {
    const std::string_view bytes = sheet.member.bytes();
    const Place& place = sheet.member.place;
    const bool is_named_so = sheet.purpose.kind == Purpose::Kind::bom ||
                             mentions_any(lower_case(file_name_of(sheet.member.name)), "bom");
    // The commas of a note to the board house make no columns.
    const bool may_be_prose = !is_named_so && extension_of(sheet.member.name) == "txt";
    std::optional<std::vector<Record>> records;
    if (parts_table::is_workbook(bytes) || begins_like_bom(bytes, may_be_prose ? "\t" : ",;\t|")) {
        std::vector<CsvRow> rows =
            parts_table::read_rows(bytes, place, context, parts_table::could_be_header);
        if (parts_table::is_workbook(bytes)) {
            drop_margin_notes(rows);
        }
        records = parts_table::table_records(rows, place, index, context);
    }
    if (!records || records->empty()) {
        if (is_named_so) {
            context.warn_as("left-out",
                            "this BOM is not used, as it lists nothing in a column headed "
                            "Reference or Designator",
                            place);
        }
        return std::nullopt;
    }
    BomFile file{&sheet, std::move(*records)};
    for (const Record& record : file.records) {
        file.references += record.references.size();
        for (const std::string& reference : record.references) {
            file.known += index.find(reference).empty() ? 0 : 1;
        }
    }
    return file;
}

std::optional<BomFile> choose_bom(std::span<Sheet* const> tables, const Board& board,
                                  const PartIndex& index, Context& context) {
    const auto parts = static_cast<std::size_t>(std::ranges::count_if(
        board.parts, [](const Part& part) { return !part.reference.empty(); }));
    std::vector<BomFile> files;
    for (Sheet* sheet : tables) {
        std::optional<BomFile> file = bom_file(*sheet, index, context);
        if (file && 2 * file->known < std::min(parts, file->references)) {
            context.warn_as("stale-side-file",
                            "this BOM is stale or another board's: few of its references are the "
                            "board's, so it is not used",
                            sheet->member.place);
        } else if (file) {
            files.push_back(std::move(*file));
        }
    }
    const auto best = std::ranges::max_element(files, {}, [](const BomFile& file) {
        return std::pair(file.sheet->purpose.kind == Purpose::Kind::bom, file.known);
    });
    for (const BomFile& file : files) {
        if (&file != &*best) {
            context.warn_as("unused-bom",
                            fmt::format("the values come from {}; choose a BOM with --layer-map "
                                        "FILE=bom",
                                        best->sheet->member.name),
                            file.sheet->member.place);
        }
    }
    return best == files.end() ? std::nullopt : std::optional(std::move(*best));
}

class BomMerger {
public:
    BomMerger(const Place& origin, const Board& board, Context& context)
        : origin_(origin), context_(context),
          from_easyeda_(board_details(board).exported_from == "easyeda") {}

    void merge(const Record& record, Part& part) {
        part.in_bom = part.in_bom && record.in_bom;
        context_.charge_geometry(sizeof(Record) + record.value.size());
        if (is_rating(record, part)) {
            set_field(part.fields, "Value", record.value);
        } else if (!is_blank(record.value) && (part.value.empty() || !record.value_may_be_remark)) {
            // KiCad's placement files have '_' for a space.
            if (!part.value.empty() && !same_value(record.value, part.value) &&
                replaced(record.value, " ", "_") != part.value) {
                disputed.push_back(fmt::format("{} is '{}' here and '{}' there", part.reference,
                                               record.value, part.value));
            }
            part.value = record.value;
        }
        for (const Field& field : record.fields) {
            context_.charge_geometry(sizeof(Field) + field.name.size() + field.value.size() +
                                     part.fields.size());
            merge(field, part);
        }
    }

    void report(const char* name, const char* what, const std::vector<std::string>& items) const {
        if (!items.empty()) {
            context_.warn_as(name, fmt::format("{} {}: {}", items.size(), what, listed(items)),
                             origin_);
        }
    }

    std::vector<std::string> disputed;

private:
    /// In EasyEDA Pro's BOM, Comment names the part and Value may be a rating such as 10V.
    [[nodiscard]] bool is_rating(const Record& record, const Part& part) const {
        const std::string* const comment = find_field(record.fields, "Comment");
        return from_easyeda_ && comment != nullptr && *comment == part.value &&
               !is_blank(record.value) && record.value != part.value;
    }

    static void merge(const Field& field, Part& part) {
        const std::string name = bare_name(field.name);
        if (is_among(name, "footprint package")) {
            const std::size_t colon = field.value.find(':');
            if (part.footprint.empty()) {
                part.footprint = field.value.substr(colon + 1);
            }
            if (colon != std::string::npos && part.library.empty()) {
                part.library = field.value.substr(0, colon);
            }
        } else if (is_among(name, "dnp donotpopulate")) {
            part.fitted =
                part.fitted && (is_blank(field.value) || parse_boolean(field.value) == false);
        } else if (is_among(name, "comment designation name part") &&
                   (part.value.empty() || part.value == field.value)) {
            part.value = field.value; // EasyEDA heads the value Name, and OrCAD Part.
        } else if (!name.empty() &&
                   !is_among(name,
                             "qty quantity id no item line excludefrombom excludefromboard")) {
            set_field(part.fields, field.name, field.value);
        }
    }

    const Place& origin_;
    Context& context_;
    bool from_easyeda_;
};

} // namespace

void apply_bom(std::span<Sheet* const> tables, Board& board, Context& context) {
    if (tables.empty()) {
        return;
    }
    const PartIndex index(board);
    const std::optional<BomFile> file = choose_bom(tables, board, index, context);
    if (!file) {
        return;
    }
    BomMerger merger(file->sheet->member.place, board, context);
    std::vector<bool> mentioned(board.parts.size());
    std::vector<std::string> unplaced;
    std::set<std::string_view> added;
    std::optional<Point> corner;
    for (const Record& record : file->records) {
        for (const std::string& reference : record.references) {
            const std::span<const PartId> parts = index.find(reference);
            for (const PartId id : parts) {
                mentioned[id] = true;
                merger.merge(record, board.parts[id]);
            }
            const bool is_a_part = !bare_name(reference).empty() && bare_name(reference) != "total";
            if (parts.empty() && is_a_part && record.in_bom && added.insert(reference).second) {
                context.charge_geometry(sizeof(Part));
                corner = corner ? *corner : board_bounds(board).min;
                merger.merge(record, board.parts.emplace_back(Part{.reference = reference,
                                                                   .position = *corner,
                                                                   .in_placement = false}));
                if (board.parts.back().fitted) {
                    unplaced.push_back(reference);
                }
            }
        }
    }
    std::vector<std::string> unlisted;
    for (std::size_t id = 0; id < mentioned.size(); ++id) {
        Part& part = board.parts[id];
        // What neither table has is a hole, a test point or a mark.
        part.in_bom = part.in_bom && (mentioned[id] || part.in_placement);
        if (!mentioned[id] && part.in_bom) {
            unlisted.push_back(part.reference);
        }
    }
    merger.report("stale-side-file",
                  "value(s) disagree with the placement file's, and the BOM's are kept",
                  merger.disputed);
    merger.report("stale-side-file",
                  "placed part(s) are not in the BOM; they are listed all the same", unlisted);
    merger.report("unplaced-parts",
                  "part(s) of the BOM have no position; they are listed, but not shown or placed",
                  unplaced);
}

} // namespace pcbx::gerber
