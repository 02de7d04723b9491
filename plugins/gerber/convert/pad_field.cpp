#include "convert/pad_field.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>

namespace pcbx::gerber {
namespace {

std::vector<Site> sites_of(std::span<const LoosePad> pads) {
    std::vector<Site> sites;
    sites.reserve(pads.size());
    for (const LoosePad& loose : pads) {
        const Pad& pad = loose.pad;
        const Size size = pad.lands.empty() ? pad.hole.value_or(Hole{}).size : pad.lands[0].size;
        sites.push_back({pad.position, size, pad.angle, pad.hole.has_value(), loose.side});
    }
    return sites;
}

std::vector<Box> points_of(const std::vector<Site>& sites) {
    std::vector<Box> boxes(sites.size());
    std::ranges::transform(sites, boxes.begin(),
                           [](const Site& site) { return box_at(site.position); });
    return boxes;
}

} // namespace

bool Site::is_like(const Site& other) const {
    constexpr double rounding = 0.025;
    const auto [narrow, wide] = std::minmax(size.width, size.height);
    const auto [other_narrow, other_wide] = std::minmax(other.size.width, other.size.height);
    return drilled == other.drilled && std::abs(narrow - other_narrow) < rounding &&
           std::abs(wide - other_wide) < rounding;
}

PadField::PadField(std::span<const LoosePad> pads, Context& context)
    : sites_(sites_of(pads)), nearby_(points_of(sites_), context) {}

std::vector<std::size_t> PadField::at(Point point, Side side) {
    std::vector<std::size_t> found;
    nearby_.search(box_at(point, tolerance), [&](std::size_t index) {
        if (sites_[index].serves(side)) {
            found.push_back(index);
        }
        return false;
    });
    return found;
}

bool PadField::suits(const Part& part, bool loosely) {
    constexpr std::size_t most_tried = 64;
    const Placement frame(part.position, part.angle);
    const Placement into_frame = frame.inverse();
    const auto has_twin = [&](std::size_t index, Point flip) {
        const Site& site = sites_[index];
        const Point local = into_frame(site.position);
        return std::ranges::any_of(
            at(frame({local.x * flip.x, local.y * flip.y}), part.side), [&](std::size_t other) {
                return site.is_like(sites_[other]) && (other != index || flip.x == flip.y);
            });
    };
    std::size_t tried = 0;
    for (const double reach : {1.2, 3.0, 7.0, 15.0}) {
        if (tried < most_tried && nearby_.any(box_at(part.position, reach), [&](std::size_t index) {
                const bool serves = sites_[index].serves(part.side);
                tried += serves ? 1 : 0;
                return serves && tried <= most_tried &&
                       (has_twin(index, {-1, -1}) ||
                        (loosely && (has_twin(index, {1, -1}) || has_twin(index, {-1, 1}))));
            })) {
            return true;
        }
    }
    return false;
}

std::vector<Point> PadField::likely_centres() {
    constexpr std::size_t neighbours = 2;
    std::vector<Point> centres;
    std::vector<Point> near;
    for (const Site& site : sites_) {
        centres.push_back(site.position);
        near.clear();
        const double reach = std::min(4 * std::max(site.size.width, site.size.height), 12.0);
        nearby_.search(box_at(site.position, reach), [&](std::size_t index) {
            const Site& other = sites_[index];
            if (&other != &site && other.is_like(site) && other.serves(site.side)) {
                near.push_back(other.position);
            }
            return false;
        });
        std::ranges::sort(near, {}, [&](Point point) { return distance(point, site.position); });
        for (std::size_t i = 0; i < std::min(neighbours, near.size()); ++i) {
            centres.push_back(midpoint(site.position, near[i]));
        }
    }
    return centres;
}

} // namespace pcbx::gerber
