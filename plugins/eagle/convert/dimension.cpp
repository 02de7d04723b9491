#include "convert/dimension.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/units.h>

#include <fmt/core.h>

#include <algorithm>
#include <string>

namespace pcbx::eagle {
namespace {

class DimensionDrawer {
public:
    DimensionDrawer(Node node, LayerId layer, Artwork& artwork)
        : node_(node), layer_(layer), artwork_(&artwork), pen_(node.size("width", 0.13)),
          text_size_(node.size("textsize")) {}

    /// Measures along `angle`, on a line through `through`.
    void linear(Point first, Point second, Point through, double angle) {
        const Point along = direction(angle);
        const Point start = through + along * dot(first - through, along);
        const Point end = through + along * dot(second - through, along);
        line(first, start);
        line(second, end);
        line(start, end);
        arrowhead(start, angle_of(end - start));
        arrowhead(end, angle_of(start - end));
        label(length_text(distance(start, end)), midpoint(start, end), angle);
    }

    void radius(Point centre, Point rim, Point through) {
        line(centre, rim);
        arrowhead(rim, angle_of(centre - rim));
        label("R" + length_text(distance(centre, rim)), through, angle_of(rim - centre));
    }

    /// Anticlockwise about `centre`.
    void angular(Point centre, Point from, Point to) {
        const double start = angle_of(from - centre);
        const Arc arc{centre, distance(centre, from), start,
                      normalised_angle(angle_of(to - centre) - start)};
        line(centre, from);
        line(centre, end_of(arc));
        artwork_->drawings.push_back({arc, pen_, false, layer_});
        const double middle = start + arc.sweep / 2;
        label(rounded(arc.sweep) + "°", point_at(arc, middle), middle - 90);
    }

    void leader(Point tip, Point bend, Point end) {
        line(tip, bend);
        line(bend, end);
        arrowhead(tip, angle_of(bend - tip));
    }

private:
    void line(Point start, Point end) {
        artwork_->drawings.push_back({Segment{start, end}, pen_, false, layer_});
    }

    void arrowhead(Point tip, double shaft_angle) {
        constexpr double spread = 15;
        line(tip, tip + direction(shaft_angle + spread) * text_size_);
        line(tip, tip + direction(shaft_angle - spread) * text_size_);
    }

    /// Above the line, as it is read.
    void label(std::string content, Point on_line, double angle) {
        const double upright = upright_angle(angle);
        const Text text{.content = std::move(content),
                        .position = on_line + direction(upright + 90) * (text_size_ / 4),
                        .angle = normalised_angle(upright),
                        .horizontal = HorizontalAlign::centre};
        artwork_->labels.push_back(
            {sized_text(text, text_size_, node_.size("textratio", 8), layer_)});
    }

    [[nodiscard]] std::string rounded(double value) const {
        return fmt::format("{:.{}f}", value, std::clamp(node_.integer("precision", 2), 0, 9));
    }

    [[nodiscard]] std::string length_text(double length) const {
        const std::string unit = node_.has("unit") ? node_.text("unit") : "mm";
        const double scale = unit == "inch"  ? 25.4
                             : unit == "mil" ? millimetres_in(Unit::mil)
                             : unit == "mic" ? 0.001
                                             : 1;
        return rounded(length / scale) + (node_.word("visible") == "yes" ? unit : "");
    }

    Node node_;
    LayerId layer_;
    Artwork* artwork_;
    double pen_;
    double text_size_;
};

} // namespace

void read_dimension(Node dimension, LayerId layer, Artwork& artwork) {
    const Point first = dimension.point("x1", "y1");
    const Point second = dimension.point("x2", "y2");
    const Point third = dimension.point("x3", "y3");
    const std::string_view kind = dimension.word("dtype");
    DimensionDrawer draw(dimension, layer, artwork);
    if (kind == "leader") {
        draw.leader(first, second, third);
    } else if (kind == "radius") {
        draw.radius(first, second, third);
    } else if (kind == "angle") {
        draw.angular(first, second, third);
    } else {
        draw.linear(first, second, third,
                    kind == "horizontal" ? 0
                    : kind == "vertical" ? 90
                                         : angle_of(second - first));
    }
}

} // namespace pcbx::eagle
