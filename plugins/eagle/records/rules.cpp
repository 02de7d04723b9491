#include "records/rules.h"

#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <array>
#include <cmath>
#include <map>
#include <string>
#include <utility>

namespace pcbx::eagle {
namespace {

constexpr double mil = millimetres_in(Unit::mil);

class Parameters {
public:
    explicit Parameters(Node rules) {
        for (const Node parameter : rules.children("param")) {
            nodes_.emplace(parameter.word("name"), parameter);
        }
    }

    [[nodiscard]] Node find(std::string_view name) const {
        const auto found = nodes_.find(name);
        return found == nodes_.end() ? Node() : found->second;
    }

    [[nodiscard]] double number(std::string_view name, double fallback) const {
        return find(name).number("value", fallback);
    }

    [[nodiscard]] double length(std::string_view name, double fallback) const {
        static constexpr std::array<std::pair<std::string_view, double>, 6> units{
            {{"mm", 1}, {"mil", mil}, {"mic", 0.001}, {"inch", 25.4}, {"in", 25.4}, {"", 1}}};
        constexpr double largest = 1e9;
        const Node parameter = find(name);
        const std::string spelled = lower_case(trimmed(parameter.word("value")));
        if (spelled.empty()) {
            return fallback;
        }
        const auto unit = std::ranges::find_if(
            units, [&](const auto& candidate) { return spelled.ends_with(candidate.first); });
        const std::optional<double> value = parse_number(
            replaced(spelled.substr(0, spelled.size() - unit->first.size()), ",", "."));
        if (!value || std::abs(*value) > largest) {
            parameter.doubt("value", "a length such as 10mil or 0.2mm");
            return fallback;
        }
        return std::max(*value * unit->second, 0.0);
    }

    [[nodiscard]] RingRule ring(const std::string& kind, double least) const {
        return {{number("rv" + kind, 0.25), length("rlMin" + kind, least),
                 length("rlMax" + kind, 20 * mil)}};
    }

    /// -1 stands for the library's shape.
    [[nodiscard]] std::optional<PadShape> shape(std::string_view name) const {
        switch (find(name).integer("value", -1)) {
        case 0: return PadShape::square;
        case 1: return PadShape::round;
        case 2: return PadShape::octagon;
        default: return std::nullopt;
        }
    }

private:
    std::map<std::string_view, Node> nodes_;
};

} // namespace

DesignRules read_rules(Node rules) {
    const Parameters given(rules);
    DesignRules read{
        .top = {given.ring("PadTop", 10 * mil), given.shape("psTop")},
        .bottom = {given.ring("PadBottom", 10 * mil), given.shape("psBottom")},
        .inner_pad = given.ring("PadInner", 10 * mil),
        .first_pad_shape = given.shape("psFirst"),
        .long_elongation = given.find("psElongationLong").size("value", 100) / 100,
        .offset_elongation = given.find("psElongationOffset").size("value", 100) / 100,
        .smd_radius = {given.number("srRoundness", 0), given.length("srMinRoundness", 0),
                       given.length("srMaxRoundness", 0)},
        .outer_via = given.ring("ViaOuter", 8 * mil),
        .inner_via = given.ring("ViaInner", 8 * mil),
        .micro_via = given.ring("MicroViaOuter", 4 * mil),
        .least_drill = given.length("msDrill", 24 * mil),
        .least_micro_drill = given.length("msMicroVia", 9.99),
        .largest_tented_drill = given.length("mlViaStopLimit", 0),
        .gaps = {.wire = given.length("mdWireWire", 8 * mil),
                 .pad = given.length("mdWirePad", 8 * mil),
                 .via = given.length("mdWireVia", 8 * mil),
                 .outline = given.length("mdCopperDimension", 40 * mil),
                 .thermal = given.length("slThermalIsolate", 10 * mil),
                 .thermals_for_vias = given.number("slThermalsForVias", 0) != 0},
        .stack = positions_in(given.find("layerSetup").word("value")),
    };
    // One bit for each row of the rules' table of rings. Only the inner ones can be turned off.
    const int uses_diameter = given.find("useDiameter").integer("value", 0);
    read.inner_pad.uses_stated_diameter = (uses_diameter & 2) != 0;
    read.inner_via.uses_stated_diameter = (uses_diameter & 16) != 0;
    return read;
}

std::vector<int> positions_in(std::string_view text) {
    constexpr int beyond_any = 1000;
    std::vector<int> positions;
    bool in_number = false;
    for (const char c : text) {
        if (is_digit(c)) {
            int& position = in_number ? positions.back() : positions.emplace_back();
            position = std::min(position * 10 + (c - '0'), beyond_any);
        }
        in_number = is_digit(c);
    }
    return positions;
}

} // namespace pcbx::eagle
