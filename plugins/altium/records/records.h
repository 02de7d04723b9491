// What an Altium document holds, whichever form it came in. Geometry already follows shapes.h, and
// indices have been checked.
#pragma once

#include "records/contours.h"
#include "records/rules.h"
#include "syntax/properties.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/tally.h>

#include <array>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace pcbx::altium {

/// Altium's layer byte, continued for the mechanical layers that it has no room for.
using LayerNumber = std::uint32_t;

namespace layer {
inline constexpr LayerNumber top = 1;
inline constexpr LayerNumber bottom = 32;
inline constexpr LayerNumber top_overlay = 33;
inline constexpr LayerNumber bottom_overlay = 34;
inline constexpr LayerNumber first_plane = 39;
inline constexpr LayerNumber last_plane = 54;
inline constexpr LayerNumber keep_out = 56;
inline constexpr LayerNumber multi = 74;

constexpr LayerNumber mechanical(std::uint32_t n) { return n <= 16 ? 56 + n : 256 + n; }
/// The reverse, or zero for any other layer.
constexpr std::uint32_t mechanical_number(LayerNumber n) {
    if (n > mechanical(0) && n <= mechanical(16)) {
        return n - mechanical(0);
    }
    return n >= mechanical(17) ? n - 256 : 0;
}
constexpr bool is_signal(LayerNumber n) { return n >= top && n <= bottom; }
constexpr bool is_plane(LayerNumber n) { return n >= first_plane && n <= last_plane; }

/// For a name such as "TOPOVERLAY". Zero if it is unknown.
[[nodiscard]] LayerNumber from_keyword(std::string_view keyword);
/// For the 32-bit identifier of later releases. Only a mechanical layer's replaces `otherwise`.
[[nodiscard]] LayerNumber from_id(std::uint32_t id, LayerNumber otherwise);
} // namespace layer

using Index = std::uint32_t;
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// What every primitive begins with.
struct Header {
    LayerNumber layer = 0;
    bool keep_out = false;
    bool lets_pours_in = false; ///< A keep-out that is only for tracks, vias or pads.
    Index net = no_index;
    Index pour = no_index;
    Index component = no_index;
};

enum class Purpose : std::uint8_t { artwork, board_cut_out, pour_cut_out, marking, body };

/// A track, an arc, a fill, a region or a component body.
struct Figure {
    Header header;
    std::variant<Segment, Arc, Polygon> shape;
    double width = 0;
    Purpose purpose = Purpose::artwork;
    Index pad = no_index; ///< The pad that a region claims to be the shape of. It is unchecked.
};

/// Moves the shape out of the figure.
[[nodiscard]] Shape shape_of(Figure& figure);

enum class PadShape : std::uint8_t { round = 1, rectangle = 2, octagon = 3, rounded = 9 };

struct PadLevel {
    PadShape shape = PadShape::round;
    Size size;
    Point offset;
    double corner_percent = 0;
    Polygon custom; ///< In board coordinates. If it has rings, it replaces all of the above.
};

struct PadRecord {
    Header header;
    std::string name;
    Point position;
    double angle = 0;
    std::array<PadLevel, 3> levels; ///< Top, middle and bottom.
    bool plated = true;
    int hole_kind = 0; ///< 0 is round, 1 square and 2 a slot.
    double hole_size = 0;
    double hole_length = 0;
    double hole_angle = 0;
};

struct ViaRecord {
    Header header;
    Via via; ///< Without its layers and net.
    LayerNumber from = layer::top;
    LayerNumber to = layer::bottom;
};

enum class TextKind : std::uint8_t { stroke, true_type, bar_code };

struct TextRecord {
    Header header;
    std::string content;
    Point position; ///< Of the frame's bottom left corner, else the left end of the last baseline.
    double angle = 0;
    double height = 0;
    double pen = 0;
    TextRole role = TextRole::plain;
    TextKind kind = TextKind::stroke;
    int stroke_font = 1; ///< 1 is Default, 2 Sans Serif and 3 Serif.
    std::string font;    ///< The family of TrueType text.
    bool mirrored = false;
    bool bold = false;
    bool italic = false;
    bool inverted = false;
    bool framed = false;
    double margin = 0; ///< All round.
    double offset = 0; ///< Like a margin, but only on the sides that the text is justified to.
    Size box; ///< The frame, else the text's extent with its margin as Altium measured it, or zero.
    int justification = 0; ///< 1 to 9, down each column from the top left.
};

struct Component {
    Part part; ///< Without pads and drawings. Its reference is that of the schematic.
    std::string unique_id;
    std::string source_id;  ///< Its path in the schematic.
    std::string comment;    ///< Which may differ from the part's value.
    double height = 0;      ///< As its footprint states it.
    double body_height = 0; ///< Of its highest body, if the run needs details.
    bool on_board = true;   ///< False for the groups that other programs export as components.
    bool shows_reference = true;
    bool shows_value = false;
};

/// The boundary of a polygon pour or of a split plane. A pour's copper is among the figures.
struct Pour {
    Header header;
    Ring boundary;
    bool shelved = false;

    // How it is to be poured.
    std::string name;
    int order = 0;
    std::string hatch_style; ///< In upper case, such as "45DEGREE". Empty if solid.
    double hatch_pitch = 0;
    double pen = 0; ///< The hatch's, or the narrowest neck of solid copper.
    double least_island_area = 0;
    bool removes_dead_copper = true;
    bool covers_own_tracks = true;
    bool covers_own_pours = true;
};

/// A whole TrueType file that some text uses.
struct EmbeddedFont {
    std::string full_name;
    std::string family;
    bool bold = false;
    bool italic = false;
    std::string_view packed; ///< By zlib.
};

/// Another file's board, repeated in rows and columns on a panel.
struct BoardArray {
    std::string path; ///< With backslashes, from the panel's folder.
    Point position;
    bool placed_by_origin = false; ///< Else `position` is the array's bottom left corner.
    double angle = 0;
    bool mirrored = false;
    int rows = 1;
    int columns = 1;
    Point pitch;
};

struct LayerRecord {
    std::string name;
    std::string kind; ///< Of a mechanical layer, such as "AssemblyTop".
    std::string plane_net;
    double pull_back = 0; ///< Of a plane, from the board's edge.
    LayerNumber next = 0; ///< In the copper stack.
};

struct Document {
    bool is_library = false;
    bool outlined_by_keep_out = false; ///< The keep-out layer, if used, replaces `outline`.
    std::string date;
    Point origin;
    Contour outline;
    std::map<LayerNumber, LayerRecord> layers;
    std::vector<std::string> nets;
    std::vector<Component> components;
    std::vector<Pour> pours;
    std::vector<Figure> figures;
    std::vector<PadRecord> pads;
    std::vector<ViaRecord> vias;
    std::vector<TextRecord> texts;
    std::vector<EmbeddedFont> fonts;          ///< If the run needs them.
    std::shared_ptr<const void> font_storage; ///< What their bytes lie in.
    std::vector<BoardArray> arrays;
    DesignRules rules; ///< If the run fills pours.
    Tally left_out;    ///< What would have shown.
    Tally unknown{"unknown-value"};
    std::map<std::string, std::string> unknown_keys; ///< Each with its warning.
};

/// The property records that both forms share.
void read_board_record(const Properties& record, Document& document);
[[nodiscard]] Component component_from(const Properties& record, Document& document);
/// Without its net.
[[nodiscard]] Pour pour_from(const Properties& record, Context& context);
[[nodiscard]] BoardArray array_from(const Properties& record);
[[nodiscard]] Purpose region_purpose(const Properties& record, Document& document);
void note_body_height(const Properties& record, Index component, Document& document);
/// Counted from `first_pad`.
[[nodiscard]] Index region_pad(const Properties& record, std::size_t first_pad);
void add_parameter(const Properties& record, Component& component);
void note_dimension(const Properties& record, Document& document);

/// Warns that this key's value means nothing to us, and says what is done `instead`.
void note_unknown(const Properties& record, std::string_view key, std::string_view instead,
                  Document& document);
/// For a number that picks one of several kinds. What is no number counts as 0, with a warning.
[[nodiscard]] int kind_in(const Properties& record, std::string_view key, Document& document);
/// Whether a keep-out with these bits of restriction lets copper be poured over it.
constexpr bool allows_copper(int restrictions) {
    return restrictions > 0 && (restrictions & 4) == 0;
}

} // namespace pcbx::altium
