#include "records/rules.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <string_view>
#include <utility>

namespace pcbx::altium {
namespace {

/// `prefixes` are those of keys for one kind of object, which only later releases write.
Connection connection_from(const Properties& record, bool on_plane,
                           std::initializer_list<std::string_view> prefixes) {
    const auto key = [&](std::string_view name) {
        for (const std::string_view prefix : prefixes) {
            if (std::string own = fmt::format("{}.{}", prefix, name); record.has(own)) {
                return own;
            }
        }
        return std::string(name);
    };
    Connection made;
    const std::string style =
        upper_case(record.word(key(on_plane ? "PLANECONNECTSTYLE" : "CONNECTSTYLE")));
    if (style == "DIRECT" || style.starts_with("NO")) {
        made.style = style == "DIRECT" ? Connection::Style::direct : Connection::Style::none;
    }
    // Before a pour's relief had a gap of its own, it was the clearance. Zero stands for that.
    made.gap = on_plane ? record.length_or(key("RELIEFAIRGAP"), made.gap)
                        : record.length_or(key("AIRGAPWIDTH"), 0);
    made.spoke_width = record.length_or(key("RELIEFCONDUCTORWIDTH"), made.spoke_width);
    made.spokes = record.word(key("RELIEFENTRIES")) == "2" ? 2 : 4;
    made.spoke_angle =
        on_plane || record.word(key("POLYGONRELIEFANGLE")).starts_with("45") ? 45 : 0;
    made.collar = record.length_or(key("RELIEFEXPANSION"), made.collar);
    return made;
}

/// From a list like "ClearanceObj_Arc-ClearanceObj_Poly:80000;...", in Altium's unit.
std::map<ObjectKind, double> gaps_from_pours(std::string_view matrix) {
    constexpr std::array<std::pair<std::string_view, ObjectKind>, 10> kinds{{
        {"THPad", ObjectKind::through_pad},
        {"SMDPad", ObjectKind::surface_pad},
        {"Via", ObjectKind::via},
        {"Track", ObjectKind::track},
        {"Arc", ObjectKind::arc},
        {"Region", ObjectKind::region},
        {"Text", ObjectKind::text},
        {"Poly", ObjectKind::pour},
        {"Hole", ObjectKind::hole},
        {"OutlineEdge", ObjectKind::outline},
    }};
    std::map<ObjectKind, double> gaps;
    const std::string plain = replaced(matrix, "ClearanceObj_", "");
    for (const std::string_view entry : split(plain, ';')) {
        const std::string_view pair = entry.substr(0, entry.find(':'));
        const std::optional<double> units = parse_number(entry.substr(entry.find(':') + 1));
        const std::string_view other = pair.starts_with("Poly-") ? pair.substr(5)
                                       : pair.ends_with("-Poly") ? pair.substr(0, pair.size() - 5)
                                                                 : "";
        for (const auto& [name, kind] : kinds) {
            if (name == other && units) {
                gaps[kind] = std::clamp(*units * 2.54e-6, 0.0, 1e3);
            }
        }
    }
    return gaps;
}

} // namespace

void add_rule(const Properties& record, DesignRules& rules) {
    constexpr std::array<std::string_view, 5> kinds{
        "Clearance", "BoardOutlineClearance", "PolygonConnect", "PlaneClearance", "PlaneConnect"};
    const auto* const kind = std::ranges::find(kinds, record.word("RULEKIND"));
    // A clearance within one net does not shape a pour.
    if (kind == kinds.end() || !record.flag("ENABLED", true) ||
        (kind == kinds.begin() && record.word("NETSCOPE").starts_with("SameNet"))) {
        return;
    }
    Rule rule{.kind = static_cast<RuleKind>(kind - kinds.begin()),
              .name = record.text("NAME"),
              .priority = static_cast<int>(
                  std::clamp(parse_number(record.word("PRIORITY")).value_or(1), 0.0, 1e6)),
              .scopes = {record.text("SCOPE1EXPRESSION"), record.text("SCOPE2EXPRESSION")},
              .gap = record.length_or("GENERICCLEARANCE",
                                      record.length_or("GAP", record.length_or("CLEARANCE", 0))),
              .gaps = gaps_from_pours(record.word("OBJECTCLEARANCES"))};
    if (rule.kind == RuleKind::polygon_connect || rule.kind == RuleKind::plane_connect) {
        const bool on_plane = rule.kind == RuleKind::plane_connect;
        rule.connections = {connection_from(record, on_plane, {"THPAD", "PAD"}),
                            connection_from(record, on_plane, {"SMDPAD", "PAD"}),
                            connection_from(record, on_plane, {"VIA"})};
    }
    rules.rules.push_back(std::move(rule));
}

void add_class(const Properties& record, DesignRules& rules) {
    ObjectClass& entry = rules.classes[lower_case(record.text("NAME"))];
    entry.holds_all = entry.holds_all || record.flag("SUPERCLASS");
    for (int i = 0; record.has(fmt::format("M{}", i)); ++i) {
        entry.members.insert(lower_case(record.text(fmt::format("M{}", i))));
    }
}

} // namespace pcbx::altium
