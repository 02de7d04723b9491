// The lists that describe the board as a whole.
#pragma once

#include "syntax/cursor.h"

#include <pcbx/board.h>

#include <optional>
#include <vector>

namespace pcbx::kicad {

inline constexpr std::size_t max_layers = 256;

struct LayerRecord {
    Atom name;
    bool copper = false;
    Atom user_name;
};

struct NetRecord {
    double number = 0;
    Atom name;
    std::size_t offset = 0;
};

/// KiCad 4 and 5 leave out a via's drill when it is that of its net's class.
struct NetClassRecord {
    double via_drill = 0;
    double micro_via_drill = 0;
    std::vector<Atom> nets;
};

/// An unset side follows the board's setting.
struct Tenting {
    std::optional<bool> front;
    std::optional<bool> back;
};

/// Lengths of a dashed line's parts, in widths of its pen.
struct DashRatios {
    double dash = 12;
    double gap = 3;
};

struct Header {
    double version = 0;
    std::vector<LayerRecord> layers;
    std::vector<NetRecord> nets;
    std::vector<NetClassRecord> net_classes; ///< The first is the default.
    std::vector<Field> title_block;          ///< Under the names of its text variables.
    std::vector<Field> properties;           ///< A copy of the project's text variables.
    std::vector<Variant> variants;
    Tenting tenting;
    DashRatios dash_ratios;
    Point drill_origin;
    std::optional<bool> plots_from_drill_origin;
};

[[nodiscard]] bool is_header_key(Key key);
/// Reads the list that `in` stands in, if it is one of the header's.
void parse_header_list(Cursor& in, Key key, Header& header);

Tenting parse_tenting(Cursor& in);

} // namespace pcbx::kicad
