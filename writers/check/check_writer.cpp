// Runs every check of an order, and prints what the order holds in place of its files.
#include "order/checks.h"
#include "order/options.h"
#include "order/order.h"

#include <pcbx/entry.h>

#include <fmt/core.h>

#include <cstddef>
#include <set>

namespace pcbx::check {
namespace {

constexpr auto options = order::order_options_and(order::side_option);

constexpr Description description{
    .name = "check",
    .summary = "Checks the order for an assembler, and sums it up",
    .extensions = ".txt",
    .options = options,
};

class CheckWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        return order::needs_of_writer(given) | Content::order;
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        const order::Preset preset = order::chosen_preset(context);
        const order::Order items = order::order_to_write(board, preset, context);
        order::check_purchase(items, board, preset, context);
        order::check_placement(items, board, preset, context);

        std::set<std::size_t> lines;
        std::size_t on_front = 0;
        std::size_t on_surface = 0;
        std::size_t with_number = 0;
        for (const order::Item& item : items) {
            lines.insert(item.line);
            on_front += item.side == Side::front ? 1 : 0;
            on_surface += board.parts[item.part].mounting == Mounting::surface ? 1 : 0;
            with_number += item.catalogue.empty() ? 0 : 1;
        }
        sink.write(fmt::format("{}: an order of {} part(s) in {} line(s) for {}\n"
                               "  {} on the front, {} on the back\n"
                               "  {} surface-mounted, {} through-hole\n"
                               "  {} with a catalogue number, {} without\n",
                               board.metadata.file_name, items.size(), lines.size(), preset.name,
                               on_front, items.size() - on_front, on_surface,
                               items.size() - on_surface, with_number, items.size() - with_number));
    }
};

} // namespace
} // namespace pcbx::check

PCBX_PLUGIN(pcbx::check::CheckWriter, pcbx::check::description)
