// Small KiCad boards around the items under test.
#pragma once

#include "support/checks.h"
#include "support/pipeline.h"

#include <string>

namespace pcbx::test {

inline constexpr int kicad_4 = 4;
inline constexpr int kicad_5 = 20171130;
inline constexpr int kicad_6 = 20211014;
inline constexpr int kicad_7 = 20221018;
inline constexpr int kicad_9 = 20241229;
inline constexpr int kicad_10 = 20260206;

/// The items begin on line 3.
inline std::string kicad_text(const std::string& items, int version = kicad_9) {
    return "(kicad_pcb (version " + std::to_string(version) +
           ")\n(layers (0 F.Cu signal) (4 In1.Cu signal) (6 In2.Cu signal) (2 B.Cu signal))\n" +
           items + "\n)\n";
}

struct KicadFixture : Pipeline {
    Board board_with(const std::string& items, int version = kicad_9) {
        return read(kicad_text(items, version), "kicad");
    }
    /// A footprint at (10, 20), turned a quarter.
    Part part_with(const std::string& children, int version = kicad_9) {
        return board_with("(footprint Lib:Name (layer F.Cu) (at 10 20 90) " + children + ")",
                          version)
            .parts.at(0);
    }
    Drawing drawing_from(const std::string& item, int version = kicad_9) {
        return board_with(item, version).drawings.at(0);
    }
    std::string complaint_about(const std::string& text) {
        return error_from([&] { read(text, "kicad"); });
    }
};

} // namespace pcbx::test
