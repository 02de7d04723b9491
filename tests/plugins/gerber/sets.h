// Small Gerber sets for the tests.
#pragma once

#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/numbers.h>

#include <algorithm>
#include <string>
#include <vector>

namespace pcbx::test {

/// In millimetres, with three decimals. D10 is a pen of 0.2, D11 a pad of 1 by 0.6, and D12 a
/// round one of 1.6.
inline std::string plot(const std::string& commands) {
    return "%FSLAX33Y33*%\n%MOMM*%\n%ADD10C,0.2*%%ADD11R,1X0.6*%%ADD12C,1.6*%G75*\n" + commands +
           "\nM02*\n";
}

/// In the file's axes, where Y points up.
inline std::string at(double x, double y, const std::string& operation = "D03") {
    return "X" + number_text(x * 1000) + "Y" + number_text(y * 1000) + operation + "*";
}

struct GerberFixture : Pipeline {
    Board set_of(const std::vector<ZipMember>& members, const Settings& settings = {}) {
        warnings.clear();
        return read(zip_of(members), "gerber", settings);
    }
    [[nodiscard]] bool warned_as(std::string_view name) const {
        return std::ranges::any_of(
            warnings, [&](const Diagnostic& warning) { return warning_name(warning) == name; });
    }
};

inline std::vector<Pad> pads_of(const Board& board) {
    std::vector<Pad> pads;
    for (const Part& part : board.parts) {
        pads.insert(pads.end(), part.pads.begin(), part.pads.end());
    }
    return pads;
}

} // namespace pcbx::test
