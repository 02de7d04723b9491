#include "assembly.h"

#include "convert/hatching.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/tally.h>

#include <iterator>
#include <optional>

namespace pcbx::kicad {
namespace {

void renumber_own_nets(Piece& piece, NetTable& table) {
    const std::size_t first_own = piece.scope.nets.size();
    std::vector<NetId> ids;
    ids.reserve(piece.own_nets.size());
    for (const std::string& name : piece.own_nets) {
        ids.push_back(table.id_of(name));
    }
    const auto renumber = [&](auto& items) {
        for (auto& item : items) {
            item.net = item.net < first_own ? item.net : ids[item.net - first_own];
        }
    };
    for (Part& part : piece.parts) {
        renumber(part.pads);
        renumber(part.drawings);
    }
    renumber(piece.drawings);
    renumber(piece.tracks);
    renumber(piece.vias);
    renumber(piece.zones);
}

template <typename Item>
std::vector<Item> gathered(Items& items, std::vector<Item> Piece::*member) {
    if (items.pieces.size() == 1) {
        return std::move(items.pieces.front().*member);
    }
    std::size_t count = 0;
    for (const Piece& piece : items.pieces) {
        count += (piece.*member).size();
    }
    std::vector<Item> all;
    all.reserve(count);
    for (Piece& piece : items.pieces) {
        std::vector<Item> taken = std::move(piece.*member);
        all.insert(all.end(), std::move_iterator(taken.begin()), std::move_iterator(taken.end()));
    }
    return all;
}

std::vector<Variant> gathered_variants(Items& items, const Header& header) {
    std::vector<Variant> variants = header.variants;
    std::map<std::string, std::size_t> index_of;
    for (std::size_t i = 0; i < variants.size(); ++i) {
        index_of.emplace(lower_case(variants[i].name), i);
    }
    PartId parts_before = 0;
    for (Piece& piece : items.pieces) {
        for (auto& [name, change] : piece.variant_changes) {
            const auto [entry, is_new] = index_of.emplace(lower_case(name), variants.size());
            if (is_new) {
                variants.push_back({name});
            }
            change.part += parts_before;
            variants[entry->second].changes.push_back(std::move(change));
        }
        parts_before += static_cast<PartId>(piece.parts.size());
    }
    return variants;
}

Metadata metadata_of(const BoardScope& scope) {
    const auto entry = [&](std::string_view name) {
        const std::string* text = find_field(scope.header.title_block, name);
        return text == nullptr
                   ? ""
                   : scope.variables.shown(*text, {.variant = scope.variables.chosen_variant()});
    };
    return {entry("TITLE"), entry("REVISION"), entry("COMPANY"), entry("ISSUE_DATE")};
}

struct LossWarning {
    const char* name;
    const char* cause;
};

LossWarning warning_of(Loss loss) {
    switch (loss) {
    case Loss::unfilled_zone:
        return {"unfilled-pour",
                "a zone is not filled and is left out; fill all zones in KiCad and save the board"};
    case Loss::outline_font:
        return {"missing-font",
                "the file has no glyphs for text in an outline font, so the stroke font is used"};
    case Loss::barcode:
        return {"left-out",
                "a barcode is left out, as its type is unknown or cannot hold its text"};
    case Loss::barcode_library:
        return {"left-out", "a barcode is left out, as libzint is not installed"};
    case Loss::pad_shape:
        return {"unknown-value", "a pad of an unknown shape is drawn as a rectangle"};
    case Loss::line_style: return {"unknown-value", "a line of an unknown style is drawn solid"};
    case Loss::fill_style:
        return {"unknown-value", "a shape with an unknown fill is drawn as its outline"};
    case Loss::footprint_scale:
        return {"unknown-value", "a scaled footprint is drawn at the size that its library gives"};
    case Loss::track_layer: break;
    }
    return {"left-out", "a track is on none of the board's copper layers and is left out"};
}

} // namespace

Board assemble(Items& items, const BoardScope& scope) {
    draw_hatching(items.pieces);
    Board board{.metadata = metadata_of(scope),
                .drill_origin = scope.header.drill_origin,
                .layers = scope.layers.layers(),
                .nets = scope.nets,
                .variants = gathered_variants(items, scope.header)};
    set_board_details(board, {.plots_from_drill_origin = scope.header.plots_from_drill_origin});
    std::optional<NetTable> nets;
    bool uses_unlisted_layer = false;
    for (Piece& piece : items.pieces) {
        if (!piece.own_nets.empty()) {
            renumber_own_nets(piece, nets ? *nets : nets.emplace(board.nets));
        }
        for (std::size_t i = 0; i < piece.details.size(); ++i) {
            add_part_details(board, piece.parts[i], piece.details[i]);
        }
        uses_unlisted_layer = uses_unlisted_layer || piece.uses_unlisted_layer;
    }
    if (!uses_unlisted_layer) {
        board.layers.pop_back();
    }
    board.parts = gathered(items, &Piece::parts);
    board.drawings = gathered(items, &Piece::drawings);
    board.tracks = gathered(items, &Piece::tracks);
    board.vias = gathered(items, &Piece::vias);
    board.zones = gathered(items, &Piece::zones);
    return board;
}

void report_losses(const Items& items, std::string_view text, Context& context) {
    std::map<std::string, Tally> tallies;
    for (const Piece& piece : items.pieces) {
        for (const auto& [loss, seen] : piece.losses) {
            const auto [name, cause] = warning_of(loss);
            Tally& tally = tallies.try_emplace(name, name).first->second;
            tally.add(
                cause, [text, offset = seen.first_offset] { return place_in(text, offset); },
                seen.count);
        }
    }
    for (const auto& [name, tally] : tallies) {
        tally.report(context);
    }
}

} // namespace pcbx::kicad
