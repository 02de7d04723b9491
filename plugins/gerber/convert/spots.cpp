#include "convert/spots.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <utility>

namespace pcbx::gerber {
namespace {

std::vector<Box> centres_as_boxes(std::span<const Drill> drills) {
    std::vector<Box> boxes;
    for (const Drill& drill : drills) {
        boxes.push_back(box_at(midpoint(drill.path.start, drill.path.end)));
    }
    return boxes;
}

bool has_size(const Land& land) { return land.size.width > 0 && land.size.height > 0; }

Figure oval_along(const Segment& path, double width) {
    const double length = distance(path.start, path.end);
    return {
        {.form = length > 0 ? LandForm::oval : LandForm::circle, .size = {length + width, width}},
        length > 0 ? std::fmod(normalised_angle(angle_of(path.end - path.start)), 180) : 0};
}

/// KiCad 5 and others paint one pad with regions and strokes that have the same attributes.
std::size_t named_pad_length(std::span<const Object> objects, const Image& image) {
    Box box = box_of(objects[0], image);
    std::size_t length = 1;
    for (; length < objects.size(); ++length) {
        const Object& object = objects[length];
        const Box own = box_of(object, image);
        const bool overlaps = own.min.x <= box.max.x && box.min.x <= own.max.x &&
                              own.min.y <= box.max.y && box.min.y <= own.max.y;
        if (object.labels != objects[0].labels || object.use != objects[0].use || !overlaps) {
            break;
        }
        extend(box, own);
    }
    return length;
}

/// PADS may paint a pad with one pen, each stroke beside the last or from its end.
std::size_t painted_pad_length(std::span<const Object> objects, Openings& mask) {
    constexpr std::size_t most_strokes = 400;
    const double pen = objects[0].width;
    std::size_t length = 1;
    const auto* first = std::get_if<Segment>(&objects[0].shape);
    Box box = first != nullptr ? box_at(first->start, pen) : Box();
    for (const Segment* last = first;
         last != nullptr && length < std::min(objects.size(), most_strokes); ++length) {
        extend(box, box_at(last->end, pen));
        const auto* next = std::get_if<Segment>(&objects[length].shape);
        if (next == nullptr || objects[length].width != pen) {
            break;
        }
        const bool straight = first->start.x == first->end.x || first->start.y == first->end.y;
        const bool adjoins =
            std::min(distance(next->start, last->start), distance(next->start, last->end)) <= pen ||
            (straight && holds(box, next->start));
        if (!adjoins || !mask.expose(box_at(next->end))) {
            break;
        }
        last = next;
    }
    return length;
}

} // namespace

CopperSorter::CopperSorter(Board& board, std::span<const Drill> drills, bool keeps_copper,
                           Context& context)
    : board_(board), drills_(drills), keeps_copper_(keeps_copper), context_(context),
      nets_(board.nets), holes_(centres_as_boxes(drills), context) {}

NetId CopperSorter::net_of(const Object& object, const Image& image) {
    const std::string& name = image.labels[object.labels].net;
    return name.empty() || name == "N/C" ? no_net : nets_.id_of(name);
}

void CopperSorter::add_copper(Drawing drawing, LayerId layer, NetId net) {
    if (!keeps_copper_) {
        return;
    }
    if (auto* polygon = std::get_if<Polygon>(&drawing.shape)) {
        board_.zones.push_back({.area = std::move(*polygon), .layer = layer, .net = net});
    } else if (const auto* circle = std::get_if<Circle>(&drawing.shape)) {
        board_.tracks.push_back(
            {Segment{circle->centre, circle->centre}, 2 * circle->radius, layer, net});
    } else if (drawing.width <= 0) {
        return;
    } else if (const auto* arc = std::get_if<Arc>(&drawing.shape)) {
        board_.tracks.push_back({*arc, drawing.width, layer, net});
    } else {
        board_.tracks.push_back({std::get<Segment>(drawing.shape), drawing.width, layer, net});
    }
}

void CopperSorter::add_as_copper(const Spot& spot) {
    Drawing drawing = drawing_at(spot.figure.land, spot.position, spot.figure.angle);
    context_.charge_geometry(geometry_bytes(drawing) - sizeof(Drawing));
    add_copper(std::move(drawing), spot.layer, spot.net);
}

void CopperSorter::add_spot(Figure figure, Point position, const Object& object, const Image& image,
                            LayerId layer) {
    Land& land = figure.land;
    if (!has_size(land)) {
        return;
    }
    const Labels& labels = image.labels[object.labels];
    context_.charge_geometry(labels.pin.size() + labels.reference().size() +
                             labels.pin_function.size());
    Box box;
    if (land.form == LandForm::custom) {
        box = box_around(outline_at(land, position, figure.angle).rings);
    } else {
        position = Placement(position, figure.angle)(std::exchange(land.offset, {}));
        const Point axis = direction(figure.angle);
        const Point across{std::abs(axis.x), std::abs(axis.y)};
        const double radius = land.form == LandForm::rectangle
                                  ? land.corner_radius
                                  : std::min(land.size.width, land.size.height) / 2;
        const Point core{land.size.width / 2 - radius, land.size.height / 2 - radius};
        const Point half{dot(core, across) + radius, dot(core, {across.y, across.x}) + radius};
        box = {position - half, position + half};
    }
    spots.push_back({std::move(figure), position, box, layer, net_of(object, image), object.use,
                     &labels, object.group});
}

void CopperSorter::add_drawn_spot(const Object& object, const Image& image, LayerId layer) {
    if (const auto* segment = std::get_if<Segment>(&object.shape)) {
        add_spot(oval_along(*segment, object.width), midpoint(segment->start, segment->end), object,
                 image, layer);
        return;
    }
    Polygon area = std::get<Polygon>(object.shape);
    const Point centre = centre_of(box_around(area.rings));
    Placement(centre * -1, 0).apply(area);
    add_spot(figure_like(std::move(area)), centre, object, image, layer);
}

void CopperSorter::add_painted_spot(std::span<const Object> objects, const Image& image,
                                    LayerId layer) {
    const Object& first = objects.front();
    if (objects.size() == 1 && !std::holds_alternative<Arc>(first.shape)) {
        add_drawn_spot(first, image, layer);
        return;
    }
    std::vector<Drawing> drawings;
    for (const Object& object : objects) {
        drawings.push_back(drawing_of(object, image));
    }
    if (Polygon area = covered_area(drawings, context_); !area.rings.empty()) {
        add_drawn_spot({std::move(area), 0, first.labels, first.group, first.use}, image, layer);
    }
}

/// For what is not flashed: Eagle draws long pads as lines, and many tools turned ones as regions.
bool CopperSorter::looks_like_pad(const Object& object, const Image& image, Face& face) {
    constexpr double largest_pad = 30;
    if (object.use != Use::unknown) {
        return object.use == Use::via || object.use == Use::pad || object.use == Use::surface_pad;
    }
    const Box box = box_of(object, image);
    const double size = distance(box.min, box.max);
    const auto* segment = std::get_if<Segment>(&object.shape);
    if (size > largest_pad || (segment != nullptr && size > 20 * object.width)) {
        return false;
    }
    if (object.was_flash || face.mask.frame(box) || face.paste.frame(box) ||
        (segment == nullptr && face.mask.surround(box))) {
        return true;
    }
    return !face.mask.known() && holes_.any(box_at(centre_of(box), 0.03), [&](std::size_t index) {
        const double diameter = drills_[index].diameter;
        return size < 6 * diameter && (segment == nullptr || object.width > diameter);
    });
}

void CopperSorter::sort(Image& image, LayerId layer, Face* face) {
    for (std::size_t i = 0, length = 1; i < image.objects.size(); i += std::exchange(length, 1)) {
        const std::span<const Object> rest = std::span(image.objects).subspan(i);
        Object& object = image.objects[i];
        if (object.use == Use::profile) {
            continue;
        }
        const auto* flash = std::get_if<Flash>(&object.shape);
        const bool may_be_drawn_pad = face != nullptr && object.use != Use::other;
        // DipTrace 3 gives surface pads whichever function it stated last.
        const auto is_soldered = [&] {
            const Box box = box_of(object, image);
            return face != nullptr && (face->paste.frame(box) || face->mask.frame(box));
        };
        if (flash != nullptr && (object.use != Use::other || is_soldered())) {
            Figure figure = image.figures[flash->figure];
            figure.angle = normalised_angle(flash->angle);
            add_spot(std::move(figure), flash->position, object, image, layer);
        } else if (may_be_drawn_pad && !image.labels[object.labels].pad_part.empty()) {
            length = named_pad_length(rest, image);
            add_painted_spot(rest.first(length), image, layer);
        } else if (may_be_drawn_pad && !std::holds_alternative<Arc>(object.shape) &&
                   looks_like_pad(object, image, *face)) {
            length = painted_pad_length(rest, face->mask);
            add_painted_spot(rest.first(length), image, layer);
        } else if (auto* polygon = std::get_if<Polygon>(&object.shape)) {
            add_copper({.shape = std::move(*polygon)}, layer, net_of(object, image));
        } else {
            add_copper(drawing_of(object, image), layer, net_of(object, image));
        }
    }
}

} // namespace pcbx::gerber
