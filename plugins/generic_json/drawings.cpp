#include "drawings.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <utility>

namespace pcbx::generic_json {
namespace {

Text text_from(JsonNode object, const Reading& reading, StrokeFont& font) {
    Text text;
    const auto path = object.find("svgpath");
    if (path && object.find("thickness")) {
        for (Subpath& subpath : reading.subpaths(*path)) {
            text.strokes.push_back({std::move(subpath.points)});
        }
    } else if (path || object.find("polygons")) {
        text.outline = reading.area(object);
    } else {
        return font.set(object, reading);
    }
    text.content = object.text_or("text", "");
    if (!text.strokes.empty()) {
        text.position = text.strokes.front().points.front();
    } else if (!text.outline.rings.empty()) {
        text.position = text.outline.rings.front().front();
    }
    return text;
}

class DrawingReader {
public:
    DrawingReader(JsonNode object, LayerId layer, Reading& reading, std::vector<Drawing>& drawings)
        : object_(object), layer_(layer), reading_(reading), drawings_(drawings) {}

    void read_text(StrokeFont& font) {
        Text text = text_from(object_, reading_, font);
        text.role = object_.boolean_or("ref", false)   ? TextRole::reference
                    : object_.boolean_or("val", false) ? TextRole::value
                                                       : TextRole::plain;
        if (has_own_glyphs(text)) {
            const double pen = text.strokes.empty() ? 0 : reading_.size(object_, "thickness");
            drawings_.push_back({.shape = std::move(text), .width = pen, .layer = layer_});
        }
    }

    void read_shape(std::string_view type) {
        const bool filled = object_.boolean_or("filled", type == "polygon");
        const auto path = object_.find("svgpath");
        if (path && type == "polygon" && !filled) {
            add_contours(*path);
        } else if (type == "polygon") {
            add_polygon(filled, path.has_value());
        } else if (path) {
            for (const PathPiece& piece : reading_.pieces(*path)) {
                std::visit([this](const auto& shape) { add(shape); }, piece);
            }
        } else if (type == "segment") {
            add(Segment{point("start"), point("end")});
        } else if (type == "arc") {
            add(reading_.arc(object_, "start"));
        } else if (type == "circle") {
            add(Circle{point("start"), std::abs(reading_.length(object_["radius"]))}, filled);
        } else if (type == "rect") {
            add(Polygon{{corners({point("start"), point("end")})}}, filled);
        } else if (type == "curve") {
            add(Curve{point("start"), point("cpa"), point("cpb"), point("end")});
        } else {
            reading_.skip("drawing(s) of an unknown type", type);
        }
    }

private:
    [[nodiscard]] Point point(std::string_view name) const { return reading_.point(object_[name]); }

    void add(Shape shape, bool filled = false) {
        drawings_.push_back({std::move(shape), reading_.size(object_, "width"), filled, layer_});
    }

    void add_polygon(bool filled, bool in_board_frame) {
        Polygon polygon = reading_.area(object_);
        if (!in_board_frame) {
            Placement(object_.find("pos") ? point("pos") : Point{}, angle_in(object_))
                .apply(polygon);
        }
        if (!polygon.rings.empty()) {
            add(std::move(polygon), filled);
        }
    }

    void add_contours(JsonNode path) {
        for (Subpath& subpath : reading_.subpaths(path)) {
            if (subpath.closed) {
                subpath.points.pop_back();
                add(Polygon{{std::move(subpath.points)}});
            } else {
                add(Polyline{std::move(subpath.points)});
            }
        }
    }

    JsonNode object_;
    LayerId layer_;
    Reading& reading_;
    std::vector<Drawing>& drawings_;
};

} // namespace

void read_drawing(JsonNode object, LayerId layer, Reading& reading, StrokeFont& font,
                  std::vector<Drawing>& drawings) {
    DrawingReader reader(object, layer, reading, drawings);
    if (const std::string_view type = object.text_or("type", "text"); type == "text") {
        reader.read_text(font);
    } else {
        reader.read_shape(type);
    }
}

void read_artwork(JsonNode pcbdata, Reading& reading, StrokeFont& font) {
    const auto read_layer = [&](std::optional<JsonNode> list, LayerRole role, Side side) {
        const LayerId layer = reading.layer(role, side);
        for (std::size_t i = 0; list && i < list->size(); ++i) {
            read_drawing((*list)[i], layer, reading, font, reading.board().drawings);
        }
    };
    read_layer(pcbdata.find("edges"), LayerRole::outline, Side::none);

    // Early pcbdata has these members at its top level.
    const auto drawings = pcbdata.find("drawings");
    for (const auto& [name, sides] : drawings.value_or(pcbdata).members()) {
        if (name == "silkscreen" || name == "fabrication") {
            const LayerRole role =
                name == "silkscreen" ? LayerRole::silkscreen : LayerRole::fabrication;
            read_layer(sides.find("F"), role, Side::front);
            read_layer(sides.find("B"), role, Side::back);
        } else if (drawings) {
            reading.skip("unknown layer(s)", name);
        }
    }
}

} // namespace pcbx::generic_json
