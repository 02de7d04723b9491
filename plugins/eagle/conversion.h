// What the steps of one conversion share.
#pragma once

#include "layers.h"
#include "rules.h"
#include "xml.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace pcbx::eagle {

/// Gathers warnings, to give each once, with a count and the place where it first arose.
class Tally {
public:
    void add(const std::string& cause, Node node) {
        // Causes can quote the file, and finding each one's line takes a pass over it.
        constexpr std::size_t most_causes = 20;
        const bool listed = entries_.size() < most_causes || entries_.contains(cause);
        ++entries_.try_emplace(listed ? cause : "more was skipped", Entry{node})
              .first->second.count;
    }

    void add_unknown(Node node) {
        add("<" + std::string(node.tag()) + "> is not known here and was skipped", node);
    }

    void report(Context& context) const {
        for (const auto& [cause, entry] : entries_) {
            const std::string count = " (" + std::to_string(entry.count) + " times)";
            context.warn(entry.count > 1 ? cause + count : cause, entry.first.place());
        }
    }

private:
    struct Entry {
        Node first;
        std::size_t count = 0;
    };
    std::map<std::string, Entry> entries_;
};

/// Whether drawings on the layer are read whatever the run needs.
inline bool is_always_read(const Layer& layer) {
    return layer.role == LayerRole::silkscreen || layer.role == LayerRole::fabrication ||
           layer.role == LayerRole::outline ||
           (layer.role == LayerRole::copper && layer.side != Side::inner);
}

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
        return includes(needed, Content::other_layers) || is_always_read(layers[layer]);
    }
};

} // namespace pcbx::eagle
