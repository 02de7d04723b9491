#include "common/board_builder.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>
#include <variant>

namespace pcbx::easyeda {
namespace {

/// For an edge that has no pen of its own: one mil.
constexpr double edge_width = 0.0254;

} // namespace

BoardBuilder::BoardBuilder(Context& context)
    : context_(&context), needed_(context.needed()), pours_(fills_pours(context)) {
    for (LayerId id = 0; id < layer::multi; ++id) {
        used_[id] = !is_inner(id);
    }
}

NetId BoardBuilder::net(std::string_view name) { return name.empty() ? no_net : nets_.id_of(name); }

void BoardBuilder::report(const std::string& words) {
    reports_.add(words);
    if (library_frame_) {
        context_->charge_geometry(sizeof(Drawing));
    }
}

LayerId BoardBuilder::replaced(LayerId id) const {
    const auto found = library_frame_ ? replaced_layers_.find(id) : replaced_layers_.end();
    return found != replaced_layers_.end() ? found->second : id;
}

bool BoardBuilder::wants(LayerId id) const {
    id = replaced(id);
    if (is_inner(id) && includes(needed_, Content::inner_copper)) {
        return true;
    }
    return is_shown(id) || includes(needed_, Content::other_layers);
}

void BoardBuilder::use_library_frame(bool on) {
    library_frame_.reset();
    if (on) {
        library_frame_.emplace(part_->position, part_->angle, part_->side == Side::back);
    }
}

PartDetails* BoardBuilder::details() {
    return part_ && includes(needed_, Content::details) ? &details_ : nullptr;
}

void BoardBuilder::end_part() {
    Part& part = board_.parts.emplace_back(std::move(*part_));
    part_.reset();
    library_frame_.reset();
    replaced_layers_.clear();
    add_part_details(board_, part, std::exchange(details_, {}));
    part.bounds = fitted_bounds(part);
    part.mounting = mounting_from_pads(part);
    if (!part.reference.empty()) {
        mark_first_pin(part);
    }
    std::ranges::move(unshown_, std::back_inserter(part.drawings));
    unshown_.clear();
}

void BoardBuilder::place(Drawing& drawing) const {
    if (library_frame_) {
        context_->charge_geometry(sizeof(Drawing));
        library_frame_->apply(drawing);
        const LayerId id = replaced(drawing.layer);
        drawing.layer = part_->side == Side::back ? twin_of(id) : id;
    }
}

void BoardBuilder::add(Drawing drawing) {
    place(drawing);
    if (drawing.layer == layer::outline && drawing.filled) {
        drawing.filled = false;
        drawing.width = std::max(drawing.width, edge_width);
    }
    if (drawing.layer != layer::multi) {
        store(std::move(drawing));
        return;
    }
    for (LayerId id = layer::front_copper; is_copper(id); ++id) {
        if (used_[id]) {
            context_->charge_geometry(geometry_bytes(drawing));
            drawing.layer = id;
            store(drawing);
        }
    }
}

void BoardBuilder::store(Drawing drawing) {
    used_.set(drawing.layer);
    if (part_) {
        (is_shown(drawing.layer) ? part_->drawings : unshown_).push_back(std::move(drawing));
    } else if (!is_copper(drawing.layer) || !store_as_copper(drawing)) {
        board_.drawings.push_back(std::move(drawing));
    }
}

bool BoardBuilder::store_as_copper(Drawing& drawing) {
    const auto add_track = [&](const auto& path) {
        board_.tracks.push_back({path, drawing.width, drawing.layer, drawing.net});
    };
    const auto add_tracks = [&](const std::vector<Point>& points) {
        for (std::size_t i = 1; i < points.size(); ++i) {
            add_track(Segment{points[i - 1], points[i]});
        }
    };
    if (const auto* segment = std::get_if<Segment>(&drawing.shape)) {
        add_track(*segment);
    } else if (const auto* line = std::get_if<Polyline>(&drawing.shape)) {
        add_tracks(line->points);
    } else if (const auto* arc = std::get_if<Arc>(&drawing.shape)) {
        add_track(*arc);
    } else if (const auto* curve = std::get_if<Curve>(&drawing.shape)) {
        std::vector<Point> points;
        flatten(*curve, points);
        context_->charge_geometry(points.size() * sizeof(Track));
        add_tracks(points);
    } else if (const auto* circle = std::get_if<Circle>(&drawing.shape)) {
        // A disc is the circle of half its radius under a pen as wide as that radius.
        const double radius = drawing.filled ? circle->radius / 2 : circle->radius;
        drawing.width += drawing.filled ? circle->radius : 0;
        add_track(Arc{circle->centre, radius, 0, 360});
    } else if (auto* area = std::get_if<Polygon>(&drawing.shape)) {
        add(Zone{std::move(*area), drawing.width, drawing.layer, drawing.net});
    } else {
        return false;
    }
    return true;
}

void BoardBuilder::add(Pad pad) {
    if (!pad.hole && std::ranges::none_of(pad.lands, [](const Land& land) {
            return land.front || land.inner || land.back;
        })) {
        report("pad(s) on a layer without copper are not drawn");
    }
    if (library_frame_) {
        context_->charge_geometry(sizeof(Pad) + sizeof(Land) + pad.number.size());
        library_frame_->apply(pad);
    }
    if (part_) {
        part_->pads.push_back(std::move(pad));
        return;
    }
    const bool on_back = !pad.lands.empty() && std::ranges::none_of(pad.lands, &Land::front);
    begin_part({.side = on_back ? Side::back : Side::front,
                .position = pad.position,
                .angle = pad.angle,
                .in_bom = false,
                .in_placement = false});
    part_->pads.push_back(std::move(pad));
    end_part();
}

void BoardBuilder::add(Via via) {
    if (library_frame_) {
        context_->charge_geometry(sizeof(Via));
        via.position = (*library_frame_)(via.position);
        if (part_->side == Side::back) {
            std::swap(via.tented_front, via.tented_back);
        }
    }
    via.first_layer = layer::front_copper;
    via.last_layer = layer::back_copper;
    board_.vias.push_back(via);
}

void BoardBuilder::add(Zone zone) {
    if (!zone.area.rings.empty()) {
        used_.set(zone.layer);
        board_.zones.push_back(std::move(zone));
    }
}

void BoardBuilder::stroke(const std::vector<PathPiece>& pieces, double width, LayerId id,
                          NetId net) {
    for (const PathPiece& piece : pieces) {
        const auto as_shape = [](const auto& shape) { return Shape(shape); };
        add(Drawing{std::visit(as_shape, piece), width, false, id, net});
    }
}

void BoardBuilder::fill(Polygon area, LayerId id, NetId net) {
    if (!area.rings.empty()) {
        add(Drawing{std::move(area), 0, true, id, net});
    }
}

void BoardBuilder::cut_out(Shape shape) {
    add(Drawing{std::move(shape), edge_width, false, layer::outline});
}

bool BoardBuilder::wants_pours_on(LayerId id) const {
    return is_copper(id) &&
           includes(needed_, is_inner(id) ? Content::inner_copper : Content::outer_copper);
}

void BoardBuilder::add_pour(Zone boundary, PourStyle style) {
    if (!boundary.area.rings.empty()) {
        boundary.filled = false;
        style.pour.zone = board_.zones.size();
        add(std::move(boundary));
        pouring_.pours.push_back(std::move(style));
    }
}

void BoardBuilder::add(Keepout keepout) {
    place(keepout.area);
    const LayerId own = keepout.area.layer;
    for (LayerId id = layer::front_copper; is_copper(id); ++id) {
        if (id == own || (own == layer::multi && used_[id])) {
            context_->charge_geometry(geometry_bytes(keepout.area));
            pouring_.keepouts.emplace_back(keepout).area.layer = id;
        }
    }
}

void BoardBuilder::set_relief_of_last_pad(const ReliefOverride& relief) {
    const Part& part = part_ ? *part_ : board_.parts.back();
    pouring_.pads[{board_.parts.size() - (part_ ? 0 : 1), part.pads.size() - 1}] = relief;
}

void BoardBuilder::number_layers() {
    std::array<Layer, layer::count> layers = default_layers();
    std::array<LayerId, layer::count> ids{};
    for (LayerId id = 0; id < layer::count; ++id) {
        if (used_[id]) {
            ids[id] = add_layer(board_, std::move(layers[id].name), layers[id].role, side_of(id));
        }
    }
    const auto renumber = [&](auto& items) {
        for (auto& item : items) {
            item.layer = ids[item.layer];
        }
    };
    renumber(board_.drawings);
    renumber(board_.tracks);
    renumber(board_.zones);
    for (Part& part : board_.parts) {
        renumber(part.drawings);
    }
    std::erase_if(pouring_.keepouts, [&](const Keepout& it) { return !used_[it.area.layer]; });
    for (Keepout& keepout : pouring_.keepouts) {
        keepout.area.layer = ids[keepout.area.layer];
    }
    for (Via& via : board_.vias) {
        via.last_layer = ids[via.last_layer];
    }
}

Board BoardBuilder::finish() {
    reports_.report(*context_);
    unknown_values_.report(*context_);
    number_layers();
    pour_copper(board_, pouring_, *context_);
    return std::move(board_);
}

} // namespace pcbx::easyeda
