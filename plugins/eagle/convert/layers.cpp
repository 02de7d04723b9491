#include "convert/layers.h"

#include <pcbx/support/building.h>

#include <algorithm>
#include <set>

namespace pcbx::eagle {
namespace {

// Newer Fusion files have 64 copper layers. Positions 1 to 16 keep their numbers, so that 16 is an
// inner layer, and positions 17 to 64 are numbered 257 to 304.
constexpr int classic_bottom = 16;
constexpr int extended_bottom = 304;
constexpr int extended_shift = 240;

/// Paired layers have an odd number for the top and the next for the bottom.
bool is_paired(int number) {
    return (number >= 21 && number <= 42) || number == 51 || number == 52;
}

int number_at(int position) {
    const bool shifted = position > classic_bottom && position + extended_shift <= extended_bottom;
    return shifted ? position + extended_shift : position;
}

LayerRole role_of(int number) {
    switch (number) {
    case layer_number::outline:
    case layer_number::holes:
    case 46: return LayerRole::outline; // Milling
    case 21:                            // Place
    case 22:
    case 25: // Names
    case 26: return LayerRole::silkscreen;
    case 27: // Values
    case 28:
    case 51: // Docu
    case 52: return LayerRole::fabrication;
    case 29:
    case 30: return LayerRole::mask;
    case 31:
    case 32: return LayerRole::paste;
    case 39: // Keepout
    case 40: return LayerRole::courtyard;
    default: return LayerRole::other;
    }
}

} // namespace

Layers::Layers(Node drawing, const DesignRules& rules, Board& board) : board_(&board) {
    for (const Node layer : drawing.child("layers").children("layer")) {
        table_.emplace(layer.integer("number"), layer);
    }
    std::set<int> used;
    const Node stackup = drawing.child("board").child("designrules").child("layerstackup");
    for (const Node layer : stackup.children("layerdef")) {
        if (layer.word("type") == "Signal") {
            used.insert(layer.integer("layer"));
        }
    }
    const bool extended =
        used.empty() ? table_.contains(extended_bottom) : used.contains(extended_bottom);
    bottom_ = extended ? extended_bottom : classic_bottom;
    if (used.empty()) {
        for (const int position : rules.stack) {
            used.insert(number_at(position));
        }
    }
    if (used.empty()) {
        for (const auto& [number, layer] : table_) {
            if (layer.word("active") != "no") {
                used.insert(number);
            }
        }
    }
    used.insert({layer_number::top, bottom_});
    for (const int number : used) {
        if (is_copper(number)) {
            stack_.push_back(number);
            add(number, LayerRole::copper,
                number == layer_number::top ? Side::front
                : number == bottom_         ? Side::back
                                            : Side::inner);
        }
    }
}

LayerId Layers::id_of(int number, bool mirrored) {
    const int placed = mirrored ? opposite(number) : number;
    if (const auto known = ids_.find(placed); known != ids_.end()) {
        return known->second;
    }
    return add(placed, role_of(placed),
               !is_paired(placed) ? Side::none
               : placed % 2 == 1  ? Side::front
                                  : Side::back);
}

LayerId Layers::id_for_text(int number, bool mirrored) {
    return id_of(role_of(number) == LayerRole::outline ? layer_number::measures : number, mirrored);
}

std::optional<LayerId> Layers::find(int number) const {
    const auto found = ids_.find(number);
    return found == ids_.end() ? std::nullopt : std::optional(found->second);
}

bool Layers::bears_on_pours(LayerId id) const {
    return id <= back() || id == find(layer_number::top_restrict) ||
           id == find(layer_number::bottom_restrict);
}

bool Layers::is_copper(int number) const {
    return (number >= layer_number::top && number <= classic_bottom) ||
           (number > classic_bottom + extended_shift && number <= bottom_);
}

LayerId Layers::at_position(int position) const {
    const auto found = std::ranges::lower_bound(stack_, number_at(position));
    return std::min(static_cast<LayerId>(found - stack_.begin()), back());
}

int Layers::opposite(int number) const {
    if (is_paired(number)) {
        return number % 2 == 1 ? number + 1 : number - 1;
    }
    const auto found = std::ranges::find(stack_, number);
    return found == stack_.end() ? number : stack_[stack_.end() - found - 1];
}

LayerId Layers::add(int number, LayerRole role, Side side) {
    const auto listed = table_.find(number);
    std::string name = number == layer_number::cutouts ? "Pour cutouts"
                       : listed != table_.end()        ? listed->second.text("name")
                                                       : "Layer " + std::to_string(number);
    return ids_[number] = add_layer(*board_, std::move(name), role, side);
}

} // namespace pcbx::eagle
