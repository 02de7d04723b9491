// The design rules that bear on pours and planes, and the classes that they name.
#pragma once

#include "syntax/properties.h"

#include <pcbx/diagnostic.h>

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace pcbx::altium {

enum class RuleKind : std::uint8_t {
    clearance,
    outline_clearance,
    polygon_connect,
    plane_clearance,
    plane_connect,
};

/// The kinds of object that a rule can tell apart.
enum class ObjectKind : std::uint8_t {
    through_pad,
    surface_pad,
    via,
    track,
    arc,
    region,
    text,
    pour,
    hole,
    outline,
};

/// Altium's own values until a rule gives others.
struct Connection {
    enum class Style : std::uint8_t { relief, direct, none };
    Style style = Style::relief;
    double gap = 0.254;
    double spoke_width = 0.254;
    int spokes = 4;
    double spoke_angle = 0;
    double collar = 0.508; ///< On a plane, the copper between the hole and the gap.
};

struct Rule {
    RuleKind kind = RuleKind::clearance;
    std::string name;
    int priority = 0; ///< The lowest wins.
    std::array<std::string, 2> scopes;
    double gap = 0;
    std::map<ObjectKind, double> gaps;     ///< From a pour, where they are not `gap`.
    std::array<Connection, 3> connections; ///< For the first three kinds of object.
};

/// Names are in lower case.
struct ObjectClass {
    bool holds_all = false;
    std::set<std::string, std::less<>> members;
};

struct DesignRules {
    std::vector<Rule> rules;
    /// Classes of nets, parts, pads and pours that have one name count as one.
    std::map<std::string, ObjectClass, std::less<>> classes;
    std::optional<Diagnostic> fault; ///< Why not all of them could be read.
};

/// Ignores a rule that is off or of another kind.
void add_rule(const Properties& record, DesignRules& rules);
void add_class(const Properties& record, DesignRules& rules);

} // namespace pcbx::altium
