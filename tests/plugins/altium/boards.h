// Small boards for the cases, written as ASCII records and read in both forms.
#pragma once

#include "builder.h"

#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/board.h>

#include <string>
#include <vector>

namespace pcbx::test::altium {

/// Binary files round to ten-thousandths of a mil.
inline constexpr double rounding = 1e-5;

/// A board of 40 by 30 mm with the nets GND and VCC, and then the records.
inline std::string ascii_board(const std::string& records) {
    return "|RECORD=Board|FILENAME=C:\\a.PcbDoc|KIND=Protel_Advanced_PCB"
           "|VX0=0mm|VY0=0mm|VX1=40mm|VY1=0mm|VX2=40mm|VY2=30mm|VX3=0mm|VY3=30mm|VX4=0mm|VY4=0mm\n"
           "|RECORD=Net|ID=0|NAME=GND\n|RECORD=Net|ID=1|NAME=VCC\n" +
           records;
}

inline std::string binary_board(const std::string& records) {
    return compound_file(binary_streams(ascii_board(records)));
}

/// The readers probe.
inline Board board_from(const std::string& bytes, const Settings& settings = {}) {
    return Pipeline().read(bytes, "", settings);
}

inline std::vector<Board> both_forms(const std::string& records, const Settings& settings = {}) {
    return {board_from(ascii_board(records), settings),
            board_from(binary_board(records), settings)};
}

/// U1 at the origin, as component 0.
inline const std::string component_u1 =
    "|RECORD=Component|ID=0|LAYER=TOP|X=0mm|Y=0mm|SOURCEDESIGNATOR=U1|UNIQUEID=AAAA\n";

inline std::vector<Drawing> drawn_on(const Board& board, const std::vector<Drawing>& drawings,
                                     LayerRole role) {
    std::vector<Drawing> found = drawings;
    std::erase_if(found,
                  [&](const Drawing& drawing) { return board.layers[drawing.layer].role != role; });
    return found;
}

inline Verdict spans(const Box& box, Point min, Point max, double tolerance = rounding) {
    const Verdict first = near(box.min, min, tolerance);
    return first ? near(box.max, max, tolerance) : first;
}

} // namespace pcbx::test::altium
