// The board model, where readers, transforms and writers meet. Units and angles: see shapes.h.
// Positions are in board coordinates unless a member says otherwise. All strings are UTF-8.
#pragma once

#include <pcbx/shapes.h>

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace pcbx {

using LayerId = std::uint32_t; ///< Index into Board::layers.
using NetId = std::uint32_t;   ///< Index into Board::nets.
using PartId = std::uint32_t;  ///< Index into Board::parts.

inline constexpr NetId no_net = 0;

enum class Unit : std::uint8_t { millimetre, mil, inch };
enum class Side : std::uint8_t { front, back, inner, none };

enum class LayerRole : std::uint8_t {
    copper,
    silkscreen,
    fabrication,
    courtyard,
    mask,
    paste,
    outline, ///< The board's edge, its cut-outs and its milled slots.
    other,
};

/// Copper layers stand in Board::layers in stack order, front to back. Several layers may share a
/// role and a side.
struct Layer {
    std::string name;
    LayerRole role = LayerRole::other;
    Side side = Side::none;
};

struct Field {
    std::string name;
    std::string value;

    friend bool operator==(const Field&, const Field&) = default;
};

struct Drawing {
    Shape shape;
    double width = 0;    ///< Of the pen, which is round. It also widens a filled shape.
    bool filled = false; ///< For a Circle or a Polygon.
    LayerId layer = 0;
    NetId net = no_net;
};

enum class LandForm : std::uint8_t {
    rectangle, ///< Its corners may be rounded, chamfered or both.
    oval,      ///< Two half circles joined by straight sides.
    circle,    ///< The diameter is `size.width`.
    custom,
};

/// Bits of Land::chamfered, named as seen in the pad's own frame.
namespace corner {
inline constexpr std::uint8_t top_left = 1;
inline constexpr std::uint8_t top_right = 2;
inline constexpr std::uint8_t bottom_left = 4;
inline constexpr std::uint8_t bottom_right = 8;
inline constexpr std::uint8_t all = 15;
} // namespace corner

/// A pad's copper on the layers where it has one shape. It is described in the pad's frame: origin
/// at Pad::position, turned by Pad::angle, and never mirrored, whichever side it is on.
struct Land {
    bool front = false;
    bool inner = false;
    bool back = false;
    LandForm form = LandForm::rectangle;
    std::uint8_t chamfered = 0;
    Size size;
    Point offset;             ///< Of the shape's centre. It moves `outline` too.
    double corner_radius = 0; ///< Of the corners that are not chamfered.
    double chamfer = 0;       ///< Length cut from each of a chamfered corner's edges.
    Polygon outline;          ///< For the custom form.
};

enum class HoleForm : std::uint8_t { round, slot, rectangle };

/// Centred on the pad's position.
struct Hole {
    HoleForm form = HoleForm::round;
    bool plated = true;
    Size size;        ///< Equal sides if round.
    double angle = 0; ///< Added to the pad's.
};

struct Pad {
    std::string number;
    Point position;
    double angle = 0; ///< On the board, so it includes the part's.
    NetId net = no_net;
    bool first_pin = false;
    std::vector<Land> lands; ///< At most one for each side. A bare hole has none.
    std::optional<Hole> hole;
};

enum class Mounting : std::uint8_t { unspecified, surface, through_hole };

struct Part {
    std::string reference; ///< Not unique, and possibly empty.
    std::string value;
    std::string footprint; ///< Without the library.
    std::string library;
    std::string id; ///< The design tool's lasting identifier, if it has one.

    Side side = Side::front; ///< Front or back.
    Point position;          ///< The footprint's anchor.
    /// The footprint as drawn in its library is turned by this angle. For a part on the back, its Y
    /// is negated first.
    double angle = 0;
    Box bounds; ///< Relative to `position`, before turning by `angle`. Text is left out.

    Mounting mounting = Mounting::unspecified;
    bool fitted = true;
    bool in_bom = true;
    bool in_placement = true;

    std::vector<Field> fields; ///< Those other than reference, value and footprint.
    std::vector<Pad> pads;
    std::vector<Drawing> drawings;
};

struct Track {
    std::variant<Segment, Arc> path;
    double width = 0;
    LayerId layer = 0;
    NetId net = no_net;
};

struct Via {
    Point position;
    double diameter = 0;
    double drill = 0;
    LayerId first_layer = 0; ///< The end nearer the front.
    LayerId last_layer = 0;
    NetId net = no_net;
    bool tented_front = false;
    bool tented_back = false;
    LandForm form = LandForm::circle; ///< A rectangle is a square of side `diameter`.
    double angle = 0;                 ///< Of that square.
};

/// Copper area on one layer.
struct Zone {
    Polygon area;
    double width = 0; ///< Of a pen that runs along the area's edge and widens it.
    LayerId layer = 0;
    NetId net = no_net;
    bool filled = true; ///< If not, `area` is the pour's drawn boundary, without its clearances.
};

/// What a variant makes of one part. An unset member keeps the part's own.
struct PartChange {
    PartId part = 0;
    std::optional<bool> fitted;
    std::optional<bool> in_bom;
    std::optional<bool> in_placement;
    std::optional<std::string> value;
    std::vector<Field> fields;
};

struct Variant {
    std::string name;
    std::string description;
    std::vector<PartChange> changes;
};

/// Parts that are bought as one line.
using BomRow = std::vector<PartId>;

struct Bom {
    std::vector<std::string> columns;
    std::vector<std::vector<std::string>> cells; ///< By PartId, skipped parts too, then by column.
    std::vector<BomRow> both;
    std::vector<BomRow> front;
    std::vector<BomRow> back;
    std::vector<PartId> skipped;
};

/// The host fills `format` and `file_name`, and an empty `title` or `date`.
struct Metadata {
    std::string title;
    std::string revision;
    std::string company;
    std::string date;
    std::string variant;   ///< The one applied to the parts, if any.
    std::string format;    ///< Name of the reader.
    std::string file_name; ///< Without folders.
};

struct Board {
    Unit unit = Unit::millimetre;
    Metadata metadata;
    Point drill_origin;
    std::vector<Layer> layers;
    std::vector<std::string> nets = std::vector<std::string>(1); ///< `no_net` has the empty name.
    std::vector<Part> parts;
    std::vector<Drawing> drawings; ///< Those of no part.
    std::vector<Track> tracks;
    std::vector<Via> vias;
    std::vector<Zone> zones;
    std::vector<Variant> variants;
    std::optional<Bom> bom; ///< Set by a transform.
    /// Anything that the model has no member for. Begin each name with your plugin's and a dot.
    std::vector<Field> extras;
};

} // namespace pcbx
