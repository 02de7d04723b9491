#include "convert/orientation.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <ranges>

namespace pcbx::geda {
namespace {

Point mean_position(const std::vector<Pad>& pads) {
    Point sum;
    for (const Pad& pad : pads) {
        sum = sum + pad.position;
    }
    return sum * (1 / static_cast<double>(pads.size()));
}

/// How far an element was turned off the axes, from -45 to 45: the slant that all its pads share.
double slant_of(const std::vector<PadRecord>& pads) {
    constexpr double shortest_with_direction = 0.02;
    constexpr double agreement = 2;
    const auto length = [](const PadRecord& pad) { return distance(pad.path.start, pad.path.end); };
    const auto heading = [](const PadRecord& pad) {
        return angle_of(pad.path.end - pad.path.start);
    };
    const auto longest = std::ranges::max_element(pads, {}, length);
    if (longest == pads.end() || length(*longest) < shortest_with_direction) {
        return 0;
    }
    const double slant = std::remainder(heading(*longest), 90);
    const bool shared = std::ranges::all_of(pads, [&](const PadRecord& pad) {
        return length(pad) < shortest_with_direction ||
               std::abs(std::remainder(heading(pad) - slant, 90)) < agreement;
    });
    return shared ? std::round(slant * 10) / 10 : 0;
}

/// From the part's position to the first of the usual reference pins that is elsewhere.
std::optional<Point> reference_pin(const Part& part) {
    for (const std::string_view number : {"1", "2", "A1", "A2", "B1", "B2"}) {
        const auto from_last = part.pads | std::views::reverse;
        const auto pad = std::ranges::find(from_last, number, &Pad::number);
        if (pad != from_last.end() && distance(pad->position, part.position) > 1e-6) {
            return pad->position - part.position;
        }
    }
    return std::nullopt;
}

/// As seen from the part's own side. Under IPC-7351 an unturned part has its first pin on the left
/// if it has two, else at the top left or the top.
double rotation_of(const Part& part, const ElementRecord& element) {
    if (const std::string* fixed = find_field(part.fields, "xy-fixed-rotation")) {
        if (const std::optional<double> rotation = parse_number(*fixed)) {
            return *rotation;
        }
    }
    const bool on_back = part.side == Side::back;
    const double slant = slant_of(element.pads) * (on_back ? -1 : 1);
    if (part.pads.size() == 1 && !element.pads.empty()) {
        const Point along = element.pads[0].path.end - element.pads[0].path.start;
        return std::abs(along.y) > std::abs(along.x) && slant == 0 ? -90 : slant;
    }
    const std::optional<Point> pin = reference_pin(part);
    if (!pin) {
        return slant;
    }
    const double bearing = angle_of({on_back ? -pin->x : pin->x, pin->y}) - slant;
    const double unturned_from = part.pads.size() > 2 ? 80 : 95;
    return 90 * std::floor(normalised_angle(bearing - unturned_from) / 90) + slant;
}

} // namespace

void orient(Part& part, const ElementRecord& element) {
    const std::string* centre = find_field(part.fields, "xy-centre");
    const bool at_mark = part.pads.empty() || (centre != nullptr && *centre == "origin");
    part.position = at_mark ? element.mark : mean_position(part.pads);
    // pcb looks at the back with X negated, and the model negates Y.
    const double rotation = rotation_of(part, element);
    part.angle = normalised_angle(part.side == Side::back ? 180 - rotation : rotation);
}

} // namespace pcbx::geda
