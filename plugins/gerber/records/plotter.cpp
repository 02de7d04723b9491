#include "records/plotter.h"

#include "syntax/commands.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace pcbx::gerber {
namespace {

std::uint64_t bytes_in(const Polygon& polygon) {
    std::uint64_t bytes = 0;
    for (const Ring& ring : polygon.rings) {
        bytes += sizeof(Ring) + ring.size() * sizeof(Point);
    }
    return bytes;
}

/// Blocks within blocks multiply their scales.
void require_in_range(double length) {
    constexpr double largest = 1e6;
    if (!(std::abs(length) < largest)) {
        throw Error("a shape reaches more than a kilometre from the origin");
    }
}

std::vector<double> values_in(std::string_view list) {
    constexpr double largest = 1e6;
    std::vector<double> values;
    const std::string text = replaced(list, "x", "X");
    for (const std::string_view piece : split(text, 'X')) {
        const std::optional<double> value = trimmed(piece).empty() ? 0 : parse_number(piece);
        if (!value || std::abs(*value) > largest) {
            throw Error("an aperture's size " + excerpt(piece) + " is no usable number");
        }
        values.push_back(*value);
    }
    return values;
}

} // namespace

void Plotter::define_macro(std::string_view name, std::string_view body) {
    macros_[std::string(name)] = std::make_shared<const std::string>(body);
}

void Plotter::define_aperture(std::uint64_t code, std::string_view definition) {
    const auto macro = macros_.find(trimmed(definition.substr(0, definition.find(','))));
    apertures_[code] = {std::string(definition), macro == macros_.end() ? nullptr : macro->second,
                        use};
}

void Plotter::select(std::uint64_t code) {
    code_ = code;
    selected_ = nullptr;
}

Plotter::Aperture& Plotter::selected() {
    if (selected_ == nullptr) {
        if (!code_) {
            throw Error("something is drawn before any aperture is selected");
        }
        const auto aperture = apertures_.find(*code_);
        if (aperture == apertures_.end()) {
            throw Error(fmt::format("the aperture D{} is not defined", *code_));
        }
        selected_ = &aperture->second;
    }
    return *selected_;
}

std::uint32_t Plotter::figure_of(Aperture& aperture) {
    if (aperture.figure) {
        return *aperture.figure;
    }
    const std::string_view definition = aperture.definition;
    const std::size_t comma = std::min(definition.find(','), definition.size());
    const std::string_view name = trimmed(definition.substr(0, comma));
    const std::vector<double> values =
        values_in(definition.substr(std::min(comma + 1, definition.size())));
    if (aperture.macro) {
        image_.figures.push_back(macro_figure(*aperture.macro, values, unit, context_));
    } else if (name == "C" || name == "R" || name == "O" || name == "P") {
        image_.figures.push_back(standard_figure(name.front(), values, unit));
    } else {
        throw Error("an aperture uses the macro " + excerpt(name) + ", which is not defined");
    }
    context_.charge_geometry(bytes_in(image_.figures.back().land.outline));
    return aperture.figure.emplace(static_cast<std::uint32_t>(image_.figures.size() - 1));
}

Plotter::Move Plotter::move_to(Point position) const {
    return {position, transform.angle + (transform.mirror_x ? 180 : 0),
            transform.mirror_x != transform.mirror_y, transform.scale};
}

void Plotter::apply(const Move& move, Object& object) {
    const Placement placement(move.origin, move.angle, move.flipped, move.scale);
    object.width *= move.scale;
    if (auto* segment = std::get_if<Segment>(&object.shape)) {
        placement.apply(*segment);
    } else if (auto* arc = std::get_if<Arc>(&object.shape)) {
        placement.apply(*arc);
    } else if (auto* polygon = std::get_if<Polygon>(&object.shape)) {
        placement.apply(*polygon);
    } else {
        Flash& flash = std::get<Flash>(object.shape);
        flash.position = placement(flash.position);
        flash.angle = placement.turn(flash.angle);
        if (!move.flipped && move.scale == 1) {
            return;
        }
        const auto [known, is_new] =
            reshaped_.try_emplace({flash.figure, move.flipped, move.scale},
                                  static_cast<std::uint32_t>(image_.figures.size()));
        if (is_new) {
            Pad pad{.lands = {image_.figures[flash.figure].land}};
            Placement({}, 0, move.flipped, move.scale).apply(pad);
            context_.charge_geometry(sizeof(Figure) + bytes_in(pad.lands[0].outline));
            image_.figures.push_back({std::move(pad.lands[0])});
        }
        flash.figure = known->second;
    }
}

void Plotter::add(Object object) {
    if (const auto* flash = std::get_if<Flash>(&object.shape)) {
        // Each flash becomes a pad or a drawing with its own copy of the outline.
        context_.charge_geometry(bytes_in(image_.figures[flash->figure].land.outline));
    }
    levels_.back().objects.push_back(std::move(object));
}

void Plotter::add_copy(const std::vector<Object>& objects, const Move& move, bool inverted) {
    std::map<std::uint32_t, std::uint32_t> groups;
    for (Object object : objects) {
        const auto* polygon = std::get_if<Polygon>(&object.shape);
        context_.charge_geometry(sizeof(Object) + sizeof(Drawing) +
                                 (polygon != nullptr ? bytes_in(*polygon) : 0));
        apply(move, object);
        if (move.scale != 1) {
            const Box box = box_of(object, image_);
            require_in_range(box.empty() ? 0 : distance(box.min, {}) + distance(box.max, {}));
        }
        object.clear = object.clear != inverted;
        if (object.labels == 0) {
            object.labels = labels;
            object.group = group;
        } else {
            std::uint32_t& own = groups[object.group];
            own = own != 0 ? own : new_group();
            object.group = own;
        }
        add(std::move(object));
    }
}

void Plotter::flash(Point position) {
    Aperture& aperture = selected();
    if (aperture.block) {
        add_copy(*aperture.block, move_to(position), clear);
        return;
    }
    const std::uint32_t figure = figure_of(aperture);
    Object object{
        Flash{{}, image_.figures[figure].angle, figure}, 0, labels, group, aperture.use, clear};
    apply(move_to(position), object);
    add(std::move(object));
}

void Plotter::draw(Point start, Point end, const std::optional<Arc>& arc) {
    Aperture& aperture = selected();
    if (aperture.block) {
        throw Error("a block aperture cannot draw a line");
    }
    const Figure& figure = image_.figures[figure_of(aperture)];
    const Land& land = figure.solid ? *figure.solid : figure.land;
    Object object{Segment{start, end},
                  std::min(land.size.width, land.size.height) * transform.scale,
                  labels,
                  group,
                  aperture.use,
                  clear};
    if (arc) {
        object.shape = *arc;
    } else if (land.form != LandForm::circle && object.width > 0) {
        Polygon pen = outline_at(land, {}, figure.angle);
        const Move move = move_to(start);
        Placement(start, move.angle, move.flipped, move.scale).apply(pen);
        context_.charge_geometry(2 * bytes_in(pen));
        std::vector<Point> points;
        for (const Ring& ring : pen.rings) {
            for (const Point point : ring) {
                points.insert(points.end(), {point, point + (end - start)});
            }
        }
        object.shape = Polygon{{convex_hull(std::move(points))}};
        object.width = 0;
    }
    add(std::move(object));
}

void Plotter::add_region(Ring ring) {
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    if (ring.size() > 2) {
        Polygon polygon;
        polygon.rings.push_back(std::move(ring));
        add({std::move(polygon), 0, labels, group, use, clear});
    }
}

void Plotter::begin(Level level) {
    if (levels_.size() > context_.limits().max_nesting) {
        throw Error("blocks are nested too deeply; --max-nesting allows more");
    }
    levels_.push_back(std::move(level));
}

void Plotter::begin_block(std::uint64_t code) { begin({.block_code = code}); }

void Plotter::end_block() {
    end_repeat();
    const std::optional<std::uint64_t> code = levels_.back().block_code;
    if (!code) {
        throw Error("a block aperture ends that did not begin");
    }
    apertures_[*code] = {.block = std::move(levels_.back().objects)};
    levels_.pop_back();
}

void Plotter::begin_repeat(std::uint64_t columns, std::uint64_t rows, Point step) {
    begin({.columns = columns, .rows = rows, .step = step});
}

void Plotter::end_repeat() {
    if (levels_.size() == 1 || levels_.back().block_code) {
        return;
    }
    const Level level = std::move(levels_.back());
    levels_.pop_back();
    const std::uint32_t current = std::exchange(labels, 0);
    for (std::uint64_t column = 0; column < level.columns && !level.objects.empty(); ++column) {
        for (std::uint64_t row = 0; row < level.rows; ++row) {
            add_copy(level.objects,
                     {{level.step.x * static_cast<double>(column),
                       level.step.y * static_cast<double>(row)}},
                     false);
        }
    }
    labels = current;
}

void Plotter::finish(double angle) {
    end_repeat();
    if (levels_.size() > 1) {
        throw Error("the file ends inside a block aperture");
    }
    image_.objects = std::move(levels_.front().objects);
    for (std::size_t i = 0; angle != 0 && i < image_.objects.size(); ++i) {
        apply({.angle = angle}, image_.objects[i]);
    }
}

} // namespace pcbx::gerber
