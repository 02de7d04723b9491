// Small pcbdata documents for the tests.
#pragma once

#include "support/checks.h"
#include "support/pipeline.h"

#include <string>

namespace pcbx::test {

struct JsonFixture : Pipeline {
    /// The readers probe it, and the member that marks the format comes last.
    Board pcbdata(const std::string& members, const Settings& settings = {}) {
        return read("{" + members + R"(, "edges_bbox": {}})", "", settings);
    }

    /// The font has an L, 1 wide, whose foot ends at x = 0.5.
    Board with_silk(const std::string& drawings) {
        return pcbdata(R"("footprints": [], "bom": {"fields": {}},
            "font_data": {"L": {"w": 1, "l": [[[0, -1], [0, 0], [0.5, 0]]]}},
            "drawings": {"silkscreen": {"F": [)" +
                       drawings + "]}}");
    }
};

} // namespace pcbx::test
