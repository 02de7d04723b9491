// Gives the file's layers their roles and sides.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>
#include <map>

namespace pcbx::geda {

/// Where things go in Board::layers. Each group of copper layers becomes one layer.
struct Stack {
    LayerId front = 0; ///< The ids of the inner copper lie between these two.
    LayerId back = 0;
    LayerId front_silk = 0;
    LayerId back_silk = 0;
    LayerId outline = 0;
    LayerId outline_text = 0;
    std::map<std::uint32_t, LayerId> by_number; ///< Lacks inner layers that are empty.

    [[nodiscard]] bool is_copper(LayerId layer) const { return layer <= back; }
    [[nodiscard]] LayerId copper_of(Flags flags) const {
        return flags.has(Flag::on_solder) ? back : front;
    }
    [[nodiscard]] LayerId silk_of(Flags flags) const {
        return flags.has(Flag::on_solder) ? back_silk : front_silk;
    }
};

/// Fills the board's layers, of which it has none yet.
[[nodiscard]] Stack build_stack(const Layout& layout, Board& board, Context& context);

} // namespace pcbx::geda
