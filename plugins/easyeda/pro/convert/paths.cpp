#include "pro/convert/paths.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <variant>

namespace pcbx::easyeda {
namespace {

bool path_is(JsonNode path, std::string_view form) {
    return path.size() != 0 && path[0].is_text() && path[0].text() == form;
}

Point path_point(JsonNode path, std::size_t index, double unit) {
    return {path[index].number() * unit, -path[index + 1].number() * unit};
}

std::vector<PathPiece> rectangle_pieces(JsonNode path, double unit) {
    const ProValues values{path};
    const Point size{path[3].number() * unit, path[4].number() * unit};
    const Placement frame(path_point(path, 1, unit), values.number_or({5}, 0));
    const double radius = std::clamp(values.number_or({6}, 0) * unit, 0.0,
                                     std::min(std::abs(size.x), std::abs(size.y)) / 2);
    Box box;
    extend(box, Point{});
    extend(box, size);
    const Ring centres = corners(inflated(box, -radius));
    std::vector<PathPiece> pieces;
    for (std::size_t i = 0; i < centres.size(); ++i) {
        Arc bend{centres[i], radius, 180 - 90 * static_cast<double>(i), -90};
        const Point outwards = end_of(bend) - centres[i];
        Segment side{centres[i] + outwards, centres[(i + 1) % centres.size()] + outwards};
        frame.apply(bend);
        frame.apply(side);
        if (radius > 0) {
            pieces.emplace_back(bend);
        }
        pieces.emplace_back(side);
    }
    return pieces;
}

} // namespace

std::vector<JsonNode> paths_in(JsonNode area) {
    if (area.size() == 0 || !area[0].is_array()) {
        return {area};
    }
    std::vector<JsonNode> paths;
    for (const JsonNode path : area) {
        paths.push_back(path);
    }
    return paths;
}

std::optional<Circle> sole_circle(JsonNode area) {
    const JsonNode path = area.size() == 1 && area[0].is_array() ? area[0] : area;
    if (!path_is(path, "CIRCLE")) {
        return std::nullopt;
    }
    return Circle{path_point(path, 1, pro_unit), std::abs(path[3].number()) * pro_unit};
}

PathPiece bent_piece(Point start, Point end, double sweep) {
    const std::optional<Arc> arc = arc_between(start, end, sweep);
    return arc ? PathPiece(*arc) : Segment{start, end};
}

std::vector<PathPiece> path_pieces(JsonNode path, double unit, Context& context) {
    const std::size_t size = path.size();
    context.charge_geometry((size + 1) * sizeof(Point));
    if (path_is(path, "R")) {
        return rectangle_pieces(path, unit);
    }
    if (path_is(path, "CIRCLE")) {
        return {Arc{path_point(path, 1, unit), std::abs(path[3].number()) * unit, 0, 360}};
    }
    std::vector<PathPiece> pieces;
    pieces.reserve(size / 2);
    std::optional<Point> at;
    std::string_view mode = "L";
    std::size_t next = 0;
    const auto take_point = [&] { return path_point(path, std::exchange(next, next + 2), unit); };
    while (next < size) {
        if (path[next].is_text()) {
            mode = path[next++].text();
            continue;
        }
        if (!at) {
            at = take_point();
            continue;
        }
        const Point from = *at;
        if (mode == "L") {
            at = take_point();
            pieces.emplace_back(Segment{from, *at});
        } else if (mode == "ARC" || mode == "CARC") {
            const double sweep = path[next++].number();
            at = take_point();
            pieces.push_back(bent_piece(from, *at, sweep));
        } else if (mode == "C") {
            const Curve curve{from, take_point(), take_point(), take_point()};
            at = curve.end;
            pieces.emplace_back(curve);
        } else {
            context.warn_as("unknown-value",
                            "a path has an unknown command, and is drawn only up to there");
            break;
        }
    }
    return pieces;
}

std::vector<Ring> flattened_paths(JsonNode area, double unit, Context& context) {
    std::vector<Ring> chains;
    for (const JsonNode path : paths_in(area)) {
        Ring points;
        for (const PathPiece& piece : path_pieces(path, unit, context)) {
            if (const auto* segment = std::get_if<Segment>(&piece)) {
                if (points.empty()) {
                    points.push_back(segment->start);
                }
                points.push_back(segment->end);
                continue;
            }
            if (const auto* arc = std::get_if<Arc>(&piece)) {
                flatten_charged(*arc, points, context);
            } else {
                flatten_charged(std::get<Curve>(piece), points, context);
            }
        }
        if (!points.empty()) {
            chains.push_back(std::move(points));
        }
    }
    return chains;
}

} // namespace pcbx::easyeda
