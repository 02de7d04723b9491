// Artwork in which later objects may erase earlier ones. Link pcbx::polarity.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <vector>

namespace pcbx {

struct Imprint {
    Drawing drawing;
    bool clear = false;  ///< It erases what came before it, and shows nothing itself.
    bool cut = false;    ///< Set on what is left of a drawing that was partly erased.
    std::size_t tag = 0; ///< The caller's, to tell where a result came from.
};

/// The dark drawings of one layer, in their order, less what later clear ones erase. One that
/// loses nothing stays as it is. Any other becomes a filled Polygon for each piece that is left,
/// with its layer, net and tag. The context is charged for the work.
[[nodiscard]] std::vector<Imprint> resolve_polarity(std::vector<Imprint> imprints,
                                                    Context& context);

} // namespace pcbx
