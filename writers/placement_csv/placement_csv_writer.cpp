// Writes where each part goes, for a pick-and-place machine. Y points up in these files.
#include "corrections.h"
#include "tables/bom_table.h"
#include "tables/csv_output.h"
#include "tables/jlcpcb.h"

#include <pcbx/entry.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::placement_csv {
namespace {

using tables::Holds;
using tables::Table;

constexpr Option corrections_option{.name = "rotation-corrections",
                                    .type = OptionType::file,
                                    .help = "CSV of footprints and the angle to add to each",
                                    .value_name = "FILE"};

constexpr std::array placement_options{
    tables::preset_option,
    tables::side_option,
    corrections_option,
    Option{.name = "smd-only", .help = "List only surface-mounted parts"},
    Option{.name = "bottom-negate-x", .help = "Negate X for parts on the back"},
    tables::guard_option,
};

constexpr Description description{
    .name = "placement-csv",
    .summary = "Positions and angles of the parts, for pick and place",
    .extensions = ".csv",
    .options = placement_options,
};

std::string six_decimals(double value) {
    if (!std::isfinite(value)) {
        throw Error("a part's position or angle is out of range");
    }
    const std::string text = fmt::format("{:.6f}", value);
    return text == "-0.000000" ? text.substr(1) : text;
}

/// In [0, 360) once it is printed.
double printable_angle(double angle) {
    return normalised_angle(std::round(normalised_angle(angle) * 1e6) / 1e6);
}

bool is_on_side(const Part& part, std::string_view side) {
    return side == "both" || (side == "front") == (part.side == Side::front);
}

/// In KiCad's order: the back first, then by reference.
std::vector<PartId> placed_parts(const Board& board, const Options& options) {
    std::vector<bool> skipped(board.parts.size());
    for (const PartId id : tables::bom_of(board).skipped) {
        skipped[id] = true;
    }
    const std::string side = options.text(tables::side_option.name);
    const bool smd_only = options.flag("smd-only");
    const bool only_bought = tables::is_for_jlcpcb(options);
    std::vector<PartId> placed;
    for (PartId id = 0; id < board.parts.size(); ++id) {
        const Part& part = board.parts[id];
        // A fiducial is in no BOM, yet the machine must know of it.
        const bool is_mark = !only_bought && !part.in_bom && part.fitted && !part.reference.empty();
        if (part.in_placement && (!skipped[id] || is_mark) && is_on_side(part, side) &&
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

Point in_file_axes(Point point, const Part& part, const Options& options) {
    const bool negate_x = part.side == Side::back && options.flag("bottom-negate-x");
    return {negate_x ? -point.x : point.x, -point.y};
}

/// A Correction::offset in the board's axes and unit. The rule is Fabrication Toolkit's.
Point shift_of(const Part& part, Point offset, const Board& board) {
    const Point unturned{offset.x, part.side == Side::front ? -offset.y : offset.y};
    return Placement({}, part.angle)(unturned) * (1 / millimetres_in(board.unit));
}

Table kicad_table(const Board& board, const std::vector<Correction>& corrections,
                  Context& context) {
    const std::string unit =
        board.unit == Unit::millimetre ? "" : fmt::format(" ({})", name_of(board.unit));
    Table table{.columns = {{"Ref"},
                            {"Val"},
                            {"Package"},
                            {"PosX" + unit, Holds::own_text},
                            {"PosY" + unit, Holds::own_text},
                            {"Rot", Holds::own_text},
                            {"Side", Holds::own_text}}};
    for (const PartId id : placed_parts(board, context.options())) {
        const Part& part = board.parts[id];
        const bool on_top = part.side == Side::front;
        const Point at = in_file_axes(part.position + shift_of(part, corrections[id].offset, board),
                                      part, context.options());
        // Angles are as seen from the front, where a correction on the back turns the other way.
        const double angle =
            printable_angle(part.angle + (on_top ? 1 : -1) * corrections[id].angle);
        table.rows.push_back({part.reference, part.value, part.footprint, six_decimals(at.x),
                              six_decimals(at.y), six_decimals(angle > 180 ? angle - 360 : angle),
                              on_top ? "top" : "bottom"});
    }
    return table;
}

/// A surface part's anchor is its pick-up point by convention; any other's is often its first pin.
Point centre_of(const Part& part) {
    if (part.mounting == Mounting::surface) {
        return part.position;
    }
    const Box pads =
        fitted_bounds({.position = part.position, .angle = part.angle, .pads = part.pads});
    return Placement(part.position, part.angle)(midpoint(pads.min, pads.max));
}

double own_correction(const Part& part) {
    const std::string_view text = tables::jlcpcb::rotation_offset(part);
    const std::optional<double> angle = text.empty() ? 0 : parse_angle(text);
    if (!angle) {
        throw Error(
            fmt::format("the rotation offset of {}, '{}', is no angle", part.reference, text));
    }
    return *angle;
}

Point own_offset(const Part& part) {
    const std::string_view text = tables::jlcpcb::position_offset(part);
    if (text.empty()) {
        return {};
    }
    if (const auto pieces = split(text, ','); pieces.size() == 2) {
        const auto x = parse_number(pieces[0]);
        const auto y = parse_number(pieces[1]);
        if (x && y) {
            return {*x, *y};
        }
    }
    throw Error(fmt::format("the position offset of {}, '{}', is no pair such as 0.5,-1",
                            part.reference, text));
}

void warn_of_unplaced_orders(const Board& board, const std::vector<PartId>& placed,
                             Context& context) {
    constexpr std::size_t most_named = 20;
    const std::set<PartId> has_row(placed.begin(), placed.end());
    const std::string side = context.options().text(tables::side_option.name);
    std::vector<std::string> references;
    for (const BomRow& row : tables::bom_of(board).both) {
        for (const PartId id : row) {
            const Part& part = board.parts[id];
            if (!has_row.contains(id) && is_on_side(part, side) &&
                !tables::jlcpcb::lcsc_number(part).empty()) {
                references.push_back(part.reference);
            }
        }
    }
    if (const std::size_t count = references.size(); count != 0) {
        references.resize(std::min(count, most_named));
        context.warn_as(
            "not-placed",
            fmt::format("{} part(s) of the BOM have a catalogue number but no row in the "
                        "placement file: {}{}",
                        count, joined(references, ", "), count > most_named ? ", ..." : ""));
    }
}

Table jlcpcb_table(const Board& board, const std::vector<Correction>& corrections,
                   Context& context) {
    const std::vector<std::string> designators = tables::jlcpcb::designators(board, context);
    Table table{.columns = {{"Designator"},
                            {"Mid X", Holds::own_text},
                            {"Mid Y", Holds::own_text},
                            {"Layer", Holds::own_text},
                            {"Rotation", Holds::own_text}}};
    const std::vector<PartId> placed = placed_parts(board, context.options());
    warn_of_unplaced_orders(board, placed, context);
    for (const PartId id : placed) {
        const Part& part = board.parts[id];
        const bool on_top = part.side == Side::front;
        const Point centre =
            centre_of(part) + shift_of(part, corrections[id].offset + own_offset(part), board);
        const Point at = in_file_axes((centre - board.drill_origin) * millimetres_in(board.unit),
                                      part, context.options());
        const double angle =
            (on_top ? part.angle : 180 - part.angle) + corrections[id].angle + own_correction(part);
        table.rows.push_back({designators[id], six_decimals(at.x), six_decimals(at.y),
                              on_top ? "Top" : "Bottom", six_decimals(printable_angle(angle))});
    }
    return table;
}

class PlacementCsvWriter final : public Writer {
public:
    /// What is left out of the BOM is not placed either.
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::bom; }

    void write(const Board& board, Sink& sink, Context& context) const override {
        const std::vector<Correction> corrections =
            corrections_of(board, corrections_option.name, context);
        const auto tabulate = tables::is_for_jlcpcb(context.options()) ? jlcpcb_table : kicad_table;
        tables::write_csv(tabulate(board, corrections, context), context.options(), sink);
    }
};

} // namespace
} // namespace pcbx::placement_csv

PCBX_PLUGIN(pcbx::placement_csv::PlacementCsvWriter, pcbx::placement_csv::description)
