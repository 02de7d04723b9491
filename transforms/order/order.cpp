// The order transform. It decides once what the writers of an order print.
#include "order/order.h"
#include "order/options.h"

#include <pcbx/entry.h>

namespace pcbx::order {
namespace {

constexpr Description description{
    .name = "order",
    .summary = "Decides what an assembler is to buy and place",
    .options = order_options,
    .provides = Content::order,
};

class OrderTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::none; }

    /// Without a preset for the whole run, or before the BOM, each writer is left to decide.
    void apply(Board& board, Context& context) const override {
        forget_order(board);
        if (has_preset(context.options()) && board.bom) {
            store_order(board, decide_order(board, chosen_preset(context), context),
                        context.options());
        }
    }
};

} // namespace
} // namespace pcbx::order

PCBX_PLUGIN(pcbx::order::OrderTransform, pcbx::order::description)
