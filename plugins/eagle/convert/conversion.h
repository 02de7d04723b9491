// What the steps of one conversion share.
#pragma once

#include "convert/fonts.h"
#include "convert/layers.h"
#include "records/rules.h"
#include "syntax/xml.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/building.h>
#include <pcbx/support/tally.h>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::eagle {

struct Conversion {
    Context& context;
    Board& board;
    const DesignRules& rules;
    Layers layers;
    Content needed = Content::everything;
    /// Vertical text reads from top to bottom.
    bool vertical_text_down = false;
    bool always_vector_font = false;
    Fonts fonts;
    /// The board's attributes and Eagle's own text variables, by upper-case name.
    std::map<std::string, std::string, std::less<>> variables;
    Tally warnings;
    std::set<PartId> named_after_device; ///< Their own value is blank.

    /// Whether polygons are to be poured, and so the members below are needed.
    bool pouring = false;
    std::vector<std::pair<std::size_t, Node>> polygons; ///< Each with the index of its zone.
    std::vector<Drawing> cutouts;                       ///< On the copper layers that they cut.
    std::set<std::size_t> boxed_texts; ///< Of the board's drawings: pours avoid them as a whole.
    std::vector<int> net_classes;      ///< By NetId.

    [[nodiscard]] bool wants_drawings_on(LayerId layer) const {
        return needs_drawings_on(layers[layer], needed) ||
               (pouring && layers.bears_on_pours(layer));
    }
    void warn(const std::string& cause, Node node) {
        warnings.add(cause, [node] { return node.place(); });
    }
    void warn_of_unknown(Node node) {
        warn("<" + std::string(node.tag()) + "> is not known here and was skipped", node);
    }
};

} // namespace pcbx::eagle
