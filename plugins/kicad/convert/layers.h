// KiCad's layer names as layers of the model.
#pragma once

#include "records/header.h"

#include <pcbx/board.h>

#include <utility>
#include <vector>

namespace pcbx::kicad {

/// Layers go by name, as their numbers changed in KiCad 9.
class LayerTable {
public:
    explicit LayerTable(const Header& header);

    [[nodiscard]] const std::vector<Layer>& layers() const { return layers_; }
    [[nodiscard]] const Layer& operator[](LayerId id) const { return layers_[id]; }

    /// A name that the board does not list gives `unlisted()`.
    [[nodiscard]] LayerId find(Key name) const {
        for (const auto& [key, id] : ids_) {
            if (key == name) {
                return id;
            }
        }
        return unlisted();
    }
    [[nodiscard]] static LayerId front_copper() { return 0; }
    [[nodiscard]] LayerId back_copper() const { return back_copper_; }
    /// The last of `layers()`.
    [[nodiscard]] LayerId unlisted() const { return static_cast<LayerId>(layers_.size() - 1); }

private:
    void add_copper(const Header& header);
    void add(Key name, Layer layer);

    std::vector<Layer> layers_;
    std::vector<std::pair<Key, LayerId>> ids_;
    LayerId back_copper_ = 0;
};

} // namespace pcbx::kicad
