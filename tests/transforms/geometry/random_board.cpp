#include "random_board.h"

#include <random>
#include <variant>

namespace pcbx::test {
namespace {

struct Collector {
    Numbers found;

    template <typename... Lengths>
    void lengths(Lengths&... each) {
        found.lengths.insert(found.lengths.end(), {&each...});
    }
    template <typename... Items>
    void all(Items&... each) {
        ((*this)(each), ...);
    }

    template <typename Item>
    void operator()(std::vector<Item>& items) {
        for (Item& item : items) {
            (*this)(item);
        }
    }
    void operator()(Point& point) { found.positions.push_back(&point); }
    void operator()(Size& size) { lengths(size.width, size.height); }
    void operator()(Segment& segment) { all(segment.start, segment.end); }
    void operator()(Curve& curve) {
        all(curve.start, curve.first_control, curve.second_control, curve.end);
    }
    void operator()(Polyline& line) { all(line.points); }
    void operator()(Polygon& polygon) { all(polygon.rings); }
    void operator()(Circle& circle) {
        all(circle.centre);
        lengths(circle.radius);
    }
    void operator()(Arc& arc) {
        all(arc.centre);
        lengths(arc.radius);
        found.directions.push_back(&arc.start_angle);
        found.relative_angles.push_back(&arc.sweep);
    }
    void operator()(Text& text) {
        all(text.position, text.size, text.strokes, text.outline);
        lengths(text.line_pitch);
        found.directions.push_back(&text.angle);
    }
    void operator()(Drawing& drawing) {
        std::visit(*this, drawing.shape);
        lengths(drawing.width);
    }
    void operator()(Land& land) {
        all(land.size);
        lengths(land.offset.x, land.offset.y, land.corner_radius, land.chamfer);
        for (Point& point : land.outline.rings.at(0)) {
            lengths(point.x, point.y);
        }
    }
    void operator()(Pad& pad) {
        all(pad.position, pad.lands, pad.hole->size);
        found.directions.push_back(&pad.angle);
        found.relative_angles.push_back(&pad.hole->angle);
    }
    void operator()(Part& part) {
        all(part.position, part.pads, part.drawings);
        lengths(part.bounds.min.x, part.bounds.min.y, part.bounds.max.x, part.bounds.max.y);
        found.directions.push_back(&part.angle);
    }
    void operator()(Track& track) {
        std::visit(*this, track.path);
        lengths(track.width);
    }
    void operator()(Via& via) {
        all(via.position);
        lengths(via.diameter, via.drill);
        found.directions.push_back(&via.angle);
    }
    void operator()(Zone& zone) {
        all(zone.area);
        lengths(zone.width);
    }
};

} // namespace

Numbers numbers_of(Board& board) {
    Collector collector;
    collector.all(board.drill_origin, board.parts, board.drawings, board.tracks, board.vias,
                  board.zones);
    return collector.found;
}

Board random_board(unsigned seed) {
    const Polygon polygon{{Ring(4), Ring(3)}};
    const Polyline line{Ring(3)};
    Board board;
    board.layers = {{"F.Cu", LayerRole::copper, Side::front}};
    board.drawings = {{Segment{}},
                      {Arc{}},
                      {Circle{}},
                      {Curve{}},
                      {line},
                      {polygon},
                      {Text{.content = "R1", .strokes = {line}, .outline = polygon}}};
    static_assert(std::variant_size_v<Shape> == 7, "a new kind of shape belongs in this board");
    Part part{.drawings = board.drawings};
    for (const LandForm form :
         {LandForm::rectangle, LandForm::oval, LandForm::circle, LandForm::custom}) {
        part.pads.push_back({.lands = {{.front = true, .form = form, .outline = {{Ring(3)}}}},
                             .hole = Hole{.form = HoleForm::slot}});
    }
    board.parts = {part, part};
    board.parts[1].side = Side::back;
    board.tracks = {{Segment{}}, {Arc{}}};
    board.vias = {{.form = LandForm::rectangle}};
    board.zones = {{polygon}};

    std::mt19937 generator(seed);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(generator);
    };
    const Numbers numbers = numbers_of(board);
    for (Point* position : numbers.positions) {
        *position = {between(-300, 300), between(-300, 300)};
    }
    for (double* length : numbers.lengths) {
        *length = between(0.1, 10);
    }
    for (const auto& angles : {numbers.directions, numbers.relative_angles}) {
        for (double* angle : angles) {
            *angle = between(-360, 360);
        }
    }
    return board;
}

} // namespace pcbx::test
