#include "rows.h"

#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>

namespace pcbx::parts_table {
namespace {

constexpr std::size_t sheet_columns = 16384;

/// Some programs put a namespace's prefix before every name.
std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

std::vector<pugi::xml_node> children_named(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : parent.children()) {
        if (local_name(child.name()) == name) {
            found.push_back(child);
        }
    }
    return found;
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
    return parent.find_child(
        [&](pugi::xml_node child) { return local_name(child.name()) == name; });
}

/// Plain, or in runs of several fonts.
std::string rich_text(pugi::xml_node item) {
    std::string text = child_named(item, "t").child_value();
    for (const pugi::xml_node run : children_named(item, "r")) {
        text += child_named(run, "t").child_value();
    }
    return replaced(replaced(to_utf8(text), "_x000D_", ""), "\u00A0", " ");
}

/// From 0, of a name such as AB12. Nothing if it has no letters.
std::optional<std::size_t> column_named(std::string_view cell) {
    std::size_t number = 0;
    for (; !cell.empty() && cell.front() >= 'A' && cell.front() <= 'Z'; cell.remove_prefix(1)) {
        number = std::min(number * 26 + static_cast<std::size_t>(cell.front() - 'A' + 1),
                          sheet_columns + 1);
    }
    return number == 0 ? std::nullopt : std::optional(number - 1);
}

class Workbook {
public:
    Workbook(std::string_view bytes, Place origin, Context& context)
        : archive_(bytes, context.limits()), origin_(std::move(origin)), context_(&context) {}

    std::vector<CsvRow> first_sheet_with(const RowTest& makes_sense) {
        const std::map<std::string, std::string> sheets = follow_relationships();
        std::set<std::string> tried;
        pugi::xml_document book;
        for (const pugi::xml_node sheet :
             children_named(child_named(load("xl/workbook.xml", book), "sheets"), "sheet")) {
            const auto member = sheets.find(sheet
                                                .find_attribute([](pugi::xml_attribute attribute) {
                                                    return local_name(attribute.name()) == "id";
                                                })
                                                .value());
            if (member != sheets.end() &&
                std::string_view(sheet.attribute("state").as_string("visible")) == "visible" &&
                tried.insert(member->second).second) {
                std::vector<CsvRow> rows = rows_of(member->second);
                if (std::ranges::any_of(rows, makes_sense)) {
                    return rows;
                }
            }
        }
        return {};
    }

private:
    pugi::xml_node load(const std::string& member, pugi::xml_document& document) {
        if (!archive_.contains(member)) {
            throw Error("the workbook lacks " + member, origin_);
        }
        const std::string_view xml = archive_.read(member);
        constexpr std::uint64_t bytes_per_tag = 64;
        context_->charge_geometry(bytes_per_tag *
                                  static_cast<std::uint64_t>(std::ranges::count(xml, '<')));
        const pugi::xml_parse_result result = document.load_buffer(
            xml.data(), xml.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
        if (!result) {
            throw Error("the workbook's " + member + " is malformed: " + result.description(),
                        origin_);
        }
        return document.document_element();
    }

    /// Reads the shared strings, and returns the members of the sheets by their identifiers.
    std::map<std::string, std::string> follow_relationships() {
        std::map<std::string, std::string> sheets;
        pugi::xml_document links;
        for (const pugi::xml_node link : load("xl/_rels/workbook.xml.rels", links).children()) {
            const std::string target = to_utf8(link.attribute("Target").value());
            const std::string member = target.starts_with('/') ? target.substr(1) : "xl/" + target;
            const std::string_view type = link.attribute("Type").value();
            if (type.ends_with("/worksheet")) {
                sheets.emplace(link.attribute("Id").value(), member);
            } else if (type.ends_with("/sharedStrings") && strings_.empty()) {
                pugi::xml_document shared;
                for (const pugi::xml_node item : children_named(load(member, shared), "si")) {
                    strings_.push_back(rich_text(item));
                }
            }
        }
        return sheets;
    }

    std::string text_of(pugi::xml_node cell, const Place& place) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        const std::string_view value = child_named(cell, "v").child_value();
        if (type == "inlineStr") {
            return rich_text(child_named(cell, "is"));
        }
        const std::optional<double> number = parse_number(value);
        if (type == "s" && !value.empty()) {
            if (!number || *number < 0 || *number >= static_cast<double>(strings_.size())) {
                throw Error("a cell names a text that the workbook lacks", place);
            }
            return strings_[static_cast<std::size_t>(*number)];
        }
        if (type == "b" && number) {
            return *number != 0 ? "TRUE" : "FALSE";
        }
        // 4.7 is stored as 4.7000000000000002.
        const bool is_inexact = type == "n" && number && value.size() > 15 &&
                                std::abs(*number) > 1e-3 && std::abs(*number) < 1e9;
        return is_inexact ? number_text(*number) : to_utf8(value);
    }

    std::vector<CsvRow> rows_of(const std::string& member) {
        std::vector<CsvRow> rows;
        pugi::xml_document sheet;
        Place place = origin_;
        for (const pugi::xml_node line :
             children_named(child_named(load(member, sheet), "sheetData"), "row")) {
            place.line = line.attribute("r").as_ullong(place.line + 1);
            CsvRow row{.line = place.line};
            std::size_t next = 0;
            for (const pugi::xml_node cell : children_named(line, "c")) {
                const std::size_t column = column_named(cell.attribute("r").value()).value_or(next);
                if (column >= sheet_columns) {
                    throw Error("a cell lies beyond a worksheet's last column", place);
                }
                next = column + 1;
                if (std::string text(trimmed(text_of(cell, place))); !text.empty()) {
                    const std::size_t added = next - std::min(next, row.cells.size());
                    context_->charge_geometry(added * sizeof(std::string) + text.size());
                    row.cells.resize(row.cells.size() + added);
                    row.cells[column] = std::move(text);
                }
            }
            if (!row.cells.empty()) {
                rows.push_back(std::move(row));
            }
        }
        return rows;
    }

    Archive archive_;
    Place origin_;
    Context* context_;
    std::vector<std::string> strings_;
};

} // namespace

bool is_workbook(std::string_view bytes) {
    return is_zip(bytes) && std::ranges::count(zip_members(bytes), "xl/workbook.xml") != 0;
}

std::vector<CsvRow> read_rows(std::string_view bytes, const Place& origin, Context& context,
                              const RowTest& makes_sense) {
    if (is_workbook(bytes)) {
        return Workbook(bytes, origin, context).first_sheet_with(makes_sense);
    }
    return read_csv(DecodedText(bytes, context, origin).view(), origin, makes_sense);
}

} // namespace pcbx::parts_table
