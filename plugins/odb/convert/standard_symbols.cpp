#include "convert/standard_symbols.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <utility>

namespace pcbx::odb {
namespace {

using exchange::circle_land;
using exchange::polygon_land;
using exchange::Stamp;

/// A name taken apart: its family, then numbers between "x", then any rounding and turn.
struct SymbolParts {
    std::string family;
    std::vector<double> numbers;
    double unit = 0;
    double radius = 0;
    double chamfer = 0;
    std::uint8_t corners = corner::all;
    double angle = 0;

    [[nodiscard]] double plain(std::size_t i) const { return i < numbers.size() ? numbers[i] : 0; }
    [[nodiscard]] double length(std::size_t i) const { return plain(i) * unit; }
    [[nodiscard]] Size size(std::size_t i = 0) const { return {length(i), length(i + 1)}; }
    [[nodiscard]] Size square(std::size_t i) const { return {length(i), length(i)}; }
};

/// They count anticlockwise from the top right.
std::uint8_t corners_named(std::string_view digits) {
    constexpr std::array bits{corner::top_right, corner::top_left, corner::bottom_left,
                              corner::bottom_right};
    std::uint8_t found = 0;
    for (const char digit : digits) {
        found |= digit >= '1' && digit <= '4' ? bits.at(digit - '1') : std::uint8_t{0};
    }
    return found;
}

std::optional<SymbolParts> parts_of(const SymbolName& symbol) {
    const std::string name = lower_case(symbol.name);
    const std::size_t start = std::min(name.find_first_of("0123456789."), name.size());
    SymbolParts parts{.family = name.substr(0, start), .unit = symbol.unit};
    std::string_view rest = std::string_view(name).substr(start);
    if (const std::size_t mark = rest.find('_'); mark != std::string_view::npos) {
        const std::optional<double> angle = parse_number(rest.substr(mark + 1));
        if (!angle) {
            return std::nullopt;
        }
        parts.angle = -*angle;
        rest = rest.substr(0, mark);
    }
    bool after_corner = false;
    for (const std::string_view piece : split(rest, 'x')) {
        const bool is_corner = piece.starts_with('r') || piece.starts_with('c');
        const std::optional<double> number = parse_number(piece.substr(is_corner ? 1 : 0));
        if (after_corner) {
            parts.corners = corners_named(piece);
        } else if (is_corner && number) {
            (piece.front() == 'r' ? parts.radius : parts.chamfer) = *number * symbol.unit;
        } else if (number && *number >= 0) {
            parts.numbers.push_back(*number);
        } else if (parts.family != "hole" && parts.family != "null") {
            return std::nullopt;
        }
        after_corner = is_corner;
    }
    return parts;
}

/// `inset` shrinks it on every side, for the inside of a ring.
Land box_land(const SymbolParts& parts, Size size, double inset = 0) {
    Land land{
        .size = {std::max(size.width - 2 * inset, 0.0), std::max(size.height - 2 * inset, 0.0)}};
    const double most = std::min(land.size.width, land.size.height) / 2;
    if (parts.chamfer > 0) {
        land.chamfered = parts.corners;
        land.chamfer = std::clamp(parts.chamfer, 0.0, most);
    } else if (parts.radius > 0) { // A corner with a chamfer of no length stays sharp.
        land.chamfered = corner::all ^ parts.corners;
        land.corner_radius = std::clamp(parts.radius - inset, 0.0, most);
    }
    return land;
}

Land oval_land(Size size, double inset = 0) {
    Land land = box_land({}, size, inset);
    land.form = LandForm::oval;
    return land;
}

Land hexagon_land(Size size, double point, bool upright) {
    const Point half =
        upright ? Point{size.height / 2, size.width / 2} : Point{size.width / 2, size.height / 2};
    const double flat = half.x - point;
    Ring ring{{-half.x, 0}, {-flat, -half.y}, {flat, -half.y},
              {half.x, 0},  {flat, half.y},   {-flat, half.y}};
    Placement({}, upright ? 90 : 0).apply(ring);
    return polygon_land(std::move(ring));
}

std::optional<Land> solid_land(const SymbolParts& parts) {
    const std::string& family = parts.family;
    if (family == "r" || family == "hole") {
        return circle_land(parts.length(0));
    }
    if (family == "s" || (family == "rect" && parts.numbers.size() > 1)) {
        return box_land(parts, family == "s" ? parts.square(0) : parts.size());
    }
    if (family == "oval") {
        return oval_land(parts.size());
    }
    if (family == "oct") {
        return box_land({.chamfer = parts.length(2)}, parts.size());
    }
    if (family == "oval_h") {
        return box_land({.radius = parts.length(1), .corners = corners_named("14")}, parts.size());
    }
    if (family == "hex_l" || family == "hex_s") {
        return hexagon_land(parts.size(), parts.length(2), family == "hex_s");
    }
    if (family == "di" || family == "tri" || family == "el") {
        return (family == "di"    ? exchange::diamond_land
                : family == "tri" ? exchange::triangle_land
                                  : exchange::ellipse_land)(parts.size());
    }
    return std::nullopt;
}

/// Thermal reliefs get square gaps, even where the name asks for rounded ones.
std::optional<Stamp> ring_symbol(const SymbolParts& parts, Context& context) {
    const std::string& family = parts.family;
    const bool is_donut = family.starts_with("donut_");
    const exchange::Spokes spokes =
        is_donut ? exchange::Spokes{}
                 : exchange::Spokes{parts.plain(2), parts.plain(3), parts.length(4)};
    const auto ring = [&](const Land& outer, const Land& inner) {
        return exchange::ring_stamp(outer, inner, spokes, context);
    };
    const double wall = parts.length(is_donut ? 2 : 5);
    if (family == "donut_r" || family == "thr" || family == "ths") {
        return ring(circle_land(parts.length(0)), circle_land(parts.length(1)));
    }
    if (family == "donut_s" || family == "s_ths" || family == "s_tho" || family == "s_thr") {
        return ring(box_land(parts, parts.square(0)),
                    box_land(parts, parts.square(0), (parts.length(0) - parts.length(1)) / 2));
    }
    if (family == "donut_sr" || family == "sr_ths") {
        return ring(box_land(parts, parts.square(0)), circle_land(parts.length(1)));
    }
    if (family == "donut_rc" || family == "rc_ths" || family == "rc_tho") {
        return ring(box_land(parts, parts.size()), box_land(parts, parts.size(), wall));
    }
    if (family == "donut_o" || family == "o_ths" || family == "oblong_ths") {
        return ring(oval_land(parts.size()), oval_land(parts.size(), wall));
    }
    return std::nullopt;
}

std::optional<Stamp> upright_symbol(const SymbolParts& parts, Context& context) {
    if (std::optional<Land> land = solid_land(parts)) {
        return Stamp(std::move(*land));
    }
    if (parts.family == "null") {
        return Stamp();
    }
    if (parts.family == "bfr" || parts.family == "bfs") {
        return exchange::butterfly_stamp(parts.family == "bfr" ? circle_land(parts.length(0))
                                                               : box_land({}, parts.square(0)),
                                         context);
    }
    if (parts.family == "moire") { // It has a dot in the middle, inside the rings that it counts.
        const double pitch = parts.length(0) + parts.length(1);
        return exchange::target_stamp({parts.length(0) + 2 * pitch * parts.plain(2),
                                       parts.length(0), parts.length(1), parts.plain(2) + 1,
                                       parts.length(3), parts.length(4), parts.plain(5)},
                                      context);
    }
    return ring_symbol(parts, context);
}

} // namespace

std::optional<Stamp> standard_symbol(const SymbolName& symbol, Context& context) {
    const std::optional<SymbolParts> parts = parts_of(symbol);
    std::optional<Stamp> stamp = parts ? upright_symbol(*parts, context) : std::nullopt;
    if (stamp && parts->angle != 0) {
        stamp->place({{}, parts->angle});
    }
    return stamp;
}

} // namespace pcbx::odb
