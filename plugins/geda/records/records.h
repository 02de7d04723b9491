// What a .pcb file holds, with every old form of a record brought up to date. Lengths are in
// millimetres and positions in board coordinates.
#pragma once

#include "syntax/flags.h"
#include "syntax/syntax.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::geda {

struct LineRecord {
    Segment path;
    double width = 0;
    Flags flags;
    double clearance = 0; ///< Of both sides together, here and in all records.
};

struct ArcRecord {
    Point centre;
    Size radii;
    double start_angle = 0; ///< 0 is left and 90 is down.
    double sweep = 0;
    double width = 0;
    Flags flags;
    double clearance = 0;
};

struct TextRecord {
    Point position; ///< Top left.
    double angle = 0;
    double scale = 1;
    std::string content;
    Flags flags;
};

struct PolygonRecord {
    Polygon area;
    Flags flags;
};

/// A pin or a via.
struct PinRecord {
    Point position;
    double diameter = 0;
    double clearance = 0;
    double mask = 0;
    double drill = 0;
    std::string number;
    Flags flags;
    /// The layers of a buried via, counted from 0. Both are 0 for a through hole.
    std::uint32_t from_layer = 0;
    std::uint32_t to_layer = 0;
};

struct PadRecord {
    Segment path;
    double width = 0;
    double clearance = 0;
    std::string number;
    Flags flags;
};

struct ElementRecord {
    Flags flags;
    std::string description;
    std::string name;
    std::string value;
    Point mark;
    TextRecord label; ///< Without content.
    std::vector<Field> attributes;
    std::vector<PinRecord> pins;
    std::vector<PadRecord> pads;
    std::vector<LineRecord> lines;
    std::vector<ArcRecord> arcs;
};

struct LayerRecord {
    std::string name;
    std::string type;
    std::vector<Field> attributes;
    std::vector<LineRecord> lines;
    std::vector<ArcRecord> arcs;
    std::vector<TextRecord> texts;
    std::vector<PolygonRecord> polygons;
};

struct SymbolRecord {
    double gap = 0;
    std::vector<LineRecord> lines;
};

struct NetRecord {
    std::string name;
    std::vector<std::string> connections; ///< Such as "U7-5".
};

inline constexpr std::uint32_t highest_layer_number = 64;

struct Layout {
    std::string name;
    std::optional<Size> size; ///< A footprint file has none.
    Flags flags{"nameonpcb"};
    std::string groups;
    double thermal_scale = 0.5; ///< The width of a spoke, as a share of its pin's clearance.
    double least_gap = 10 * mil;
    double least_copper_width = 10 * mil;
    double least_silk_width = 10 * mil;
    std::vector<Field> attributes;
    std::map<char32_t, SymbolRecord> symbols;
    std::vector<PinRecord> vias;
    std::vector<ElementRecord> elements;
    std::map<std::uint32_t, LayerRecord> layers; ///< By number, from 1.
    std::vector<NetRecord> nets;
};

[[nodiscard]] Layout read_layout(std::string_view text, Context& context);

} // namespace pcbx::geda
