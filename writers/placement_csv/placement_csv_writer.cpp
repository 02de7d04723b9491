// Writes where each part goes, for a pick-and-place machine. Y points up in these files.
#include "order/options.h"
#include "order/order.h"
#include "order/position.h"
#include "tables/columns.h"
#include "tables/csv_output.h"
#include "tables/order_table.h"

#include <pcbx/entry.h>
#include <pcbx/support/details.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <string>
#include <vector>

namespace pcbx::placement_csv {
namespace {

using tables::Holds;
using tables::six_decimals;
using tables::Table;

constexpr Option negate_option{.name = "bottom-negate-x", .help = "Negate X for parts on the back"};

constexpr auto placement_options = order::order_options_and(
    order::side_option, negate_option, tables::columns_option, tables::guard_option);

constexpr Description description{
    .name = "placement-csv",
    .summary = "Positions and angles of the parts, for pick and place",
    .extensions = ".csv",
    .options = placement_options,
};

/// In KiCad's order: the back first, then by reference.
std::vector<PartId> placed_parts(const Board& board, const Options& options) {
    std::vector<bool> skipped(board.parts.size());
    for (const PartId id : order::bom_of(board).skipped) {
        skipped[id] = true;
    }
    const std::string side = options.text(order::side_option.name);
    const bool smd_only = options.flag(order::smd_only_option.name);
    std::vector<PartId> placed;
    for (PartId id = 0; id < board.parts.size(); ++id) {
        const Part& part = board.parts[id];
        // A fiducial is in no BOM, yet the machine must know of it.
        const bool is_mark = !part.in_bom && part.fitted && !part.reference.empty();
        if (part.in_placement && (!skipped[id] || is_mark) && order::is_on_side(part.side, side) &&
            (!smd_only || part.mounting == Mounting::surface)) {
            placed.push_back(id);
        }
    }
    std::ranges::stable_sort(placed, [&](PartId first, PartId second) {
        const Part& a = board.parts[first];
        const Part& b = board.parts[second];
        return a.side != b.side ? a.side == Side::back : natural_less(a.reference, b.reference);
    });
    return placed;
}

Table kicad_table(const Board& board, Context& context) {
    const Options& options = context.options();
    const std::string unit =
        board.unit == Unit::millimetre ? "" : " (" + std::string(name_of(board.unit)) + ')';
    Table table{.columns = {{"Ref"},
                            {"Val"},
                            {"Package"},
                            {"PosX" + unit, Holds::own_text},
                            {"PosY" + unit, Holds::own_text},
                            {"Rot", Holds::own_text},
                            {"Side", Holds::own_text}}};
    order::CorrectionTable corrections(context);
    const bool by_pads = options.text(order::position_option.name).starts_with("cent");
    const bool of_centres = board_details(board).placed_by_pads;
    const bool from_back = order::measures_from_back(board, {}, options);
    const double back_sign = options.flag(negate_option.name) ? -1 : 1;
    for (const PartId id : placed_parts(board, options)) {
        const Part& part = board.parts[id];
        const bool on_top = part.side == Side::front;
        const order::Correction correction = corrections.find(part).value_or(order::Correction{});
        const Point at = (by_pads ? order::middle_of_pads(part, of_centres) : part.position) +
                         order::shift_of(correction.offset, part.angle, part.side, board.unit);
        const double angle = tables::printable_angle(
            order::angle_for_machine(part.angle, correction.angle, part.side, from_back));
        table.rows.push_back({part.reference, part.value, part.footprint,
                              six_decimals(on_top ? at.x : back_sign * at.x), six_decimals(-at.y),
                              six_decimals(angle > 180 ? angle - 360 : angle),
                              on_top ? "top" : "bottom"});
        table.parts.push_back({id});
    }
    return table;
}

class PlacementCsvWriter final : public Writer {
public:
    /// What is left out of the BOM is not placed either.
    [[nodiscard]] Content needs(const Options& options) const override {
        return order::needs_of_writer(options);
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        const Options& options = context.options();
        const Table table =
            order::has_preset(options)
                ? tables::order_placement_table(board, options.flag(negate_option.name), context)
                : tables::with_chosen_columns(kicad_table(board, context), board, context);
        tables::write_csv(table, options, sink);
    }
};

} // namespace
} // namespace pcbx::placement_csv

PCBX_PLUGIN(pcbx::placement_csv::PlacementCsvWriter, pcbx::placement_csv::description)
