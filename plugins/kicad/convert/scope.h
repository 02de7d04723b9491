// What converting an item needs to know, and where the result goes.
#pragma once

#include "convert/layers.h"
#include "convert/variables.h"
#include "records/graphics.h"
#include "records/header.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/outline_fonts.h>

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

namespace pcbx::kicad {

/// Follows from the header, and is shared by all threads.
struct BoardScope {
    BoardScope(const Header& board_header, std::string_view text, Source& source,
               Context& run_context, const Board* earlier);

    /// The text with its overbars in today's form.
    [[nodiscard]] std::string current_text(const Atom& atom) const;
    [[nodiscard]] bool wants_drawings_on(LayerId layer) const;
    [[nodiscard]] bool wants_copper_on(LayerId layer) const;

    const Header& header;
    Context& context;
    Content needed;
    LayerTable layers;
    Variables variables;
    std::vector<std::string> nets = std::vector<std::string>(1); ///< Those of the header.
    std::vector<NetId> net_by_number;                            ///< `no_net` in its gaps.
    std::unordered_map<NetId, const NetClassRecord*> net_classes;
};

/// Things that are left out or drawn otherwise than in KiCad.
enum class Loss : std::uint8_t {
    unfilled_zone,
    outline_font,
    barcode,
    barcode_library,
    pad_shape,
    line_style,
    fill_style,
    footprint_scale,
    track_layer,
};

struct LossCount {
    std::size_t first_offset = 0;
    std::size_t count = 0;
};

/// A shape whose outline is drawn, and whose hatching is still to come.
struct HatchedShape {
    Drawing shape; ///< Filled, and in board coordinates.
    Key fill = 0;
    std::optional<std::size_t> part; ///< In its piece.
    /// Outside a part, the run of its piece's drawings that is its outline.
    std::size_t first_drawing = 0;
    std::size_t end_of_drawings = 0;
};

/// Collects a run of items on one thread.
class Piece {
public:
    explicit Piece(const BoardScope& board_scope) : scope(board_scope) {}
    Piece(const Piece&) = delete;
    Piece& operator=(const Piece&) = delete;
    ~Piece() = default;

    /// Nets that are not the header's are numbered on from those, in the order of `own_nets`.
    NetId net(const NetReference& reference);
    [[nodiscard]] const std::string& net_name(NetId net) const;
    LayerId layer(Key name);
    void note(Loss loss);

    const BoardScope& scope;
    std::size_t item_offset = 0;
    InstalledFonts fonts{scope.context};

    std::vector<Part> parts;
    std::vector<PartDetails> details; ///< Of each part, if they are needed.
    std::vector<Drawing> drawings;
    std::vector<Track> tracks;
    std::vector<Via> vias;
    std::vector<Zone> zones;
    std::vector<HatchedShape> hatched;
    std::vector<std::pair<std::string, PartChange>> variant_changes;
    std::vector<std::string> own_nets;
    std::map<Loss, LossCount> losses;
    bool uses_unlisted_layer = false;

private:
    NetTable own_net_ids_{own_nets};
};

} // namespace pcbx::kicad
