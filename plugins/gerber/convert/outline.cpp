#include "convert/outline.h"

#include "convert/nearby.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

namespace pcbx::gerber {
namespace {

/// A sample of the flashes on copper, which an outline must surround.
class Interior {
public:
    Interior(const Plan& plan, const std::vector<Image>& images) {
        constexpr std::size_t sample_size = 200;
        for (std::size_t i = 0; i < images.size(); ++i) {
            for (const Object& object : images[i].objects) {
                const auto* flash = std::get_if<Flash>(&object.shape);
                if (flash != nullptr && plan.sheets[i].purpose.role == LayerRole::copper) {
                    points_.push_back(flash->position);
                }
            }
        }
        points_ = sample_of(points_, sample_size);
    }

    [[nodiscard]] bool empty() const { return points_.empty(); }
    /// A few may lie outside, as marks for the fabricator do.
    [[nodiscard]] bool fits_in(const Box& box) const {
        const auto held =
            std::ranges::count_if(points_, [&](Point point) { return holds(box, point); });
        return !box.empty() && held * 20 >= std::ssize(points_) * 19;
    }

private:
    std::vector<Point> points_;
};

/// The usual layers come first, then the smallest, then that with the fewest objects.
std::optional<std::size_t> best_candidate(const Plan& plan, const std::vector<Image>& images) {
    const Interior interior(plan, images);
    std::optional<std::size_t> best;
    std::pair<bool, double> least;
    for (std::size_t i = 0; i < images.size(); ++i) {
        if (plan.sheets[i].purpose.kind != Purpose::Kind::outline_candidate) {
            continue;
        }
        const Box box = extent_of(images[i]);
        const bool usual = is_among(extension_of(plan.sheets[i].member.name), "gko gm1 gml");
        const std::pair rank(!usual,
                             distance(box.min, box.max) *
                                 (1 + 1e-4 * static_cast<double>(images[i].objects.size())));
        if (interior.fits_in(box) && (!best || rank < least)) {
            best = i;
            least = rank;
        }
    }
    return best;
}

void add_outline_sheet(const std::vector<const Object*>& objects, Plan& plan,
                       std::vector<Image>& images) {
    Image outline;
    for (const Object* object : objects) {
        outline.objects.push_back({object->shape, object->width});
    }
    plan.sheets.push_back(
        {{"", "Outline", {}, MemberKind::gerber}, {}, {Purpose::Kind::layer, LayerRole::outline}});
    images.push_back(std::move(outline));
}

/// KiCad and LibrePCB can plot the outline on other layers, and mark it there.
bool add_marked_outline(Plan& plan, std::vector<Image>& images) {
    for (const Image& image : images) {
        std::vector<const Object*> marked;
        for (const Object& object : image.objects) {
            if (object.use == Use::profile && !std::holds_alternative<Flash>(object.shape)) {
                marked.push_back(&object);
            }
        }
        if (!marked.empty()) {
            add_outline_sheet(marked, plan, images);
            return true;
        }
    }
    return false;
}

struct Loop {
    std::vector<const Object*> strokes;
    Box box;
};

std::optional<Segment> ends_of(const Object& object) {
    if (const auto* arc = std::get_if<Arc>(&object.shape)) {
        return Segment{start_of(*arc), end_of(*arc)};
    }
    const auto* segment = std::get_if<Segment>(&object.shape);
    return segment != nullptr ? std::optional(*segment) : std::nullopt;
}

/// Strokes that are joined end to end, in any order, and leave no end loose.
std::vector<Loop> loops_in(const Image& image) {
    constexpr double joints_per_millimetre = 50;
    constexpr double least_size = 5;
    std::map<std::pair<double, double>, std::vector<const Object*>> joints;
    // The offset keeps round coordinates away from the borders between joints.
    const auto joint_at = [](Point point) {
        return std::pair(std::round(point.x * joints_per_millimetre + 0.13),
                         std::round(point.y * joints_per_millimetre + 0.13));
    };
    for (const Object& object : image.objects) {
        if (const std::optional<Segment> ends = ends_of(object)) {
            joints[joint_at(ends->start)].push_back(&object);
            joints[joint_at(ends->end)].push_back(&object);
        }
    }
    std::vector<Loop> loops;
    std::vector<bool> seen(image.objects.size());
    while (!joints.empty()) {
        Loop loop;
        bool closed = true;
        for (std::vector pending{joints.begin()->first}; !pending.empty();) {
            const auto joint = joints.extract(pending.back());
            pending.pop_back();
            if (!joint) {
                continue;
            }
            closed = closed && joint.mapped().size() > 1;
            for (const Object* stroke : joint.mapped()) {
                const auto index = static_cast<std::size_t>(stroke - image.objects.data());
                if (!seen[index]) {
                    seen[index] = true;
                    const Segment ends = ends_of(*stroke).value_or(Segment{});
                    pending.insert(pending.end(), {joint_at(ends.start), joint_at(ends.end)});
                    loop.strokes.push_back(stroke);
                    extend(loop.box, box_of(*stroke, image));
                }
            }
        }
        if (closed && distance(loop.box.min, loop.box.max) > least_size) {
            loops.push_back(std::move(loop));
        }
    }
    return loops;
}

/// Allegro and PADS have no file for the outline, but draw it on others, often within a frame.
void add_enclosing_loop(Plan& plan, std::vector<Image>& images, Context& context) {
    const Interior interior(plan, images);
    Loop best;
    std::size_t sheet = 0;
    const auto size = [](const Loop& loop) { return distance(loop.box.min, loop.box.max); };
    for (std::size_t i = 0; i < images.size() && !interior.empty(); ++i) {
        // On copper, such a loop may be the edge of a pour.
        if (plan.sheets[i].purpose.role == LayerRole::copper) {
            continue;
        }
        for (Loop& loop : loops_in(images[i])) {
            if ((best.strokes.empty() || size(loop) < size(best)) && interior.fits_in(loop.box)) {
                best = std::move(loop);
                sheet = i;
            }
        }
    }
    if (!best.strokes.empty()) {
        context.note_as("guessed-layers",
                        "no file is the outline, so it is taken to be the smallest closed line "
                        "around the pads, which is in this file",
                        plan.sheets[sheet].member.place);
        add_outline_sheet(best.strokes, plan, images);
    }
}

} // namespace

void settle_outline(Plan& plan, std::vector<Image>& images, Context& context) {
    std::vector<Sheet>& sheets = plan.sheets;
    const bool stated = std::ranges::any_of(
        sheets, [](const Sheet& sheet) { return is_outline(sheet) && !sheet.guessed; });
    bool found = false;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (is_outline(sheets[i]) && sheets[i].guessed && stated) {
            sheets[i].purpose.role = LayerRole::other;
        }
        found = found || (is_outline(sheets[i]) && !images[i].objects.empty());
    }
    const std::size_t none = sheets.size();
    const std::size_t best = found ? none : best_candidate(plan, images).value_or(none);
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (sheets[i].purpose.kind == Purpose::Kind::outline_candidate) {
            sheets[i].purpose = {Purpose::Kind::layer,
                                 best == i ? LayerRole::outline : LayerRole::other};
            sheets[i].guessed = sheets[i].guessed || best == i;
        }
    }
    if (!found && best == none && !add_marked_outline(plan, images)) {
        add_enclosing_loop(plan, images, context);
    }
}

} // namespace pcbx::gerber
