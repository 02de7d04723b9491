// Spells shapes as SVG elements.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/output.h>

#include <optional>
#include <span>
#include <string_view>

namespace pcbx::svg {

/// Shapes go between begin_layer and end_layer, and take the layer's colour. Text becomes paths,
/// so that nothing from the board reaches the markup.
class Canvas {
public:
    /// `millimetre` is that length in the board's unit.
    Canvas(TextOutput& out, double millimetre) : out_(&out), millimetre_(millimetre) {}

    void begin_layer(std::string_view name, std::string_view colour, double opacity = 1);
    void end_layer();
    /// Shapes between these two make an area, to which begin_clipped confines what follows.
    void begin_clip_path(std::string_view id);
    void end_clip_path();
    void begin_clipped(std::string_view id);
    void end_clipped() { end_layer(); }
    /// The same for an area that lines make too, which no clip path can hold.
    void begin_mask(std::string_view id);
    void end_mask();
    void begin_masked(std::string_view id);
    void end_masked() { end_layer(); }
    /// Shapes between these two can be drawn again by `repeat`, in the colour of another layer.
    void begin_named(std::string_view id);
    void end_named() { end_layer(); }
    void repeat(std::string_view id);

    void draw(const Drawing& drawing);
    void draw(const Track& track);
    void draw(const Land& land, Point position, double angle);
    void fill(const Polygon& polygon, double pen = 0);
    void fill_even_odd(const Polygon& polygon);

private:
    void use_pen(double width);
    void lift_pen();
    void begin_filled_path(double pen);

    void put(char command, Point point);
    void trace(std::span<const Point> points);
    void trace(const Segment& segment);
    void trace(const Arc& arc);
    void trace(const Circle& circle);
    void trace(const Curve& curve);
    void trace(const Polyline& line);
    void trace(const Polygon& polygon);
    void trace(const Text& text);

    TextOutput* out_;
    double millimetre_;
    std::optional<double> pen_; ///< Of the open path, which lines of one width share.
    int shapes_in_path_ = 0;
};

} // namespace pcbx::svg
