#include "convert/layers.h"

#include <algorithm>

namespace pcbx::odb {
namespace {

bool is_copper(const MatrixLayer& layer) {
    return layer.of_board &&
           (layer.type == "SIGNAL" || layer.type == "POWER_GROUND" || layer.type == "MIXED");
}

Layer layer_of(const MatrixLayer& layer, Side side) {
    if (is_copper(layer)) {
        return {layer.name, LayerRole::copper, side};
    }
    if (layer.of_board && layer.type == "ROUT") {
        return {layer.name, LayerRole::outline, Side::none};
    }
    // PADS lists an imported drawing as silkscreen.
    if (layer.of_board && side != Side::inner && !layer.is_coverlay && layer.name != "dxf") {
        for (const auto& [type, role] : {std::pair("SILK_SCREEN", LayerRole::silkscreen),
                                         std::pair("SOLDER_MASK", LayerRole::mask),
                                         std::pair("SOLDER_PASTE", LayerRole::paste)}) {
            if (layer.type == type) {
                return {layer.name, role, side};
            }
        }
    }
    return exchange::document_layer(layer.name, Side::none);
}

} // namespace

Stack::Stack(const std::vector<MatrixLayer>& matrix) {
    // Only its row tells a layer's side.
    std::size_t first = matrix.size();
    std::size_t last = 0;
    for (std::size_t row = 0; row < matrix.size(); ++row) {
        if (is_copper(matrix[row])) {
            first = std::min(first, row);
            last = row;
        }
    }
    for (std::size_t row = 0; row < matrix.size(); ++row) {
        const MatrixLayer& layer = matrix[row];
        const Side side = layer.name == "comp_+_bot"                   ? Side::back
                          : row <= first || layer.name == "comp_+_top" ? Side::front
                          : row >= last                                ? Side::back
                                                                       : Side::inner;
        side_of_row.push_back(side);
        id_of_row.emplace_back();
        if (layer.type != "COMPONENT" && layer.type != "DIELECTRIC" &&
            (layer.type != "DRILL" || !layer.of_board)) {
            id_of_row.back() = static_cast<LayerId>(layers.size());
            layers.push_back(layer_of(layer, side));
        }
    }
}

std::optional<LayerId> Stack::copper_named(std::string_view name) const {
    for (LayerId id = 0; id < layers.size(); ++id) {
        if (layers[id].name == name && layers[id].role == LayerRole::copper) {
            return id;
        }
    }
    return std::nullopt;
}

} // namespace pcbx::odb
