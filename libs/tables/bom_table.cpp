#include "bom_table.h"

#include "jlcpcb.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <string_view>
#include <tuple>
#include <utility>

namespace pcbx::tables {
namespace {

using Parts = std::span<const PartId>;

std::vector<Parts> in_batches(Parts parts, std::size_t most) {
    std::vector<Parts> batches;
    for (; !parts.empty(); parts = parts.subspan(batches.back().size())) {
        batches.push_back(parts.first(std::min(most, parts.size())));
    }
    return batches;
}

/// Each different text once, in the order of the parts.
template <typename TextOf>
std::string distinct_texts(Parts parts, TextOf text_of) {
    std::set<std::string_view> seen{""};
    std::string texts;
    for (const PartId id : parts) {
        if (const std::string_view text = text_of(id); seen.insert(text).second) {
            texts.append(texts.empty() ? "" : ", ").append(text);
        }
    }
    return texts;
}

Table plain_table(const Board& board, const std::vector<BomRow>& rows, std::size_t most_parts) {
    const Bom& bom = bom_of(board);
    Table table{.columns = {{"References"}}};
    for (const std::string& heading : bom.columns) {
        table.columns.push_back({heading});
    }
    table.columns.push_back({"Quantity", Holds::own_text});
    for (const BomRow& row : rows) {
        for (const Parts parts : in_batches(row, most_parts)) {
            std::vector<std::string> references(parts.size());
            std::ranges::transform(parts, references.begin(),
                                   [&](PartId id) { return board.parts[id].reference; });
            std::vector<std::string> cells{joined(references, ", ")};
            for (std::size_t column = 0; column < bom.columns.size(); ++column) {
                cells.push_back(distinct_texts(
                    parts, [&](PartId id) -> std::string_view { return bom.cells[id][column]; }));
            }
            cells.push_back(std::to_string(parts.size()));
            table.rows.push_back(std::move(cells));
        }
    }
    return table;
}

/// One line orders one article, so a row is parted by catalogue number, footprint and value.
Table jlcpcb_table(const Board& board, const std::vector<BomRow>& rows, Context& context) {
    constexpr std::size_t most_designators = 200;
    const std::vector<std::string> designators = jlcpcb::designators(board, context);
    jlcpcb::warn_of_rival_numbers(board, rows, context);
    const Bom& bom = bom_of(board);
    // The BOM's own column has one spelling for equal values.
    const std::size_t column = std::ranges::find(bom.columns, "Value") - bom.columns.begin();
    const auto value_of = [&](PartId id) -> std::string_view {
        return column < bom.columns.size() ? bom.cells[id][column] : board.parts[id].value;
    };
    Table table{.columns = {{"Comment"}, {"Designator"}, {"Footprint"}, {"LCSC Part #"}}};
    for (const BomRow& row : rows) {
        std::map<std::tuple<std::string, std::string, std::string>, BomRow> articles;
        for (const PartId id : row) {
            const Part& part = board.parts[id];
            articles[{jlcpcb::lcsc_number(part), part.footprint,
                      std::string(trimmed(value_of(id)))}]
                .push_back(id);
        }
        for (const auto& [article, all_parts] : articles) {
            const auto& [number, footprint, value] = article;
            for (const Parts parts : in_batches(all_parts, most_designators)) {
                std::vector<std::string> names(parts.size());
                std::ranges::transform(parts, names.begin(),
                                       [&](PartId id) { return designators[id]; });
                table.rows.push_back({value, joined(names, ","), footprint, number});
            }
        }
    }
    return table;
}

} // namespace

const Bom& bom_of(const Board& board) {
    if (!board.bom) {
        throw Error("no transform made a BOM; is the bom plugin installed?");
    }
    return *board.bom;
}

Table bom_table(const Board& board, Context& context, std::size_t most_parts) {
    const Bom& bom = bom_of(board);
    const std::string side = context.options().text(side_option.name);
    const std::vector<BomRow>& rows = side == "both"    ? bom.both
                                      : side == "front" ? bom.front
                                                        : bom.back;
    return is_for_jlcpcb(context.options()) ? jlcpcb_table(board, rows, context)
                                            : plain_table(board, rows, most_parts);
}

} // namespace pcbx::tables
