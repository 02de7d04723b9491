#include "convert/layers.h"

#include <pcbx/support/building.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <bitset>

namespace pcbx::altium {
namespace {

bool is_copper(LayerNumber number) { return layer::is_signal(number) || layer::is_plane(number); }

std::vector<LayerNumber> copper_stack(const Document& document) {
    std::vector<LayerNumber> stack;
    std::bitset<layer::multi> listed;
    const auto add = [&](LayerNumber number) {
        if (!is_copper(number) || number == layer::bottom || listed[number]) {
            return false;
        }
        listed.set(number);
        stack.push_back(number);
        return true;
    };
    for (LayerNumber number = layer::top; add(number) && document.layers.contains(number);) {
        number = document.layers.at(number).next;
    }
    const auto add_those_of = [&](const auto& records) {
        for (const auto& record : records) {
            if (layer::is_signal(record.header.layer)) {
                add(record.header.layer);
            }
        }
    };
    add_those_of(document.figures);
    add_those_of(document.pads);
    add_those_of(document.texts);
    add_those_of(document.pours);
    stack.push_back(layer::bottom);
    return stack;
}

/// With the name that Altium gives it until the user picks another.
Layer standard_layer(LayerNumber number) {
    switch (number) {
    case layer::top: return {"Top Layer", LayerRole::copper, Side::front};
    case layer::bottom: return {"Bottom Layer", LayerRole::copper, Side::back};
    case layer::top_overlay: return {"Top Overlay", LayerRole::silkscreen, Side::front};
    case layer::bottom_overlay: return {"Bottom Overlay", LayerRole::silkscreen, Side::back};
    case 35: return {"Top Paste", LayerRole::paste, Side::front};
    case 36: return {"Bottom Paste", LayerRole::paste, Side::back};
    case 37: return {"Top Solder", LayerRole::mask, Side::front};
    case 38: return {"Bottom Solder", LayerRole::mask, Side::back};
    case 55: return {"Drill Guide"};
    case layer::keep_out: return {"Keep-Out Layer"};
    case 73: return {"Drill Drawing"};
    case layer::multi: return {"Multi-Layer"};
    default: break;
    }
    if (layer::is_signal(number)) {
        return {fmt::format("Mid-Layer {}", number - layer::top), LayerRole::copper, Side::inner};
    }
    if (layer::is_plane(number)) {
        return {fmt::format("Internal Plane {}", number - layer::first_plane + 1),
                LayerRole::copper, Side::inner};
    }
    if (const std::uint32_t n = layer::mechanical_number(number); n != 0) {
        return {fmt::format("Mechanical {}", n)};
    }
    return {fmt::format("Layer {}", number)};
}

/// From the kind that later releases give a mechanical layer, or from a name like "Assembly T".
void assign_role(Layer& result, std::string_view description) {
    const std::string words = lower_case(description);
    const auto says = [&words](std::string_view word) {
        return words.find(word) != std::string::npos;
    };
    const auto marked = [&words](char initial) {
        const auto is_gap = [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; };
        return words.size() > 2 && ((words.back() == initial && is_gap(words[words.size() - 2])) ||
                                    (words.front() == initial && is_gap(words[1])));
    };
    if (says("top") || marked('t')) {
        result.side = Side::front;
    } else if (says("bot") || marked('b')) {
        result.side = Side::back;
    } else {
        return;
    }
    if (says("courtyard")) {
        result.role = LayerRole::courtyard;
    } else if ((says("assembly") || says("assy")) && !says("note")) {
        result.role = LayerRole::fabrication;
    }
}

} // namespace

LayerTable::LayerTable(const Document& document, Board& board)
    : document_(document), board_(board), stack_(copper_stack(document)) {
    for (const LayerNumber number : stack_) {
        const LayerId id = id_of(number);
        if (layer::is_signal(number)) {
            signal_layers_.push_back(id);
        }
    }
}

LayerId LayerTable::id_of(LayerNumber number) {
    if (const auto known = ids_.find(number); known != ids_.end()) {
        return known->second;
    }
    Layer result = standard_layer(number);
    if (const auto found = document_.layers.find(number); found != document_.layers.end()) {
        const LayerRecord& record = found->second;
        result.name = record.name.empty() ? result.name : record.name;
        if (layer::mechanical_number(number) != 0) {
            assign_role(result, record.kind.empty() ? record.name : record.kind);
        }
    }
    return ids_[number] = add_layer(board_, std::move(result.name), result.role, result.side);
}

LayerId LayerTable::copper_or(LayerNumber number, LayerNumber otherwise) const {
    return ids_.at(is_copper(number) && ids_.contains(number) ? number : otherwise);
}

LayerId LayerTable::outline() {
    if (!outline_) {
        outline_ = add_layer(board_, "Board Shape", LayerRole::outline, Side::none);
    }
    return *outline_;
}

LayerId LayerTable::bodies(Side side) {
    if (!bodies_.contains(side)) {
        bodies_[side] = add_layer(board_, side == Side::back ? "Bottom Bodies" : "Top Bodies",
                                  LayerRole::fabrication, side);
    }
    return bodies_[side];
}

} // namespace pcbx::altium
