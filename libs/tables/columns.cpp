#include "columns.h"

#include "order/identity.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <string_view>
#include <utility>

namespace pcbx::tables {
namespace {

/// What a user may call a column, each with its source.
std::vector<order::ColumnChoice>
names_of_columns(const Table& table, std::vector<order::ColumnChoice> names, const Board& board) {
    for (const Column& column : table.columns) {
        names.push_back({column.heading, column.heading});
    }
    std::set<std::string_view> fields;
    for (const Part& part : board.parts) {
        for (const Field& field : part.fields) {
            if (fields.insert(field.name).second) {
                names.push_back({std::string(order::field_source) + field.name, field.name});
            }
        }
    }
    return names;
}

std::string field_cell(std::span<const PartId> parts, std::string_view name, const Board& board) {
    std::vector<std::string> texts(parts.size());
    std::ranges::transform(parts, texts.begin(), [&](PartId id) {
        return order::named_field_text(board.parts[id], name);
    });
    return distinct_texts(texts);
}

} // namespace

std::string distinct_texts(std::span<const std::string> texts) {
    std::set<std::string_view> seen{""};
    std::string all;
    for (const std::string& text : texts) {
        if (seen.insert(text).second) {
            all.append(all.empty() ? "" : ", ").append(text);
        }
    }
    return all;
}

std::string six_decimals(double value) {
    if (!std::isfinite(value)) {
        throw Error("a part's position or angle is out of range");
    }
    const std::string text = fmt::format("{:.6f}", value);
    return text == "-0.000000" ? text.substr(1) : text;
}

double printable_angle(double angle) {
    return normalised_angle(std::round(normalised_angle(angle) * 1e6) / 1e6);
}

Table with_columns(const Table& table, std::span<const order::ColumnChoice> choices,
                   const Board& board, Context& context) {
    Table picked{.parts = table.parts,
                 .for_upload = table.for_upload,
                 .byte_order_mark = table.byte_order_mark};
    picked.rows.resize(table.rows.size());
    for (const order::ColumnChoice& choice : choices) {
        const auto found = std::ranges::find(table.columns, choice.source, &Column::heading);
        const bool is_field = found == table.columns.end();
        const auto column = static_cast<std::size_t>(found - table.columns.begin());
        picked.columns.push_back({choice.heading, is_field ? Holds::board_text : found->holds});
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            std::string cell =
                is_field ? field_cell(table.parts[row],
                                      choice.source.substr(order::field_source.size()), board)
                         : table.rows[row][column];
            context.charge_geometry(sizeof(std::string) + cell.size());
            picked.rows[row].push_back(std::move(cell));
        }
    }
    return picked;
}

std::vector<order::ColumnChoice> chosen_columns(const Table& table,
                                                const std::vector<order::ColumnChoice>& usual,
                                                const Board& board, const Options& options) {
    const std::vector<std::string> items = options.list(columns_option.name);
    if (items.empty()) {
        return usual;
    }
    const std::vector<order::ColumnChoice> known = names_of_columns(table, usual, board);
    std::vector<order::ColumnChoice> chosen;
    for (const std::string_view item : items) {
        const std::size_t sign = item.find('=');
        const std::string_view name = trimmed(item.substr(0, sign));
        const auto found = std::ranges::find_if(known, [&](const order::ColumnChoice& column) {
            return equal_ignoring_case(column.heading, name);
        });
        if (found != known.end()) {
            chosen.push_back(*found);
        } else if (name.starts_with(order::field_source)) {
            chosen.push_back(
                {std::string(name), std::string(name.substr(order::field_source.size()))});
        } else {
            std::vector<std::string> names(known.size());
            std::ranges::transform(known, names.begin(), &order::ColumnChoice::heading);
            throw Error(fmt::format("--columns names '{}', which is no column of this table and no "
                                    "field of a part{}",
                                    name, suggestion(name, names)));
        }
        if (sign != std::string_view::npos) {
            chosen.back().heading = trimmed(item.substr(sign + 1));
        }
    }
    return chosen;
}

Table with_chosen_columns(Table table, const Board& board, Context& context) {
    const std::vector<order::ColumnChoice> chosen =
        chosen_columns(table, {}, board, context.options());
    if (chosen.empty()) {
        return table;
    }
    return with_columns(table, chosen, board, context);
}

} // namespace pcbx::tables
