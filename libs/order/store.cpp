#include "options.h"
#include "order.h"

#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <utility>

namespace pcbx::order {
namespace {

// One entry holds the options. Each item follows as three: its numbers and designator, its value
// and its catalogue number.
constexpr std::string_view extras_prefix = "order.";
constexpr std::string_view options_extra = "order.options";
constexpr std::string_view item_extra = "order.item";
constexpr std::string_view value_extra = "order.value";
constexpr std::string_view catalogue_extra = "order.catalogue";

std::optional<Item> parse_item(std::string_view text, const Board& board) {
    constexpr std::size_t numbers = 7;
    const std::vector<std::string_view> words = split(text, ' ');
    if (words.size() != numbers + 1) {
        return std::nullopt;
    }
    const auto number = [&](std::size_t index) { return parse_number(words[index]).value_or(-1); };
    const auto is_index = [&](double value) {
        return value >= 0 && value < static_cast<double>(board.parts.size());
    };
    if (!is_index(number(0)) || !is_index(number(1))) {
        return std::nullopt;
    }
    return Item{.part = static_cast<PartId>(number(0)),
                .line = static_cast<std::size_t>(number(1)),
                .designator = std::string(words[numbers]),
                .side = number(2) == 0 ? Side::front : Side::back,
                .position = {number(3), number(4)},
                .angle = number(5),
                .corrected = number(6) != 0};
}

} // namespace

void forget_order(Board& board) {
    std::erase_if(board.extras,
                  [](const Field& extra) { return extra.name.starts_with(extras_prefix); });
}

void store_order(Board& board, const Order& order, const Options& options) {
    forget_order(board);
    board.extras.push_back({std::string(options_extra), to_utf8(order_key(options))});
    for (const Item& item : order) {
        board.extras.push_back(
            {std::string(item_extra),
             fmt::format("{} {} {:d} {} {} {} {:d} {}", item.part, item.line,
                         item.side == Side::back, item.position.x, item.position.y, item.angle,
                         item.corrected, item.designator)});
        board.extras.push_back({std::string(value_extra), item.value});
        board.extras.push_back({std::string(catalogue_extra), item.catalogue});
    }
}

std::optional<Order> stored_order(const Board& board, const Options& options) {
    const std::string* key = find_field(board.extras, options_extra);
    if (key == nullptr || *key != to_utf8(order_key(options))) {
        return std::nullopt;
    }
    Order order;
    for (const Field& extra : board.extras) {
        if (extra.name == item_extra) {
            std::optional<Item> item = parse_item(extra.value, board);
            if (!item) {
                return std::nullopt;
            }
            order.push_back(std::move(*item));
        } else if (extra.name == value_extra && !order.empty()) {
            order.back().value = extra.value;
        } else if (extra.name == catalogue_extra && !order.empty()) {
            order.back().catalogue = extra.value;
        }
    }
    return order;
}

Order order_to_write(const Board& board, const Preset& preset, Context& context) {
    const std::string side = context.options().text(side_option.name);
    std::optional<Order> stored = stored_order(board, context.options());
    Order order = stored ? std::move(*stored) : decide_order(board, preset, context);
    std::erase_if(order, [&](const Item& item) { return !is_on_side(item.side, side); });
    return order;
}

} // namespace pcbx::order
