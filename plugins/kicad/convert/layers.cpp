#include "convert/layers.h"

#include "records/versions.h"

#include <algorithm>
#include <array>

namespace pcbx::kicad {
namespace {

struct StandardLayer {
    std::string_view name;
    std::string_view long_name;
    LayerRole role;
    Side side;
};

/// Footprints use these even where the board has them switched off and so does not list them.
constexpr std::array<StandardLayer, 18> standard_layers{{
    {"F.SilkS", "F.Silkscreen", LayerRole::silkscreen, Side::front},
    {"B.SilkS", "B.Silkscreen", LayerRole::silkscreen, Side::back},
    {"F.Fab", "F.Fabrication", LayerRole::fabrication, Side::front},
    {"B.Fab", "B.Fabrication", LayerRole::fabrication, Side::back},
    {"F.CrtYd", "F.Courtyard", LayerRole::courtyard, Side::front},
    {"B.CrtYd", "B.Courtyard", LayerRole::courtyard, Side::back},
    {"F.Mask", "", LayerRole::mask, Side::front},
    {"B.Mask", "", LayerRole::mask, Side::back},
    {"F.Paste", "", LayerRole::paste, Side::front},
    {"B.Paste", "", LayerRole::paste, Side::back},
    {"Edge.Cuts", "", LayerRole::outline, Side::none},
    {"F.Adhes", "F.Adhesive", LayerRole::other, Side::front},
    {"B.Adhes", "B.Adhesive", LayerRole::other, Side::back},
    {"Dwgs.User", "User.Drawings", LayerRole::other, Side::none},
    {"Cmts.User", "User.Comments", LayerRole::other, Side::none},
    {"Eco1.User", "User.Eco1", LayerRole::other, Side::none},
    {"Eco2.User", "User.Eco2", LayerRole::other, Side::none},
    {"Margin", "", LayerRole::other, Side::none},
}};

std::string shown_name(const LayerRecord& layer) {
    return (layer.user_name.raw.empty() ? layer.name : layer.user_name).text();
}

} // namespace

LayerTable::LayerTable(const Header& header) {
    add_copper(header);
    for (const StandardLayer& layer : standard_layers) {
        add(key_of(layer.name), {std::string(layer.name), layer.role, layer.side});
    }
    for (std::size_t i = 0; i < standard_layers.size(); ++i) {
        if (const std::string_view name = standard_layers[i].long_name; !name.empty()) {
            ids_.emplace_back(key_of(name), back_copper_ + 1 + i);
        }
    }
    for (const LayerRecord& layer : header.layers) {
        const auto known =
            std::ranges::find(ids_, layer.name.key(), &std::pair<Key, LayerId>::first);
        if (known == ids_.end()) {
            add(layer.name.key(), {shown_name(layer)});
        } else {
            layers_[known->second].name = shown_name(layer);
        }
    }
    layers_.push_back({"Unlisted"});
}

void LayerTable::add_copper(const Header& header) {
    std::vector<Key> names;
    for (const LayerRecord& layer : header.layers) {
        if (layer.copper &&
            (header.version < version::fixed_layer_names || layer.name.raw.ends_with(".Cu"))) {
            names.push_back(layer.name.key());
        }
    }
    // Before KiCad 6 a renamed layer goes by its new name alone, so only the order tells the side.
    const auto take_outer = [&](Key usual, bool first) {
        if (std::erase(names, usual) != 0 || names.empty() ||
            header.version >= version::fixed_layer_names) {
            return usual;
        }
        const auto outer = first ? names.begin() : names.end() - 1;
        const Key renamed = *outer;
        names.erase(outer);
        return renamed;
    };
    const Key front = take_outer("F.Cu"_key, true);
    const Key back = take_outer("B.Cu"_key, false);

    add(front, {"F.Cu", LayerRole::copper, Side::front});
    for (const Key name : names) {
        add(name, {"", LayerRole::copper, Side::inner});
    }
    back_copper_ = static_cast<LayerId>(layers_.size());
    add(back, {"B.Cu", LayerRole::copper, Side::back});
    // Some lists give the usual name even when the layer is renamed.
    ids_.insert(ids_.end(), {{"F.Cu"_key, front_copper()}, {"B.Cu"_key, back_copper_}});
}

void LayerTable::add(Key name, Layer layer) {
    ids_.emplace_back(name, layers_.size());
    layers_.push_back(std::move(layer));
}

} // namespace pcbx::kicad
