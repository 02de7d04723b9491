#include "checks.h"

#include "identity.h"
#include "position.h"

#include "quantity/quantity.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/details.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>

namespace pcbx::order {
namespace {

std::vector<std::string> designators_where(const Order& order,
                                           const std::function<bool(const Item&)>& holds) {
    std::vector<std::string> designators;
    for (const Item& item : order) {
        if (holds(item)) {
            designators.push_back(item.designator);
        }
    }
    return designators;
}

bool lies_outside(const Part& part, const Box& outline) {
    return !part.pads.empty() && std::ranges::none_of(part.pads, [&](const Pad& pad) {
        const Box box = bounds_of(pad);
        return box.min.x <= outline.max.x && box.max.x >= outline.min.x &&
               box.min.y <= outline.max.y && box.max.y >= outline.min.y;
    });
}

bool has_only_far_pads(const Part& part, Side side) {
    bool near = false;
    bool far = false;
    for (const Pad& pad : part.pads) {
        for (const Land& land : pad.lands) {
            near = near || (!pad.hole && (side == Side::front ? land.front : land.back));
            far = far || (!pad.hole && (side == Side::front ? land.back : land.front));
        }
    }
    return far && !near && part.mounting != Mounting::through_hole;
}

/// Whether half a turn would matter.
bool is_polarised(const Part& part, bool counts_pads) {
    std::set<std::string_view> numbers;
    std::size_t pads = 0;
    for (const Pad& pad : part.pads) {
        pads += pad.lands.empty() ? 0 : 1;
        if (!pad.lands.empty() && !pad.number.empty()) {
            numbers.insert(pad.number);
        }
    }
    // A Gerber set may number no pad, or only the first.
    const std::size_t pins = counts_pads && numbers.size() < 2 ? pads : numbers.size();
    constexpr auto prefixes =
        std::to_array<std::string_view>({"D", "LED", "LD", "DS", "ZD", "DZ", "Z", "CR", "VD", "TVS",
                                         "BT", "BAT", "BZ", "MK", "CP"});
    constexpr auto words = std::to_array<std::string_view>(
        {"led", "diode", "sod", "elec", "tant", "pol", "cp_", "capae", "cap-smd_bd", "panasonic"});
    const std::string footprint = lower_case(part.footprint);
    const auto is_in_name = [&](std::string_view word) {
        return footprint.find(word) != std::string::npos;
    };
    return pins > 2 || (pins == 2 &&
                        (std::ranges::count(prefixes, upper_case(prefix_of(part.reference))) != 0 ||
                         std::ranges::any_of(words, is_in_name) || numbers.contains("+") ||
                         numbers.contains("A")));
}

void warn_of_rival_numbers(const Order& order, const Board& board, Context& context) {
    std::string example;
    std::size_t count = 0;
    for (const Item& item : order) {
        if (const std::string rivals = rival_lcsc_numbers(board.parts[item.part]);
            !rivals.empty() && count++ == 0) {
            example = rivals;
        }
    }
    if (count != 0) {
        context.warn_as("two-catalogue-numbers",
                        fmt::format("{} part(s) have two catalogue numbers: {}", count, example));
    }
}

/// A copied resistor whose value was changed keeps the old one's number.
void warn_of_shared_numbers(const Order& order, const Board& board, Context& context) {
    std::map<std::string_view, std::pair<const Item*, std::string>> first_with;
    std::set<std::string_view> shared;
    std::string example;
    for (const Item& item : order) {
        const std::optional<Quantity> quantity = parse_quantity(item.value);
        if (item.catalogue.empty() || !quantity ||
            measure_of_reference(board.parts[item.part].reference) == Measure::unknown) {
            continue;
        }
        const auto& [first, magnitude] =
            first_with.try_emplace(item.catalogue, &item, quantity->magnitude).first->second;
        if (magnitude != quantity->magnitude && shared.insert(item.catalogue).second &&
            example.empty()) {
            example = fmt::format("{} is {} ({}) and {} ({})", item.catalogue, first->designator,
                                  first->value, item.designator, item.value);
        }
    }
    if (!shared.empty()) {
        context.warn_as("shared-catalogue-number",
                        fmt::format("{} catalogue number(s) stand for different values: {}",
                                    shared.size(), example));
    }
}

/// Old Altium boards keep only the symbol's name, such as Res3, and the value in the schematic.
void warn_of_valueless_lines(const Order& order, const Board& board, Context& context) {
    std::map<std::size_t, std::vector<std::string>> by_line;
    for (const Item& item : order) {
        const Part& part = board.parts[item.part];
        if (measure_of_reference(part.reference) != Measure::unknown && item.catalogue.empty() &&
            std::ranges::count_if(part.value, is_digit) < 2 &&
            (is_blank(part.value) || part.value == field_text(part, {"libref"})) &&
            !parse_quantity(item.value) && all_part_numbers(part).empty()) {
            by_line[item.line].push_back(item.designator);
        }
    }
    std::vector<std::string> sharing;
    for (const auto& [line, designators] : by_line) {
        if (designators.size() > 1) {
            sharing.insert(sharing.end(), designators.begin(), designators.end());
        }
    }
    if (!sharing.empty()) {
        context.warn_as("valueless-line",
                        fmt::format("{} resistors, capacitors or inductors have no value, so those "
                                    "that share a line may differ: {}; --extra-data-file merges a "
                                    "BOM that has the values",
                                    sharing.size(), some_of(sharing)));
    }
}

std::string where_numbers_go(const Preset& preset) {
    switch (preset.catalogue) {
    case Catalogue::lcsc: return "LCSC";
    case Catalogue::mpn: return "MPN";
    case Catalogue::field: return preset.catalogue_field;
    default: return "MPN or LCSC";
    }
}

} // namespace

std::string some_of(std::vector<std::string> names) {
    constexpr std::size_t most_named = 40;
    std::ranges::sort(names, natural_less);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    const std::size_t more = names.size() - std::min(names.size(), most_named);
    names.resize(names.size() - more);
    return joined(names, ", ") + (more == 0 ? "" : fmt::format(" and {} more", more));
}

void check_parts(const Order& order, const Board& board, Context& context) {
    if (order.empty()) {
        context.warn_as("empty-order", "the order has no parts");
    }
    if (board.metadata.variant.empty() && !board.variants.empty()) {
        std::vector<std::string> names(board.variants.size());
        std::ranges::transform(board.variants, names.begin(), &Variant::name);
        context.note_as("no-variant", "the order is of the plain design; --variant takes " +
                                          some_of(std::move(names)));
    }
    const Box outline = outline_bounds(board);
    if (!outline.empty() && !outline_misses_the_parts(board)) {
        const std::vector<std::string> outside = designators_where(
            order, [&](const Item& item) { return lies_outside(board.parts[item.part], outline); });
        if (!outside.empty()) {
            context.warn_as("off-board",
                            fmt::format("{} part(s) of the order lie off the board: {}; "
                                        "--blacklist leaves parts out",
                                        outside.size(), some_of(outside)));
        }
    }
    const std::vector<std::string> far = designators_where(order, [&](const Item& item) {
        return has_only_far_pads(board.parts[item.part], item.side);
    });
    if (!far.empty()) {
        context.warn_as("pads-on-far-side",
                        fmt::format("{} part(s) have all their surface pads on the other side of "
                                    "the board: {}; the field 'Layer Override' sets a part's side",
                                    far.size(), some_of(far)));
    }
}

void check_purchase(const Order& order, const Board& board, const Preset& preset,
                    Context& context) {
    warn_of_valueless_lines(order, board, context);
    if (preset.catalogue == Catalogue::none) {
        return;
    }
    const std::vector<std::string> without =
        designators_where(order, [](const Item& item) { return item.catalogue.empty(); });
    if (!without.empty() && without.size() == order.size()) {
        context.warn_as("no-catalogue-numbers",
                        fmt::format("no part has a catalogue number; put them in the field {}, or "
                                    "merge a table with --extra-data-file",
                                    where_numbers_go(preset)));
    } else if (!without.empty()) {
        context.note_as("missing-catalogue-number",
                        fmt::format("{} part(s) have no catalogue number: {}", without.size(),
                                    some_of(without)));
    }
    if (preset.catalogue == Catalogue::lcsc || preset.catalogue == Catalogue::any) {
        warn_of_rival_numbers(order, board, context);
    }
    warn_of_shared_numbers(order, board, context);
}

void check_placement(const Order& order, const Board& board, const Preset& preset,
                     Context& context) {
    if (board_details(board).plots_from_drill_origin == false && board.drill_origin != Point{}) {
        const Point origin = board.drill_origin;
        context.warn_as("other-origin",
                        fmt::format("positions are measured from the drill origin at {},{}, but "
                                    "the board is set to plot its Gerber files from 0,0; pass "
                                    "--origin 0,0, or plot from the drill origin",
                                    number_text(origin.x), number_text(origin.y)));
    }
    const bool counts_pads = board_details(board).placed_as_stated;
    // Where the preset makes an exception, an uploader that does not would reverse these parts.
    const bool is_exception =
        preset.angle_from_back && !measures_from_back(board, preset, context.options());
    const std::vector<std::string> doubtful = designators_where(order, [&](const Item& item) {
        return (!item.corrected || (is_exception && item.side == Side::back)) &&
               is_polarised(board.parts[item.part], counts_pads);
    });
    if (!doubtful.empty()) {
        context.note_as("check-orientation",
                        fmt::format("check in {}'s preview which way these {} polarised part(s) "
                                    "face: {}",
                                    preset.name, doubtful.size(), some_of(doubtful)));
    }
}

} // namespace pcbx::order
