// Small gEDA boards for the tests.
#pragma once

#include "support/checks.h"
#include "support/pipeline.h"

#include <string>
#include <vector>

namespace pcbx::test {

inline constexpr double mil = 0.0254;

/// Layers 1 and 2 are top copper, 3 inner, 4 bottom, 5 the outline, and 6 and 7 silk.
inline const std::string four_layer_head = R"x(PCB["Test" 100mm 80mm]
DRC[0.1mm 0.1mm 0.2mm 0.05mm]
Groups("1,2,c:3:4,s:5")
)x";

struct GedaFixture : Pipeline {
    Board board_with(const std::string& records) { return read(four_layer_head + records, "geda"); }
    std::string error_in(const std::string& records) {
        return error_from([&] { board_with(records); });
    }
};

inline std::string layer(int number, const std::string& contents, const std::string& name = "l") {
    return "Layer(" + std::to_string(number) + " \"" + name + "\") (\n" + contents + ")\n";
}

/// With its mark at (10, 20).
inline std::string element(const std::string& reference, const std::string& contents,
                           const std::string& flags = "hidename") {
    return "Element[\"" + flags + R"(" "fp" ")" + reference +
           "\" \"val\" 10mm 20mm 0 0 0 100 \"\"] (\n" + contents + ")\n";
}

/// The board's own drawings on such layers.
inline std::vector<Drawing> drawn_on(const Board& board, LayerRole role, Side side) {
    std::vector<Drawing> found;
    for (const Drawing& drawing : board.drawings) {
        if (board.layers[drawing.layer].role == role && board.layers[drawing.layer].side == side) {
            found.push_back(drawing);
        }
    }
    return found;
}

} // namespace pcbx::test
