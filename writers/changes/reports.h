// The two forms of the list of changes.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/changes.h>

namespace pcbx::changes {

void write_markdown(const Board& board, const Changes& changes, Sink& sink);
void write_json(const Board& board, const Changes& changes, Sink& sink);

[[nodiscard]] inline bool is_empty(const Changes& changes) {
    return changes.parts.empty() && changes.renamed_nets.empty() && changes.artwork.empty();
}

/// As it is now, or as it was if it is gone.
[[nodiscard]] inline const Part& part_of(const ChangedPart& change, const Board& board,
                                         const Board& earlier) {
    return change.now ? board.parts[*change.now] : earlier.parts[change.before.value_or(0)];
}

/// Two formats spell the same copper in different ways.
[[nodiscard]] inline bool artwork_was_compared(const Board& board, const Changes& changes) {
    return board.metadata.format == changes.earlier.metadata.format;
}

} // namespace pcbx::changes
