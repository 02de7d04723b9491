#include "alignment.h"
#include "artwork.h"
#include "differences.h"
#include "moving/moving.h"

#include <pcbx/entry.h>
#include <pcbx/support/building.h>
#include <pcbx/support/changes.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

namespace pcbx::compare {
namespace {

constexpr std::array options{Option{.name = "compare",
                                    .type = OptionType::file,
                                    .help = "Find what changed since this earlier revision",
                                    .value_name = "OLD"}};

constexpr Description description{
    .name = "compare",
    .summary = "Compares the board with an earlier revision",
    .options = options,
    .provides = Content::changes,
};

Board read_earlier(Context& context) {
    std::optional<Board> earlier = context.read_board("compare");
    if (!earlier) {
        throw Error("--compare needs a board, and no reader takes this for one",
                    {.file = context.options().text("compare")});
    }
    return std::move(*earlier);
}

/// Only what is compared is applied.
void take_same_variant(Board& earlier, const std::string& name, Context& context) {
    if (earlier.metadata.variant == name) {
        return;
    }
    const auto variant = std::ranges::find_if(earlier.variants, [&](const Variant& candidate) {
        return equal_ignoring_case(candidate.name, name);
    });
    if (variant == earlier.variants.end()) {
        const auto text = [](const std::string& applied) {
            return applied.empty() ? "no variant" : "the variant '" + applied + "'";
        };
        context.warn_as("unlike-revisions",
                        "the board has " + text(name) + " applied, but is compared with " +
                            text(earlier.metadata.variant) + " of this revision",
                        {.file = context.options().text("compare")});
        return;
    }
    for (const PartChange& change : variant->changes) {
        apply_change(earlier.parts[change.part], change);
    }
    earlier.metadata.variant = variant->name;
}

bool has_connections(const Board& board) {
    return std::ranges::any_of(board.parts, [](const Part& part) {
        return std::ranges::any_of(part.pads, [](const Pad& pad) { return pad.net != no_net; });
    });
}

/// Leaves what Changes::earlier promises.
void trim(Changes& changes, bool keeps_copper) {
    Board& earlier = changes.earlier;
    const auto is_unwanted = [&](const auto& item) {
        const Layer& layer = earlier.layers[item.layer];
        return layer.role != LayerRole::outline &&
               (!keeps_copper || layer.role != LayerRole::copper || layer.side == Side::inner);
    };
    std::vector<bool> is_changed(earlier.parts.size());
    for (const ChangedPart& change : changes.parts) {
        if (change.before) {
            is_changed[*change.before] = true;
        }
    }
    for (PartId id = 0; id < earlier.parts.size(); ++id) {
        Part& part = earlier.parts[id];
        if (!is_changed[id] || !keeps_copper) {
            std::erase_if(part.drawings, is_unwanted);
        }
        if (!is_changed[id] && !keeps_copper) {
            part.pads.clear();
        }
    }
    std::erase_if(earlier.drawings, is_unwanted);
    std::erase_if(earlier.tracks, is_unwanted);
    std::erase_if(earlier.zones, is_unwanted);
    earlier.vias.resize(keeps_copper ? earlier.vias.size() : 0);
    earlier.variants.clear();
    earlier.bom.reset();
    earlier.extras.clear();
}

class CompareTransform final : public Transform {
public:
    /// The host also runs this unasked, for a writer that can show changes. Inner copper is left
    /// out, as reading it twice would take longer than all the rest.
    [[nodiscard]] Content needs(const Options& given) const override {
        return given.given("compare") ? Content::nets | Content::outer_copper : Content::none;
    }

    void apply(Board& board, Context& context) const override {
        if (!context.options().given("compare")) {
            return;
        }
        Changes changes{.earlier = read_earlier(context)};
        Board& earlier = changes.earlier;
        take_same_variant(earlier, board.metadata.variant, context);
        if (earlier.unit != board.unit) {
            move_board(earlier,
                       {.scale = millimetres_in(earlier.unit) / millimetres_in(board.unit)});
            earlier.unit = board.unit;
        }
        const Revisions boards{earlier, board};
        const Motion motion = find_alignment(boards);
        if (motion.angle != 0 || motion.shift != Point{}) {
            move_board(earlier, motion);
        }
        changes.angle = motion.angle;
        changes.shift = motion.shift;

        const bool with_connections = has_connections(earlier) == has_connections(board);
        if (!with_connections) {
            context.note_as("unlike-revisions",
                            "only one revision has nets, so connections are not compared");
        }
        compare_parts(boards, with_connections, changes);
        if (boards.same_format()) {
            changes.artwork = compare_artwork(boards);
        }
        // A report alone draws nothing. A page needs the BOM, and board-json the other layers.
        trim(changes, includes(context.needed(), Content::bom | Content::other_layers));
        set_changes(board, changes);
    }
};

} // namespace
} // namespace pcbx::compare

PCBX_PLUGIN(pcbx::compare::CompareTransform, pcbx::compare::description)
