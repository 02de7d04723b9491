#pragma once

#include "support/checks.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <string>
#include <vector>

namespace pcbx::test {

/// Such as "C1 C2|R1".
inline std::string spelled(const Board& board, const std::vector<BomRow>& rows) {
    std::string text;
    for (const BomRow& row : rows) {
        for (const PartId& id : row) {
            text += text.empty() ? "" : &id == row.data() ? "|" : " ";
            text += board.parts[id].reference;
        }
    }
    return text;
}

struct BomFixture : Pipeline {
    std::string rows(const std::vector<Part>& parts, const Settings& settings = {}) {
        board = transform(board_of(parts), "bom", settings);
        return spelled(board, board.bom->both);
    }

    Board board;
};

} // namespace pcbx::test
