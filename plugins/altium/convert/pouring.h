// The copper that a file does not store: that of planes, and of pours that were saved unfilled.
#pragma once

#include "convert/layers.h"
#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/building.h>

#include <cstddef>
#include <vector>

namespace pcbx::altium {

/// A zone that is yet to be filled.
struct OpenZone {
    std::size_t zone = 0;
    LayerNumber layer = 0;
    const Pour* record = nullptr; ///< Null for a plane that is not split.
};

/// Something that pours keep out of.
struct Barrier {
    Drawing drawing;
    bool needs_clearance = false; ///< A keep-out does; a cut-out or a gap in a plane does not.
};

class Pouring {
public:
    Pouring(Document& document, Board& board, LayerTable& layers, Context& context);

    /// For every figure, before its shape is taken.
    void take_note_of(const Figure& figure);
    [[nodiscard]] bool fills_plane(LayerNumber number) const;
    /// What is drawn on a plane is a gap in it.
    void add_gap(Drawing drawing) { barriers_.push_back({std::move(drawing)}); }

    /// Adds them unfilled. `net_ids` is by the document's nets.
    void add_zones(const std::vector<NetId>& net_ids, NetTable& nets);
    /// Once the board has all its copper.
    void fill();

private:
    [[nodiscard]] bool is_needed(LayerNumber number) const;
    void add_zone(Ring boundary, LayerNumber number, NetId net, const Pour* record);

    Document& document_;
    Board& board_;
    LayerTable& layers_;
    Context& context_;
    std::vector<bool> poured_;         ///< By the document's pours.
    std::vector<LayerNumber> to_fill_; ///< The layers that will be.
    std::vector<OpenZone> zones_;
    std::vector<Barrier> barriers_;
};

} // namespace pcbx::altium
