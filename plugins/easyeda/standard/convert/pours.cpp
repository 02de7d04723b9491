#include "standard/convert/pours.h"

#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::easyeda {
namespace {

namespace pour_field {
enum : std::size_t {
    clearance = 5,
    style,
    connection = 8,
    keep_islands,
    order = 13,
    grid_line,
    grid_spacing,
    edge_clearance,
    improved,
    spoke_width,
};
} // namespace pour_field

} // namespace

PourStyle standard_pour_style(const StandardRecord& record) {
    const auto length = [&](std::size_t index, double fallback) {
        const std::optional<double> number = parse_number(record[index]);
        return number ? std::max(*number, 0.0) * standard_unit : fallback;
    };
    // "Improve fabrication" removes copper that is narrower than 8 mil.
    constexpr double improved_neck = 0.8 * standard_unit;
    const double clearance = length(pour_field::clearance, standard_unit);
    const Relief relief{record[pour_field::connection] == "direct" ? Connection::direct
                                                                   : Connection::spokes,
                        clearance, length(pour_field::spoke_width, 0)};
    const double order = parse_number(record[pour_field::order]).value_or(0);
    Pour pour{.pen = record[pour_field::improved] == "yes" ? improved_neck : 0,
              .rank = static_cast<int>(std::clamp(order, 0.0, 1e6)),
              .kept = record[pour_field::keep_islands] == "yes" ? KeptIslands::all
                                                                : KeptIslands::connected};
    if (record[pour_field::style] == "grid") {
        pour.pen = length(pour_field::grid_line, standard_unit);
        pour.hatch = Hatch{.pitch = pour.pen + length(pour_field::grid_spacing, standard_unit),
                           .angles = {45, 135}};
    }
    return {pour, clearance, length(pour_field::edge_clearance, clearance), relief, relief};
}

} // namespace pcbx::easyeda
