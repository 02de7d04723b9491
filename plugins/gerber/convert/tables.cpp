#include "convert/tables.h"

#include "convert/options.h"
#include "parts_table/rows.h"
#include "records/placement_columns.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>

#include <utility>

namespace pcbx::gerber {
namespace {

std::optional<PlacementFile> placement_file(std::string_view bytes, const std::string& name,
                                            const Place& place, Context& context) {
    std::vector<CsvRow> rows;
    if (parts_table::is_workbook(bytes)) {
        rows = parts_table::read_rows(bytes, place, context, [](const CsvRow& row) {
            return columns_under(row).has_value();
        });
    } else if (is_placement_text(text_head(bytes, 8192))) {
        // Decoding may warn, which it must not do for a text that turns out to be a note.
        rows = placement_rows(DecodedText(bytes, context, place).view(), place);
    }
    std::optional<Placements> placements = read_placements(std::move(rows), name, place, context);
    if (!placements) {
        return std::nullopt;
    }
    return PlacementFile{name, place, std::move(*placements)};
}

[[noreturn]] void refuse_placement(const Place& place) {
    throw Error("this is no placement file: it needs columns of the reference, X, Y and the angle",
                place);
}

} // namespace

Tables tables_of(Plan& plan, Context& context) {
    Tables tables;
    const bool given = context.options().given(placement_option.name);
    if (given) {
        const std::string name = to_utf8(context.options().text(placement_option.name));
        std::optional<PlacementFile> file =
            placement_file(context.read_file(placement_option.name), name, {.file = name}, context);
        if (!file) {
            refuse_placement({.file = name});
        }
        tables.placements.push_back(std::move(*file));
    }
    for (Sheet& sheet : plan.sheets) {
        Member& member = sheet.member;
        if (member.kind != MemberKind::table) {
            continue;
        }
        std::optional<PlacementFile> file =
            sheet.purpose.kind == Purpose::Kind::bom
                ? std::nullopt
                : placement_file(member.bytes(), member.name, member.place, context);
        if (file && !given) {
            tables.placements.push_back(std::move(*file));
        } else if (!file && sheet.purpose.kind == Purpose::Kind::placement) {
            refuse_placement(member.place);
        } else if (!file) {
            tables.others.push_back(&sheet);
        }
    }
    return tables;
}

} // namespace pcbx::gerber
