#include "order/options.h"
#include "tables/bom_table.h"
#include "workbook.h"

#include <pcbx/entry.h>

#include <cstddef>

namespace pcbx::bom_xlsx {
namespace {

constexpr auto options = order::order_options_and(order::side_option, tables::columns_option);

constexpr Description description{
    .name = "bom-xlsx",
    .summary = "The bill of materials as an Excel workbook",
    .extensions = ".xlsx",
    .options = options,
};

class BomXlsxWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        return order::needs_of_writer(given);
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        // More references than this may not fit in a cell.
        constexpr std::size_t most_parts = 2000;
        write_workbook(tables::bom_table(board, context, most_parts), sink, context);
    }
};

} // namespace
} // namespace pcbx::bom_xlsx

PCBX_PLUGIN(pcbx::bom_xlsx::BomXlsxWriter, pcbx::bom_xlsx::description)
