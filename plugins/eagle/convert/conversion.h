// What the steps of one conversion share.
#pragma once

#include "convert/layers.h"
#include "records/rules.h"
#include "syntax/xml.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/building.h>
#include <pcbx/support/tally.h>

#include <map>
#include <string>
#include <string_view>

namespace pcbx::eagle {

struct Conversion {
    Context& context;
    Board& board;
    const DesignRules& rules;
    Layers layers;
    Content needed = Content::everything;
    /// Vertical text reads from top to bottom.
    bool vertical_text_down = false;
    /// The board's attributes and Eagle's own text variables, by upper-case name.
    std::map<std::string, std::string, std::less<>> variables;
    Tally warnings;

    [[nodiscard]] bool wants_drawings_on(LayerId layer) const {
        return needs_drawings_on(layers[layer], needed);
    }
    void warn(const std::string& cause, Node node) {
        warnings.add(cause, [node] { return node.place(); });
    }
    void warn_of_unknown(Node node) {
        warn("<" + std::string(node.tag()) + "> is not known here and was skipped", node);
    }
};

} // namespace pcbx::eagle
