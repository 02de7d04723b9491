// From Altium's layers to the model's.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>

#include <map>
#include <optional>
#include <vector>

namespace pcbx::altium {

/// Adds the copper stack to the board at once, and each other layer when it is first asked for.
class LayerTable {
public:
    LayerTable(const Document& document, Board& board);

    LayerId id_of(LayerNumber number);
    /// For the end of a via, which may name no layer of the stack.
    [[nodiscard]] LayerId copper_or(LayerNumber number, LayerNumber otherwise) const;
    /// Those that a primitive on Multi-Layer appears on.
    [[nodiscard]] const std::vector<LayerId>& signal_layers() const { return signal_layers_; }
    /// Front to back, planes included.
    [[nodiscard]] const std::vector<LayerNumber>& stack() const { return stack_; }

    /// Altium has no layers for these.
    LayerId outline();
    LayerId bodies(Side side);

private:
    const Document& document_;
    Board& board_;
    std::vector<LayerNumber> stack_;
    std::vector<LayerId> signal_layers_;
    std::map<LayerNumber, LayerId> ids_;
    std::optional<LayerId> outline_;
    std::map<Side, LayerId> bodies_;
};

} // namespace pcbx::altium
