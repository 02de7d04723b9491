#pragma once

#include <pcbx/board.h>

#include <vector>

namespace pcbx::test {

/// Every number of a board, by the way it should change when the board moves.
struct Numbers {
    std::vector<Point*> positions;
    std::vector<double*> lengths; ///< And coordinates relative to a part or a pad.
    std::vector<double*> directions;
    std::vector<double*> relative_angles;
};

Numbers numbers_of(Board& board);

/// Has every kind of shape, with random numbers in every member.
Board random_board(unsigned seed);

} // namespace pcbx::test
