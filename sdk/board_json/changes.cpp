#include "decoder.h"
#include "encoder.h"

#include <pcbx/support/board_json.h>
#include <pcbx/support/building.h>
#include <pcbx/support/changes.h>
#include <pcbx/support/output.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

namespace pcbx {
namespace {

// Plugins link their own copy of this file, and board-json files keep extras, so these stay.
constexpr std::string_view findings_extra = "pcbx.changes";
constexpr std::string_view earlier_extra = "pcbx.changes.earlier";
constexpr std::string_view layout_extra = "pcbx.changes.layout";

/// Tells whether the parts still have the indices and places that were compared. It is FNV-1a.
std::string layout_digest(const Board& board) {
    std::uint64_t digest = 14695981039346656037U;
    for (const Part& part : board.parts) {
        for (const double number : {part.position.x, part.position.y, part.angle}) {
            // Adding zero removes the sign of -0, which a filter need not keep.
            digest = (digest ^ std::bit_cast<std::uint64_t>(number + 0.0)) * 1099511628211U;
            digest = std::rotl(digest, 32);
        }
    }
    return std::to_string(digest);
}

bool is_sound(const ChangedPart& change, const Board& board, const Board& earlier) {
    if (!change.now || !change.before) {
        const ChangeKind only = change.now ? ChangeKind::added : ChangeKind::removed;
        if ((!change.now && !change.before) || change.kinds != std::vector{only}) {
            return false;
        }
    }
    return (!change.now || *change.now < board.parts.size()) &&
           (!change.before || *change.before < earlier.parts.size());
}

} // namespace

void set_changes(Board& board, const Changes& changes) {
    StringSink findings;
    board_json::Encoder(findings).document(changes);
    StringSink earlier;
    board_json::Encoder(earlier).document(changes.earlier, false);
    set_field(board.extras, findings_extra, std::move(findings.text));
    set_field(board.extras, earlier_extra, std::move(earlier.text));
    set_field(board.extras, layout_extra, layout_digest(board));
}

std::optional<Changes> changes_of(const Board& board, Context& context) {
    const std::string* const findings = find_field(board.extras, findings_extra);
    const std::string* const earlier = find_field(board.extras, earlier_extra);
    const std::string* const layout = find_field(board.extras, layout_extra);
    if (findings == nullptr || earlier == nullptr || layout == nullptr) {
        return std::nullopt;
    }
    if (*layout != layout_digest(board)) {
        throw Error("the board's parts have changed since it was compared; compare it last");
    }
    Changes changes =
        board_json::Decoder(*findings, context, {.member = std::string(findings_extra)}).changes();
    changes.earlier =
        board_json::Decoder(*earlier, context, {.member = std::string(earlier_extra)}).board();
    if (!std::ranges::all_of(changes.parts, [&](const ChangedPart& change) {
            return is_sound(change, board, changes.earlier);
        })) {
        throw Error("the changes kept with the board name a part that does not exist");
    }
    return changes;
}

} // namespace pcbx
