#include <pcbx/diagnostic.h>
#include <pcbx/support/building.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/svg_path.h>

#include <cmath>
#include <string>
#include <utility>

namespace pcbx {
namespace {

/// Splits path data into commands, numbers and flags.
class PathScanner {
public:
    PathScanner(std::string_view data, double scale)
        : at_(data.data()), end_(data.data() + data.size()), scale_(scale) {}

    bool at_end() {
        while (at_ != end_ && (static_cast<unsigned char>(*at_) <= ' ' || *at_ == ',')) {
            ++at_;
        }
        return at_ == end_;
    }
    /// The next letter, or 0 if a number follows. Not to be called at the end.
    char command() {
        constexpr std::string_view letters = "LlMmAaZzCcQqHhVvSsTt";
        return *at_ > '9' && letters.find(*at_) != std::string_view::npos ? *at_++ : '\0';
    }
    double number() {
        double value = 0;
        const char* const next = at_end() ? nullptr : scan_number(at_, end_, value);
        if (next == nullptr) {
            fail("a number");
        }
        at_ = next;
        return value;
    }
    double length() { return number() * scale_; }
    Point point() { return {length(), length()}; }
    /// One digit, which needs nothing after it.
    bool flag() {
        if (at_end() || (*at_ != '0' && *at_ != '1')) {
            fail("an arc flag, 0 or 1,");
        }
        return *at_++ == '1';
    }
    [[noreturn]] void fail(const char* wanted) const {
        const std::string_view rest = std::string_view(at_, end_).substr(0, 20);
        throw Error(std::string("the SVG path needs ") + wanted +
                    (rest.empty() ? " at its end" : " at '" + std::string(rest) + "'"));
    }

private:
    const char* at_;
    const char* end_;
    double scale_;
};

/// An A command, with its end in absolute coordinates.
struct EndpointArc {
    Point radii;
    double tilt = 0; ///< Clockwise.
    bool large = false;
    bool clockwise = false;
    Point end;
};

/// The arc of a circle of at least this radius that the two flags choose.
Arc chosen_arc(Point start, Point end, double radius, bool large, bool clockwise) {
    const double half = distance(start, end) / 2;
    radius = std::max(radius, half);
    const double rise = std::sqrt((radius - half) * (radius + half));
    const Point right = Point{start.y - end.y, end.x - start.x} * (0.5 / half);
    const Point centre = midpoint(start, end) + right * (large == clockwise ? -rise : rise);
    const double small = 2 * to_degrees(std::atan2(half, rise));
    const double sweep = large ? 360 - small : small;
    return {centre, radius, angle_of(start - centre), clockwise ? -sweep : sweep};
}

/// Solves the arc in a frame where the ellipse is a circle, and covers that with cubic curves.
template <typename Pen>
void draw_ellipse(Pen& pen, Point start, const EndpointArc& given) {
    const Point major = direction(-given.tilt) * given.radii.x;
    const Point minor = direction(-given.tilt - 90) * given.radii.y;
    const Point chord = given.end - start;
    const Point end{dot(chord, major) / dot(major, major), dot(chord, minor) / dot(minor, minor)};
    const Arc arc = chosen_arc({}, end, 1, given.large, given.clockwise);
    const auto stretched = [&](Point point) { return start + major * point.x + minor * point.y; };

    // Over an eighth of a turn a curve strays by four millionths of the radius.
    constexpr int count = 8;
    const double step = arc.sweep / count;
    const double reach = 4.0 / 3 * std::tan(to_radians(step) / 4) * arc.radius;
    Point from = start;
    for (int i = 0; i < count; ++i) {
        const double a = arc.start_angle + step * i;
        const double b = a + step;
        const Point to = i == count - 1 ? given.end : stretched(point_at(arc, b));
        pen.curve({from, stretched(point_at(arc, a) + direction(a + 90) * reach),
                   stretched(point_at(arc, b) - direction(b + 90) * reach), to});
        from = to;
    }
}

template <typename Pen>
void draw_arc(Pen& pen, Point start, const EndpointArc& given) {
    // Beyond a radius of 100 m, angles no longer locate the ends.
    constexpr double largest_radius = 1e5;
    constexpr double smallest_length = 1e-9;
    const auto [least, most] = std::minmax(given.radii.x, given.radii.y);
    if (distance(start, given.end) < smallest_length) {
        return;
    }
    if (least < smallest_length || (most > largest_radius && !given.large)) {
        pen.line(start, given.end);
    } else if (most - least <= 1e-6 * most) {
        pen.arc(start, chosen_arc(start, given.end, most, given.large, given.clockwise), given.end);
    } else {
        draw_ellipse(pen, start, given);
    }
}

/// Tells the pen what the commands draw, in absolute coordinates.
template <typename Pen>
void trace_path(std::string_view data, double scale, Pen& pen) {
    PathScanner in(data, scale);
    Point at;
    Point first;
    Point control; // The previous curve's last, which S and T reflect.
    char previous = 0;
    char command = 'M';
    while (!in.at_end()) {
        if (const char letter = in.command()) {
            command = letter;
        } else if (previous == 'Z') {
            in.fail("a command");
        }
        const bool relative = command >= 'a';
        const char kind = relative ? static_cast<char>(command - 'a' + 'A') : command;
        const Point base = relative ? at : Point{};
        const Point from = at;
        switch (kind) {
        case 'M':
            first = at = base + in.point();
            pen.lift(false);
            command = relative ? 'l' : 'L';
            break;
        case 'L':
            at = base + in.point();
            pen.line(from, at);
            break;
        case 'H':
            at.x = base.x + in.length();
            pen.line(from, at);
            break;
        case 'V':
            at.y = base.y + in.length();
            pen.line(from, at);
            break;
        case 'C':
        case 'S': {
            const Point reflected = previous == 'C' || previous == 'S' ? from * 2 - control : from;
            const Point first_control = kind == 'C' ? base + in.point() : reflected;
            control = base + in.point();
            at = base + in.point();
            pen.curve({from, first_control, control, at});
            break;
        }
        case 'Q':
        case 'T': {
            const Point reflected = previous == 'Q' || previous == 'T' ? from * 2 - control : from;
            control = kind == 'Q' ? base + in.point() : reflected;
            at = base + in.point();
            pen.curve(
                {from, from + (control - from) * (2.0 / 3), at + (control - at) * (2.0 / 3), at});
            break;
        }
        case 'A': {
            const Point radii{std::abs(in.length()), std::abs(in.length())};
            const EndpointArc arc{radii, in.number(), in.flag(), in.flag(), base + in.point()};
            draw_arc(pen, from, arc);
            at = arc.end;
            break;
        }
        default:
            if (at != first) {
                pen.line(at, first);
            }
            pen.lift(true);
            at = first;
        }
        previous = kind;
    }
    pen.lift(false);
}

struct FlatteningPen {
    void line(Point from, Point to) {
        if (points.empty()) {
            points.push_back(from);
        }
        points.push_back(to);
    }
    void arc(Point from, const Arc& piece, Point to) {
        if (points.empty()) {
            points.push_back(from);
        }
        curve_of(piece);
        points.back() = to;
    }
    void curve(const Curve& piece) { curve_of(piece); }
    void lift(bool closed) {
        if (!points.empty()) {
            subpaths.push_back({points, closed});
            points.clear();
        }
    }
    template <typename Piece>
    void curve_of(const Piece& piece) {
        if (settings.context != nullptr) {
            flatten_charged(piece, points, *settings.context, settings.tolerance);
        } else {
            flatten(piece, points, settings.tolerance);
        }
    }

    SvgPathSettings settings;
    std::vector<Point> points; ///< Keeps its room from one subpath to the next.
    std::vector<Subpath> subpaths;
};

struct PiecePen {
    void line(Point from, Point to) { pieces.emplace_back(Segment{from, to}); }
    void arc(Point /*from*/, const Arc& piece, Point /*to*/) { pieces.emplace_back(piece); }
    void curve(const Curve& piece) { pieces.emplace_back(piece); }
    void lift(bool /*closed*/) {}

    std::vector<PathPiece> pieces;
};

} // namespace

std::vector<Subpath> svg_subpaths(std::string_view data, const SvgPathSettings& settings) {
    FlatteningPen pen{settings};
    pen.points.reserve(std::min<std::size_t>(data.size() / 8, 1024));
    trace_path(data, settings.scale, pen);
    return std::move(pen.subpaths);
}

std::vector<Ring> svg_rings(std::string_view data, const SvgPathSettings& settings) {
    std::vector<Ring> rings;
    for (Subpath& subpath : svg_subpaths(data, settings)) {
        Ring& ring = subpath.points;
        while (ring.size() > 1 && ring.back() == ring.front()) {
            ring.pop_back();
        }
        if (ring.size() >= 3) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

std::vector<PathPiece> svg_pieces(std::string_view data, double scale) {
    PiecePen pen;
    trace_path(data, scale, pen);
    return std::move(pen.pieces);
}

} // namespace pcbx
