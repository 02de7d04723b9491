// An export may hold several steps: boards, coupons, and panels that repeat them.
#pragma once

#include "exchange/layout.h"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace pcbx::exchange {

/// Copies of another step on a grid. The pose is that of the first copy's datum.
struct Repeat {
    std::string step;
    Pose pose;
    Point pitch;
    double columns = 1;
    double rows = 1;
    Place place;
};

struct Step {
    std::string name;
    bool has_components = false;
    Point datum;
    std::vector<Repeat> repeats;
};

/// The step that --board names, or else the one board. `read` is called once for each step that is
/// needed, with its index. Warns of an export without components or values.
[[nodiscard]] Board read_step(const std::vector<Step>& steps,
                              const std::function<Board(std::size_t)>& read, Context& context);

} // namespace pcbx::exchange
