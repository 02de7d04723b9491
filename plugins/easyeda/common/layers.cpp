#include "common/layers.h"

#include <span>
#include <string>
#include <utility>

namespace pcbx::easyeda {
namespace {

using Numbering = std::pair<double, LayerId>;

constexpr bool has_twin(LayerId id) { return id >= layer::silkscreen && id < layer::outline; }

LayerId numbered_layer(double number, double first_inner, std::span<const Numbering> numbering) {
    for (const auto& [known, id] : numbering) {
        if (number == known) {
            return id;
        }
    }
    const double depth = number - first_inner;
    return depth >= 0 && depth < layer::back_copper - layer::first_inner
               ? layer::first_inner + static_cast<LayerId>(depth)
               : layer::other;
}

} // namespace

LayerId standard_layer(double number) {
    using namespace layer;
    static constexpr auto numbering = std::to_array<Numbering>({{1, front_copper},
                                                                {2, back_copper},
                                                                {3, silkscreen},
                                                                {4, silkscreen + 1},
                                                                {5, paste},
                                                                {6, paste + 1},
                                                                {7, mask},
                                                                {8, mask + 1},
                                                                {10, outline},
                                                                {11, multi},
                                                                {12, document},
                                                                {13, assembly},
                                                                {14, assembly + 1},
                                                                {15, mechanical},
                                                                {99, component_shape},
                                                                {100, leads},
                                                                {101, component_marking}});
    return numbered_layer(number, 21, numbering);
}

LayerId pro_layer(double number) {
    using namespace layer;
    static constexpr auto numbering = std::to_array<Numbering>({{1, front_copper},
                                                                {2, back_copper},
                                                                {3, silkscreen},
                                                                {4, silkscreen + 1},
                                                                {5, mask},
                                                                {6, mask + 1},
                                                                {7, paste},
                                                                {8, paste + 1},
                                                                {9, assembly},
                                                                {10, assembly + 1},
                                                                {11, outline},
                                                                {12, multi},
                                                                {13, document},
                                                                {14, mechanical},
                                                                {48, component_shape},
                                                                {49, component_marking},
                                                                {50, leads},
                                                                {51, leads}});
    return numbered_layer(number, 15, numbering);
}

Side side_of(LayerId id) {
    if (is_inner(id)) {
        return Side::inner;
    }
    if (is_copper(id) || has_twin(id)) {
        return id % 2 == 0 ? Side::front : Side::back;
    }
    return Side::none;
}

LayerId twin_of(LayerId id) {
    if (is_copper(id) && !is_inner(id)) {
        return layer::back_copper - id;
    }
    return has_twin(id) ? id ^ 1U : id;
}

bool is_shown(LayerId id) {
    const LayerId front = side_of(id) == Side::back ? twin_of(id) : id;
    return front == layer::front_copper || front == layer::silkscreen || front == layer::assembly ||
           front == layer::outline || front == layer::multi;
}

std::array<Layer, layer::count> default_layers() {
    std::array<Layer, layer::count> layers;
    const auto name = [&](LayerId id, const std::string& words, LayerRole role = LayerRole::other) {
        if (twin_of(id) == id) {
            layers[id] = {words, role, side_of(id)};
        } else {
            layers[id] = {"Top " + words, role, Side::front};
            layers[twin_of(id)] = {"Bottom " + words, role, Side::back};
        }
    };
    name(layer::front_copper, "Copper", LayerRole::copper);
    for (LayerId id = layer::first_inner; is_inner(id); ++id) {
        name(id, "Inner" + std::to_string(id), LayerRole::copper);
    }
    name(layer::silkscreen, "Silkscreen", LayerRole::silkscreen);
    name(layer::mask, "Solder Mask", LayerRole::mask);
    name(layer::paste, "Paste Mask", LayerRole::paste);
    name(layer::assembly, "Assembly", LayerRole::fabrication);
    name(layer::outline, "Board Outline", LayerRole::outline);
    name(layer::multi, "Multi-Layer");
    name(layer::document, "Document");
    name(layer::mechanical, "Mechanical");
    name(layer::component_shape, "Component Shape");
    name(layer::component_marking, "Component Marking");
    name(layer::leads, "Lead Shape");
    name(layer::other, "Other");
    return layers;
}

} // namespace pcbx::easyeda
