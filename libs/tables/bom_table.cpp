#include "bom_table.h"

#include "columns.h"
#include "order/options.h"
#include "order/order.h"
#include "order_table.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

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

Table plain_table(const Board& board, const std::vector<BomRow>& rows, std::size_t most_parts) {
    const Bom& bom = order::bom_of(board);
    Table table{.columns = {{"References"}}};
    for (const std::string& heading : bom.columns) {
        table.columns.push_back({heading});
    }
    table.columns.push_back({"Quantity", Holds::own_text});
    for (const BomRow& row : rows) {
        for (const Parts parts : in_batches(row, most_parts)) {
            std::vector<std::string> texts(parts.size());
            std::ranges::transform(parts, texts.begin(),
                                   [&](PartId id) { return board.parts[id].reference; });
            std::vector<std::string> cells{joined(texts, ", ")};
            for (std::size_t column = 0; column < bom.columns.size(); ++column) {
                std::ranges::transform(parts, texts.begin(),
                                       [&](PartId id) { return bom.cells[id][column]; });
                cells.push_back(distinct_texts(texts));
            }
            cells.push_back(std::to_string(parts.size()));
            table.rows.push_back(std::move(cells));
            table.parts.emplace_back(parts.begin(), parts.end());
        }
    }
    return table;
}

} // namespace

Table bom_table(const Board& board, Context& context, std::size_t most_parts) {
    const Options& options = context.options();
    if (order::has_preset(options)) {
        return order_bom_table(board, context);
    }
    if (options.flag(order::smd_only_option.name)) {
        context.note_as("unused-option", "without --preset, --smd-only does not shorten the BOM");
    }
    const Bom& bom = order::bom_of(board);
    const std::string side = options.text(order::side_option.name);
    const std::vector<BomRow>& rows = side == "both"    ? bom.both
                                      : side == "front" ? bom.front
                                                        : bom.back;
    return with_chosen_columns(plain_table(board, rows, most_parts), board, context);
}

} // namespace pcbx::tables
