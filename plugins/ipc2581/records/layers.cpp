#include "records/layers.h"

#include "exchange/layout.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <utility>

namespace pcbx::ipc2581 {
namespace {

constexpr std::size_t most_layers = 2000;

constexpr auto roles = std::to_array<std::pair<std::string_view, LayerRole>>({
    {"CONDUCTOR", LayerRole::copper},
    {"SIGNAL", LayerRole::copper},
    {"PLANE", LayerRole::copper},
    {"MIXED", LayerRole::copper},
    {"CONDFILM", LayerRole::copper},
    {"CONDFOIL", LayerRole::copper},
    {"POWER_GROUND", LayerRole::copper},
    {"SILKSCREEN", LayerRole::silkscreen},
    {"LEGEND", LayerRole::silkscreen},
    {"SOLDERMASK", LayerRole::mask},
    {"SOLDERPASTE", LayerRole::paste},
    {"PASTEMASK", LayerRole::paste},
    {"ASSEMBLY", LayerRole::fabrication},
    {"COURTYARD", LayerRole::courtyard},
    {"BOARD_OUTLINE", LayerRole::outline},
    {"ROUT", LayerRole::outline},
});

} // namespace

void LayerTable::read(Element layer) {
    if (entries.size() == most_layers) {
        throw Error("the file has more than " + std::to_string(most_layers) + " layers");
    }
    const std::string function = upper_case(layer.text("layerFunction"));
    const std::string side = upper_case(layer.text("side"));
    const std::string name(shown_name(layer.text("name")));
    LayerEntry entry{.side = side == "TOP"      ? Side::front
                             : side == "BOTTOM" ? Side::back
                                                : Side::none,
                     .drills = function == "DRILL" || function == "ROUT",
                     .negative = equal_ignoring_case(layer.text("polarity"), "NEGATIVE")};
    if (const auto span = layer.child("Span")) {
        entry.from = span->text("fromLayer");
        entry.to = span->text("toLayer");
    }
    // Old releases of Altium call a dielectric a conductor.
    if (function != "DRILL" && !function.starts_with("DIEL") && !name.starts_with("Dielectric")) {
        const auto known = std::ranges::find(roles, function, &decltype(roles)::value_type::first);
        const bool sided = entry.side != Side::none;
        entry.id = static_cast<LayerId>(layers.size());
        if (known == roles.end()) {
            layers.push_back(function == "DOCUMENT" || function == "GRAPHIC" || function == "OTHER"
                                 ? exchange::document_layer(name, entry.side)
                                 : Layer{name, LayerRole::other, entry.side});
        } else if (known->second == LayerRole::copper) {
            layers.push_back({name, LayerRole::copper, sided ? entry.side : Side::inner});
        } else if (known->second == LayerRole::outline) {
            layers.push_back({name, LayerRole::outline, Side::none});
        } else {
            layers.push_back({name, sided ? known->second : LayerRole::other, entry.side});
        }
    }
    entries.emplace(layer.text("name"), std::move(entry));
}

std::optional<LayerId> LayerTable::copper_named(std::string_view name) const {
    const LayerEntry* entry = entry_of(entries, name);
    return entry != nullptr && entry->id && layers[*entry->id].role == LayerRole::copper
               ? entry->id
               : std::nullopt;
}

} // namespace pcbx::ipc2581
