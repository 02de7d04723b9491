// One numbering for the layers of both editions. BoardBuilder turns it into the board's own.
#pragma once

#include <pcbx/board.h>

#include <array>

namespace pcbx::easyeda {

namespace layer {
inline constexpr LayerId front_copper = 0;
inline constexpr LayerId first_inner = 1;
inline constexpr LayerId back_copper = 33;
// Each of these four is followed by its twin on the back.
inline constexpr LayerId silkscreen = 34;
inline constexpr LayerId mask = 36;
inline constexpr LayerId paste = 38;
inline constexpr LayerId assembly = 40;
inline constexpr LayerId outline = 42;
inline constexpr LayerId multi = 43; ///< Through the whole board.
inline constexpr LayerId document = 44;
inline constexpr LayerId mechanical = 45;
inline constexpr LayerId component_shape = 46;
inline constexpr LayerId component_marking = 47;
inline constexpr LayerId leads = 48;
inline constexpr LayerId other = 49;
inline constexpr LayerId count = 50;
} // namespace layer

[[nodiscard]] LayerId standard_layer(double number);
[[nodiscard]] LayerId pro_layer(double number);

constexpr bool is_copper(LayerId id) { return id <= layer::back_copper; }
constexpr bool is_inner(LayerId id) { return id >= layer::first_inner && id < layer::back_copper; }
/// A dimension that was drawn on the outline's layer is no edge of the board.
constexpr LayerId annotation_layer(LayerId id) {
    return id == layer::outline ? layer::document : id;
}
[[nodiscard]] Side side_of(LayerId id);
[[nodiscard]] LayerId twin_of(LayerId id);
/// Whether a plain view of the board has it: outer copper, silkscreen, assembly or outline.
[[nodiscard]] bool is_shown(LayerId id);
[[nodiscard]] std::array<Layer, layer::count> default_layers();

} // namespace pcbx::easyeda
