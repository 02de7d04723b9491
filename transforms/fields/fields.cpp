// The fields transform. The side file's format is told by its content.
#include "merge.h"
#include "netlist.h"
#include "parts_table/parts_table.h"
#include "parts_table/rows.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::fields {
namespace {

constexpr Option file_option{
    .name = "extra-data-file",
    .type = OptionType::file,
    .help = "Merge fields from a KiCad netlist (.xml or .net), a table (.csv or .xlsx) or a board",
    .value_name = "FILE",
    .aliases = "netlist-file"};
constexpr std::array options{file_option};

constexpr Description description{
    .name = "fields",
    .summary = "Adds fields to the parts from another file",
    .options = options,
};

std::vector<Record> board_records(Board board) {
    std::vector<Record> records;
    for (Part& part : board.parts) {
        if (!part.reference.empty()) {
            records.push_back({{std::move(part.reference)},
                               std::move(part.id),
                               std::move(part.value),
                               std::move(part.fields),
                               part.fitted,
                               part.in_bom});
        }
    }
    return records;
}

/// OpenDocument, Excel's binary formats, and an .xlsx file that is damaged.
bool is_unreadable_workbook(std::string_view bytes) {
    using namespace std::string_view_literals;
    const auto has = [&](std::string_view text) {
        return bytes.find(text) != std::string_view::npos;
    };
    return (bytes.starts_with("PK\3\4") &&
            (has("xl/workbook") || has("opendocument.spreadsheet"))) ||
           (bytes.starts_with("\xD0\xCF\x11\xE0") && has("W\0o\0r\0k\0b\0o\0o\0k\0\0"sv));
}

std::vector<Record> read_records(const Place& origin, const PartIndex& index, Context& context) {
    std::string_view bytes;
    try {
        bytes = context.read_file(file_option.name);
    } catch (const Error&) { // A design that is a folder has no bytes.
        if (std::optional<Board> board = context.read_board(file_option.name)) {
            return board_records(std::move(*board));
        }
        throw;
    }
    const std::string head = text_head(bytes);
    if (head.empty()) {
        throw Error("the file is empty", origin);
    }
    const bool is_xml = head.starts_with('<') && head.find("<export") != std::string::npos;
    if (is_xml || head.starts_with("(export")) {
        const DecodedText text(bytes, context, origin);
        reject_merge_conflict(text.view(), origin);
        const auto parse = is_xml ? parse_xml : parse_sexpression;
        return netlist_records(parse(text.view(), origin, context.limits()), origin);
    }
    if (!parts_table::is_workbook(bytes)) {
        if (is_unreadable_workbook(bytes)) {
            throw Error("this is a workbook; save its sheet as CSV or .xlsx", origin);
        }
        if (std::optional<Board> board = context.read_board(file_option.name)) {
            return board_records(std::move(*board));
        }
    }
    std::optional<std::vector<Record>> records = parts_table::table_records(
        parts_table::read_rows(bytes, origin, context, parts_table::could_be_header), origin, index,
        context);
    if (!records) {
        throw Error("this is no KiCad netlist, no board, and no table with a column headed "
                    "Reference or Designator beside others",
                    origin);
    }
    return std::move(*records);
}

class FieldsTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        if (!given.given(file_option.name)) {
            throw Error("the fields transform needs a file, as in --extra-data-file parts.csv");
        }
        return Content::none;
    }

    void apply(Board& board, Context& context) const override {
        const Place origin{.file = context.options().text(file_option.name)};
        if (origin.file.empty()) {
            return;
        }
        if (board.bom) {
            throw Error("the BOM is already made and would lack these fields; put the fields "
                        "transform before bom");
        }
        const PartIndex index(board);
        merge(read_records(origin, index, context), origin, index, board, context);
    }
};

} // namespace
} // namespace pcbx::fields

PCBX_PLUGIN(pcbx::fields::FieldsTransform, pcbx::fields::description)
