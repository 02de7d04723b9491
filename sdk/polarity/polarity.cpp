#include "../spatial/touching.h"
#include "areas.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/box_tree.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/polarity.h>

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

namespace pcbx::polarity {
namespace {

/// In mm². Less than this is what flattening makes of shapes that were drawn to abut.
constexpr double least_erased_area = 1e-5;
/// With fewer clear objects than this, sorting them costs more than it saves.
constexpr std::size_t many_clears = 16;

double area_of(const Polygon& polygon) {
    double area = 0;
    for (const Ring& ring : polygon.rings) {
        area += signed_area(ring);
    }
    return area;
}

struct Clear {
    std::size_t index = 0; ///< In the imprints.
    Box box;
    std::optional<Polygon> area;
};

using Clears = std::vector<Clear*>;

class Eraser {
public:
    Eraser(const std::vector<Imprint>& imprints, Context& context)
        : imprints_(imprints), context_(context) {}

    /// Nothing if the drawing loses nothing.
    std::optional<Polygon> left_of(const Drawing& drawing, const Box& box, Clears clears) {
        const auto* polygon = std::get_if<Polygon>(&drawing.shape);
        const Polygon dark = polygon != nullptr && drawing.filled && drawing.width <= 0
                                 ? *polygon
                                 : covered_area({&drawing, 1}, context_);
        std::vector<Ring> holes;
        if (clears.size() >= many_clears) {
            holes = take_inner_clears(dark, clears);
        }
        Polygon removed;
        for (Clear* clear : clears) {
            add_cropped(removed, area_under(*clear), inflated(box, 0.01), context_);
        }
        if (holes.empty() && (removed.rings.empty() ||
                              area_of(intersection(dark, removed, context_)) < least_erased_area)) {
            return std::nullopt;
        }
        Polygon left = difference(dark, removed, context_);
        std::ranges::move(holes, std::back_inserter(left.rings));
        return left;
    }

private:
    const Polygon& area_under(Clear& clear) {
        if (!clear.area) {
            const Drawing& drawing = imprints_[clear.index].drawing;
            if (const auto* circle = std::get_if<Circle>(&drawing.shape);
                circle != nullptr && drawing.filled) {
                add_outline(clear.area.emplace(),
                            flatten(Circle{circle->centre, circle->radius + drawing.width / 2}));
                for (const Ring& ring : clear.area->rings) {
                    context_.charge_geometry(ring.size() * sizeof(Point));
                }
            } else {
                clear.area = covered_area({&drawing, 1}, context_);
            }
        }
        return *clear.area;
    }

    /// Those whose boxes overlap, directly or through others, make one group.
    std::vector<Clears> groups_of(const Clears& clears) {
        std::vector<Box> boxes(clears.size());
        std::ranges::transform(clears, boxes.begin(), &Clear::box);
        BoxTree tree(boxes);
        std::vector<bool> grouped(clears.size());
        std::vector<Clears> groups;
        std::uint64_t steps = 0;
        for (std::size_t first = 0; first < clears.size(); ++first) {
            if (grouped[first]) {
                continue;
            }
            grouped[first] = true;
            Clears& group = groups.emplace_back(1, clears[first]);
            for (std::size_t next = 0; next < group.size(); ++next) {
                tree.search(group[next]->box, steps, [&](std::size_t other) {
                    if (!grouped[other]) {
                        grouped[other] = true;
                        group.push_back(clears[other]);
                    }
                    return true;
                });
            }
        }
        context_.charge_geometry(steps);
        return groups;
    }

    /// Clipper's time grows much faster than its input, but most clearances in a plane are far
    /// from its edge and from each other. This leaves in `clears` only the groups that come near
    /// the edge, and returns the rings that the others add.
    std::vector<Ring> take_inner_clears(const Polygon& dark, Clears& clears) {
        spatial::Region region(dark, 0);
        std::vector<Clears> apart;
        std::vector<Point> spots;
        for (Clears& group : groups_of(std::exchange(clears, {}))) {
            if (std::ranges::any_of(group, [&](const Clear* clear) {
                    const Point half = (clear->box.max - clear->box.min) * 0.5;
                    const Point start = clear->box.min + Point{0, half.y};
                    std::uint64_t steps = 0;
                    const bool near = region.edge_touches(
                        {{start, start + Point{2 * half.x, 0}}, 0, {0, half.y}}, steps);
                    context_.charge_geometry(steps);
                    return near;
                })) {
                clears.insert(clears.end(), group.begin(), group.end());
            } else {
                spots.push_back(group.front()->box.min);
                apart.push_back(std::move(group));
            }
        }
        std::uint64_t steps = 0;
        const std::vector<bool> inside = region.covers(spots, steps);
        context_.charge_geometry(steps);
        std::vector<Ring> holes;
        for (std::size_t i = 0; i < apart.size(); ++i) {
            for (Ring& ring : inside[i] ? united(apart[i]).rings : std::vector<Ring>()) {
                std::ranges::reverse(ring);
                holes.push_back(std::move(ring));
            }
        }
        return holes;
    }

    Polygon united(const Clears& group) {
        Polygon all;
        for (Clear* clear : group) {
            for (const Ring& ring : area_under(*clear).rings) {
                context_.charge_geometry(ring.size() * sizeof(Point));
                all.rings.push_back(ring);
            }
        }
        return group.size() == 1 ? all : difference(all, {}, context_);
    }

    const std::vector<Imprint>& imprints_;
    Context& context_;
};

} // namespace
} // namespace pcbx::polarity

namespace pcbx {

std::vector<Imprint> resolve_polarity(std::vector<Imprint> imprints, Context& context) {
    std::vector<polarity::Clear> clears;
    std::vector<Box> boxes;
    for (std::size_t i = 0; i < imprints.size(); ++i) {
        if (imprints[i].clear) {
            if (const Box box = bounds_of(imprints[i].drawing); !box.empty()) {
                clears.push_back({i, box});
                boxes.push_back(box);
            }
        }
    }
    if (clears.empty()) {
        std::erase_if(imprints, [](const Imprint& imprint) { return imprint.clear; });
        return imprints;
    }
    BoxTree later(boxes);
    polarity::Eraser eraser(imprints, context);
    std::vector<Imprint> result;
    result.reserve(imprints.size() - clears.size());
    for (std::size_t i = 0; i < imprints.size(); ++i) {
        if (imprints[i].clear) {
            continue;
        }
        const Drawing& drawing = imprints[i].drawing;
        const Box box = i < clears.back().index ? bounds_of(drawing) : Box();
        polarity::Clears near;
        std::uint64_t steps = 0;
        later.search(box, steps, [&](std::size_t index) {
            if (clears[index].index > i) {
                near.push_back(&clears[index]);
            }
            return clears[index].index < i;
        });
        context.charge_geometry(steps);
        std::optional<Polygon> left =
            near.empty() ? std::nullopt : eraser.left_of(drawing, box, std::move(near));
        if (!left) {
            result.push_back(std::move(imprints[i]));
            continue;
        }
        for (Polygon& piece : polarity::pieces_of(std::move(*left), context)) {
            result.push_back({.drawing = {std::move(piece), 0, true, drawing.layer, drawing.net},
                              .cut = true,
                              .tag = imprints[i].tag});
        }
    }
    return result;
}

} // namespace pcbx
