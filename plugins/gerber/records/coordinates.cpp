#include "records/coordinates.h"

#include "syntax/commands.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <array>
#include <cmath>
#include <limits>

namespace pcbx::gerber {

double take_coordinate(std::string_view& text, const NumberFormat& format) {
    static constexpr std::array<double, 19> powers{1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,
                                                   1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13,
                                                   1e14, 1e15, 1e16, 1e17, 1e18};
    const bool negative = text.starts_with('-');
    std::size_t at = negative || text.starts_with('+') ? 1 : 0;
    double digits = 0;
    int count = 0;
    int before_point = -1;
    for (; at < text.size() && count < static_cast<int>(powers.size()); ++at) {
        if (is_digit(text[at])) {
            digits = digits * 10 + (text[at] - '0');
            ++count;
        } else if (text[at] == '.' && before_point < 0) {
            before_point = count;
        } else {
            break;
        }
    }
    if (count == 0 || count == static_cast<int>(powers.size())) {
        throw Error("expected a number of at most 18 digits, found " + excerpt(text));
    }
    text.remove_prefix(at);
    const int decimals = before_point >= 0       ? count - before_point
                         : format.omits_trailing ? count - format.integers
                                                 : format.decimals;
    const double power = powers.at(static_cast<std::size_t>(std::abs(decimals)));
    const double size = decimals >= 0 ? digits / power : digits * power;
    return negative ? -size : size;
}

double number_after(char letter, std::string_view text, double fallback) {
    const std::size_t at = text.find(letter);
    if (at == std::string_view::npos) {
        return fallback;
    }
    text = trimmed(text.substr(at + 1));
    return take_coordinate(text, {.decimals = 0});
}

std::optional<Arc> arc_about(Point start, Point end, Point centre, bool clockwise) {
    const double radius = distance(start, centre);
    if (radius == 0) {
        return std::nullopt;
    }
    const double from = angle_of(start - centre);
    const double to = angle_of(end - centre);
    const double turn = start == end ? 360 : normalised_angle(clockwise ? from - to : to - from);
    const double sweep = clockwise ? -turn : turn;
    // Rounding leaves the ends at different distances. Moving the centre keeps both ends.
    constexpr double visible = 0.002;
    if (std::abs(distance(end, centre) - radius) > visible && turn < 300) {
        return arc_between(start, end, sweep);
    }
    return Arc{centre, radius, from, sweep};
}

std::optional<Arc> quadrant_arc(Point start, Point end, Point offset, bool clockwise) {
    std::optional<Point> best;
    double least = std::numeric_limits<double>::infinity();
    for (const Point sign : {Point{1, 1}, Point{1, -1}, Point{-1, 1}, Point{-1, -1}}) {
        const Point centre = start + Point{offset.x * sign.x, offset.y * sign.y};
        const double turn = cross(start - centre, end - centre);
        const double error = std::abs(distance(start, centre) - distance(end, centre));
        if ((clockwise ? turn > 0 : turn < 0) && error < least) {
            best = centre;
            least = error;
        }
    }
    return best ? arc_about(start, end, *best, clockwise) : std::nullopt;
}

} // namespace pcbx::gerber
