// Footprints and their pads, as the file gives them.
#pragma once

#include "records/copper.h"
#include "records/graphic_records.h"

#include <pcbx/board.h>

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace pcbx::kicad {

/// A pad's copper on one layer of its padstack.
struct PadShapeRecord {
    Key shape = 0;
    Size size;
    Point offset;
    Point trapezoid_delta;
    double corner_ratio = 0.25;
    double chamfer_ratio = 0.2;
    std::uint8_t chamfered = 0;
    bool rectangular_anchor = false;
    std::vector<ShapeRecord> primitives;
};

struct PadRecord {
    Atom number;
    Atom function; ///< The name of the symbol's pin.
    Key type = 0;
    Point position;   ///< In the footprint's frame.
    double angle = 0; ///< On the board.
    Size drill;
    bool slot = false;
    std::size_t first_layer = 0; ///< Its layers are a run of FootprintRecord::pad_layers.
    std::size_t layer_count = 0;
    NetReference net;
    PadShapeRecord front;
    std::vector<std::pair<Key, PadShapeRecord>> stack; ///< The other layers, if they may differ.
};

struct FootprintRecord {
    Atom library_id;
    Atom id;
    Atom reference;
    Atom value;
    Key layer = 0;
    Point position;
    double angle = 0;
    bool scaled = false;
    Mounting mounting = Mounting::unspecified;
    bool do_not_populate = false;
    bool excluded_from_bom = false;
    bool excluded_from_placement = false;
    std::vector<Field> fields;
    std::vector<std::pair<std::string, PartChange>> variants;
    std::vector<PadRecord> pads;
    std::vector<Key> pad_layers;
    std::vector<ZoneRecord> zones;
    GraphicRecords graphics;

    [[nodiscard]] std::span<const Key> layers_of(const PadRecord& pad) const {
        return std::span(pad_layers).subspan(pad.first_layer, pad.layer_count);
    }
};

/// Overwrites `footprint`, whose memory is used again.
void parse_footprint(Cursor& in, FootprintRecord& footprint, Context& context);

} // namespace pcbx::kicad
