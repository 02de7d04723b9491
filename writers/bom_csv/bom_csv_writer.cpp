#include "order/options.h"
#include "tables/bom_table.h"
#include "tables/csv_output.h"

#include <pcbx/entry.h>

namespace pcbx::bom_csv {
namespace {

constexpr auto options =
    order::order_options_and(order::side_option, tables::columns_option, tables::guard_option);

constexpr Description description{
    .name = "bom-csv",
    .summary = "The bill of materials as CSV",
    .extensions = ".csv",
    .options = options,
    .priority = 1,
};

class BomCsvWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        return order::needs_of_writer(given);
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        tables::write_csv(tables::bom_table(board, context), context.options(), sink);
    }
};

} // namespace
} // namespace pcbx::bom_csv

PCBX_PLUGIN(pcbx::bom_csv::BomCsvWriter, pcbx::bom_csv::description)
