// Visits every position, length and angle of a board.
#pragma once

#include <pcbx/board.h>

namespace pcbx {

/// Scales and turns about (0, 0), then shifts.
struct Motion {
    double scale = 1;
    double angle = 0;
    Point shift;
};

void move_board(Board& board, const Motion& motion);

} // namespace pcbx
