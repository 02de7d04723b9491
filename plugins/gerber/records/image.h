// What one Gerber file draws, in the model's units and axes.
#pragma once

#include "records/attributes.h"
#include "records/figure.h"

#include <pcbx/context.h>
#include <pcbx/support/tally.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace pcbx::gerber {

struct Flash {
    Point position;
    double angle = 0;         ///< Of the land's frame, so it includes the figure's.
    std::uint32_t figure = 0; ///< In Image::figures.
};

struct Object {
    std::variant<Segment, Arc, Polygon, Flash> shape;
    double width = 0;         ///< Of the round pen of a segment or an arc.
    std::uint32_t labels = 0; ///< In Image::labels.
    /// Objects of different groups are of different parts, even if their references are equal.
    std::uint32_t group = 0;
    Use use = Use::unknown;
    bool clear = false;
    bool was_flash = false; ///< For a polygon: it is what clear objects left of a flash.
};

struct Image {
    std::vector<Object> objects; ///< Blocks and repeats are spelled out.
    std::vector<Figure> figures;
    std::vector<Labels> labels = std::vector<Labels>(1); ///< The first is empty.
    bool negative = false;                               ///< By the command IP.
    double unit = 1;                                     ///< The file's, in millimetres.
    bool unit_assumed = false;
    Tally left_out;
};

/// What a file says about itself before it draws.
struct Header {
    std::vector<std::string> function; ///< The values of .FileFunction.
    std::vector<std::string> project;  ///< Of .ProjectId.
    std::string date;
    bool negative = false;
    std::vector<std::string> layer_names; ///< From comments and deprecated commands.
};

/// `text` must outlive Image::left_out. Several threads may each read a file.
[[nodiscard]] Image read_image(std::string_view text, const Place& origin, Context& context);
/// It finds no fault in a file; read_image does.
[[nodiscard]] Header read_header(std::string_view text);

[[nodiscard]] Drawing drawing_of(const Object& object, const Image& image);
[[nodiscard]] Box box_of(const Object& object, const Image& image);
[[nodiscard]] Box extent_of(const Image& image);

/// Leaves only dark objects.
void erase_cleared(Image& image, Context& context);
/// Makes the image its own negative within the area.
void invert(Image& image, Polygon area);

} // namespace pcbx::gerber
