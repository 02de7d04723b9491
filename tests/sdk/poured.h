// Probes the copper of filled zones.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>

namespace pcbx::test {

inline double distance_to_line(Point point, Point from, Point to) {
    const Point along = to - from;
    const double share = from == to ? 0 : dot(point - from, along) / dot(along, along);
    return distance(point, from + along * std::clamp(share, 0.0, 1.0));
}

/// By the non-zero rule, or under the pen.
inline bool zone_covers(const Zone& zone, Point point) {
    int winding = 0;
    for (const Ring& ring : zone.area.rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point a = ring[i];
            const Point b = ring[(i + 1) % ring.size()];
            if (zone.width > 0 && distance_to_line(point, a, b) < zone.width / 2) {
                return true;
            }
            if ((a.y > point.y) != (b.y > point.y) &&
                (cross(b - a, point - a) > 0) == (b.y > a.y)) {
                winding += b.y > a.y ? 1 : -1;
            }
        }
    }
    return winding != 0;
}

/// For each point, '#' if a filled zone of the layer covers it, else '.'.
inline std::string poured_at(const Board& board, std::initializer_list<Point> points,
                             LayerId layer = 0) {
    std::string marks;
    for (const Point point : points) {
        const auto covers = [&](const Zone& zone) {
            return zone.filled && zone.layer == layer && zone_covers(zone, point);
        };
        marks += std::ranges::any_of(board.zones, covers) ? '#' : '.';
    }
    return marks;
}

} // namespace pcbx::test
