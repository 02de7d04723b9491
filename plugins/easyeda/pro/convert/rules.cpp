#include "pro/convert/rules.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <cstddef>
#include <string>

namespace pcbx::easyeda {
namespace {

/// A rule that is not a number is as good as none: it only bears on computed copper.
std::optional<double> length_in(const ProValues& values, Slot slot) {
    const std::optional<double> mils = parse_number(values.text(slot));
    return mils ? std::optional(std::max(*mils, 0.0) * pro_unit) : std::nullopt;
}

ReliefOverride relief_in(const ProValues& values, Slot connection, Slot gap, Slot width,
                         Slot angle) {
    ReliefOverride relief{.gap = length_in(values, gap), .width = length_in(values, width)};
    if (const std::string mode = values.text(connection); !mode.empty()) {
        relief.connection = mode == "1" || mode == "DIRECT"        ? Connection::direct
                            : mode == "2" || mode == "NON_CONNECT" ? Connection::none
                                                                   : Connection::spokes;
    }
    relief.angle = parse_number(values.text(angle));
    return relief;
}

/// An array has the connection at `first`, followed by the spokes' width, gap and angle.
Relief relief_of_rule(const ProValues& values, std::size_t first) {
    return overridden({}, relief_in(values, {first, "connType"}, {first + 2, "spoSpac"},
                                    {first + 1, "spoWidth"}, {first + 3, "spoAng"}));
}

/// The first item of the array that is this member of an object.
std::optional<JsonNode> first_in(const std::optional<JsonNode>& object, std::string_view name) {
    const auto list = object && object->is_object() ? object->find(name) : std::nullopt;
    return list && list->is_array() && list->size() != 0 ? std::optional((*list)[0]) : std::nullopt;
}

/// Since version 3, pours have a row and a column in the table of clearances.
void read_clearance_table(JsonNode rule, PourStyle& style) {
    constexpr std::size_t tracks = 0;
    constexpr std::size_t pours = 7;
    constexpr std::size_t outline = 11;
    const auto layer = first_in(rule, "safeSpacing");
    const auto table = layer && layer->is_object() ? layer->find("content") : std::nullopt;
    if (table && table->is_array() && table->size() > outline) {
        style.clearance = length_in({(*table)[pours]}, {tracks}).value_or(style.clearance);
        style.edge_clearance = length_in({(*table)[outline]}, {pours}).value_or(style.clearance);
    }
}

void read_connections(JsonNode rule, PourStyle& style) {
    if (rule.is_array()) {
        const ProValues values{rule};
        style.clearance = length_in(values, {1}).value_or(style.clearance);
        style.edge_clearance = length_in(values, {2}).value_or(style.clearance);
        style.surface_pads = relief_of_rule(values, 3);
        style.drilled_pads = style.is_plane ? style.surface_pads : relief_of_rule(values, 8);
        return;
    }
    if (const auto values = first_in(rule.find("sglPad"), "content")) {
        style.surface_pads = relief_of_rule({*values}, 0);
    }
    if (const auto values = first_in(rule.find("mulPad"), "content")) {
        style.drilled_pads = relief_of_rule({*values}, 0);
    }
}

} // namespace

PourStyle pour_rules(const ProDocument& board, bool for_plane) {
    PourStyle style{.is_plane = for_plane};
    for (const ProRecord& record : board.records) {
        if (record.kind != "RULE") {
            continue;
        }
        const auto values = record.find({4, "ruleContext"});
        const std::string state = record.text({3, "ruleState"});
        if (!values || (state != "1" && state != "DEFAULT")) {
            continue;
        }
        const std::string_view type = record.word({1});
        if (type == "SAFE") {
            read_clearance_table(*values, style);
        } else if (for_plane ? type == "6" || type == "PLANE" : type == "7" || type == "COPPER") {
            read_connections(*values, style);
        }
    }
    return style;
}

std::optional<ReliefOverride> own_relief(const ProRecord& pad) {
    const ReliefOverride relief = relief_in(pad, {22, "connectMode"}, {23, "spokeSpace"},
                                            {24, "spokeWidth"}, {25, "spokeAngle"});
    return relief.connection || relief.gap || relief.width || relief.angle ? std::optional(relief)
                                                                           : std::nullopt;
}

} // namespace pcbx::easyeda
