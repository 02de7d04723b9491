#include "order_table.h"

#include "columns.h"
#include "order/checks.h"
#include "order/identity.h"
#include "order/order.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::tables {
namespace {

using order::Item;
using order::Preset;
using Items = std::span<const Item>;

/// Without a catalogue number the assembler matches the part by this text.
std::string comment_of(const Item& item, const Part& part) {
    const std::string number = item.catalogue.empty() ? order::manufacturers_number(part) : "";
    return bare_name(item.value).find(bare_name(number)) != std::string::npos
               ? item.value
               : item.value + ' ' + number;
}

std::string text_of_item(std::string_view source, const Item& item, const Part& part,
                         const Preset& preset) {
    if (source == "value") {
        return item.value;
    }
    if (source == "comment") {
        return comment_of(item, part);
    }
    if (source == "footprint") {
        return part.footprint;
    }
    if (source == "catalogue") {
        return item.catalogue;
    }
    if (source == "mpn") {
        return order::manufacturers_number(part);
    }
    if (source == "manufacturer") {
        return order::manufacturer_of(part);
    }
    if (source == "description") {
        return order::field_text(part, {"description"});
    }
    if (source == "mounting") {
        return part.mounting == Mounting::surface ? "SMD" : "THT";
    }
    if (source == "side") {
        return item.side == Side::front ? preset.front : preset.back;
    }
    return {};
}

/// It has a column for each of order::common_sources, to pick from.
Table table_of_sources(const Preset& preset) {
    Table table{.for_upload = true, .byte_order_mark = preset.byte_order_mark};
    for (const std::string_view source : order::common_sources) {
        const bool is_number = source == "item" || source == "quantity";
        table.columns.push_back(
            {std::string(source), is_number ? Holds::own_text : Holds::board_text});
    }
    return table;
}

void add_row(Table& table, Items items, const Board& board, const Preset& preset) {
    std::vector<std::string> cells;
    std::vector<std::string> texts(items.size());
    for (const std::string_view source : order::common_sources) {
        if (source == "item" || source == "quantity") {
            cells.push_back(
                std::to_string(source == "item" ? table.rows.size() + 1 : items.size()));
        } else if (source == "designator") {
            std::ranges::transform(items, texts.begin(), &Item::designator);
            cells.push_back(joined(texts, ","));
        } else {
            std::ranges::transform(items, texts.begin(), [&](const Item& item) {
                return text_of_item(source, item, board.parts[item.part], preset);
            });
            cells.push_back(distinct_texts(texts));
        }
    }
    table.rows.push_back(std::move(cells));
    std::ranges::transform(items, table.parts.emplace_back(items.size()).begin(), &Item::part);
}

/// The first items that are of one line and fit in one row; at least one.
Items first_row_of(Items items, const Board& board, const Preset& preset) {
    constexpr std::size_t punctuation = 32;
    const Item& first = items.front();
    const Part& part = board.parts[first.part];
    std::size_t length = punctuation + comment_of(first, part).size() + part.footprint.size() +
                         first.catalogue.size() + first.designator.size();
    std::size_t count = 1;
    for (; count < std::min(items.size(), preset.most_designators); ++count) {
        length += items[count].designator.size() + 1;
        if (items[count].line != first.line || length > preset.longest_row) {
            break;
        }
    }
    return items.first(count);
}

bool is_plain_word(std::string_view text) { return bare_name(text) == lower_case(text); }

} // namespace

Table order_bom_table(const Board& board, Context& context) {
    const Preset preset = order::chosen_preset(context);
    const order::Order items = order::order_to_write(board, preset, context);
    order::check_purchase(items, board, preset, context);
    Table table = table_of_sources(preset);
    for (Items rest = items; !rest.empty(); rest = rest.subspan(table.parts.back().size())) {
        add_row(table, first_row_of(rest, board, preset), board, preset);
    }
    return with_columns(table, chosen_columns(table, preset.bom, board, context.options()), board,
                        context);
}

Table order_placement_table(const Board& board, bool negate_x_on_back, Context& context) {
    const Preset preset = order::chosen_preset(context);
    order::Order items = order::order_to_write(board, preset, context);
    order::check_placement(items, board, preset, context);
    std::ranges::stable_sort(items, [](const Item& a, const Item& b) {
        return a.side != b.side ? a.side == Side::back : natural_less(a.designator, b.designator);
    });
    Table table = table_of_sources(preset);
    if (is_plain_word(preset.front) && is_plain_word(preset.back)) {
        std::ranges::find(table.columns, "side", &Column::heading)->holds = Holds::own_text;
    }
    for (const std::string_view source : order::placement_sources) {
        table.columns.push_back({std::string(source), Holds::own_text});
    }
    const double unit = millimetres_in(preset.unit);
    for (const Item& item : items) {
        add_row(table, {&item, 1}, board, preset);
        const double sign = negate_x_on_back && item.side == Side::back ? -1 : 1;
        std::vector<std::string>& cells = table.rows.back();
        cells.push_back(six_decimals(sign * item.position.x / unit));
        cells.push_back(six_decimals(item.position.y / unit));
        cells.push_back(six_decimals(printable_angle(item.angle)));
    }
    return with_columns(table, chosen_columns(table, preset.placement, board, context.options()),
                        board, context);
}

} // namespace pcbx::tables
