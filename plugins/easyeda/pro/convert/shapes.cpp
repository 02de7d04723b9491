#include "pro/convert/shapes.h"

#include "pro/convert/pads.h"
#include "pro/convert/paths.h"
#include "pro/convert/pours.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

constexpr Slot net_slot{3, "netName"};

/// In Pro, whatever is drawn through the whole board is milled out of it.
LayerId drawing_layer(const ProRecord& record, std::size_t index) {
    const LayerId id = pro_layer(record.number({index, "layerId"}));
    return id == layer::multi ? layer::outline : id;
}

/// Whether the kind is read together with other records.
bool is_read_elsewhere(std::string_view kind) {
    constexpr auto kinds = std::to_array<std::string_view>(
        {"ATTR", "PAD_NET", "FOOTPRINT_NET", "COMPONENT", "POUR", "POURED", "LAYER", "CANVAS",
         "RULE", "FONT", "LAYER_FILL"});
    return std::ranges::find(kinds, kind) != kinds.end();
}

} // namespace

ProShapes::ProShapes(const ProProject& project, BoardBuilder& builder)
    : builder_(builder), lettering_(project.lettering, builder) {
    for (const ProRecord& record : project.board.records) {
        if (record.kind == "RULE") {
            read_mask_rule(record);
        } else if (record.kind == "LAYER" && record.word({2, "layerType"}) == "PLANE") {
            const LayerId id = pro_layer(record.number_or({1}, 0));
            planes_[id] = is_inner(id);
        }
    }
}

void ProShapes::read_mask_rule(const ProRecord& rule) {
    constexpr Slot state{3, "ruleState"};
    const std::string_view type = rule.word({1});
    if ((type == "9" && rule.flag(state)) || (type == "SOLDER" && rule.word(state) == "DEFAULT")) {
        const ProValues values{rule.at({4, "ruleContext"})};
        via_expansion_ = {values.number_or({3, "viaTopExpan"}, 0),
                          values.number_or({4, "viaBotExpan"}, 0)};
    }
}

NetId ProShapes::net_of(const ProRecord& record, NetId given) {
    return given != no_net ? given : builder_.net(record.text(net_slot));
}

void ProShapes::read(const ProRecord& record, NetId given) {
    const std::string_view kind = record.kind;
    if (kind == "LINE" || kind == "ARC" || kind == "CARC") {
        line(record, given);
    } else if (kind == "POLY") {
        polyline(record, given);
    } else if (kind == "FILL") {
        // Libraries hold fills without a path.
        if (const auto path = record.find({7, "path"}); path && !is_plane_zone(record)) {
            fill(drawing_layer(record, 4), net_of(record, given), *path);
        }
    } else if (kind == "TEARDROP") {
        if (const auto path = record.find({4, "path"})) {
            fill(drawing_layer(record, 3), builder_.net(record.text({2, "netName"})), *path);
        }
    } else if (kind == "PAD") {
        add_pro_pad(record, std::nullopt, builder_);
    } else if (kind == "REGION") {
        region(record);
    } else if (kind == "VIA") {
        via(record, given);
    } else if (kind == "STRING") {
        lettering_.draw(record, record.text({6, "text"}), TextRole::plain);
    } else if (kind == "IMAGE") {
        image(record);
    } else if (kind == "DIMENSION") {
        dimension(record);
    } else if (kind == "OBJ") {
        const auto number = record.find({3, "layerId"});
        if (number && number->is_number() && is_shown(pro_layer(number->number()))) {
            builder_.report("colour picture(s) were left out");
        }
    } else if (!is_read_elsewhere(kind)) {
        builder_.report(fmt::format("record(s) of the unknown kind '{:.20}' were left out", kind));
    }
}

/// A plane is drawn in the negative: a line on it is a gap that splits it.
void ProShapes::stroke(const std::vector<PathPiece>& pieces, double width, LayerId id, NetId net) {
    if (!planes_[id]) {
        builder_.stroke(pieces, width, id, net);
        return;
    }
    for (const PathPiece& piece : pieces) {
        const auto as_shape = [](const auto& shape) { return Shape(shape); };
        builder_.add(Keepout{{std::visit(as_shape, piece), width, false, id}});
    }
}

/// Of what a region may forbid, only pours and planes show on the board.
void ProShapes::region(const ProRecord& record) {
    const auto forbidden = record.find({5, "prohibitType"});
    const auto path = record.find({6, "path"});
    if (!builder_.pours() || !path || !forbidden || !forbidden->is_array()) {
        return;
    }
    Keepout keepout{.for_pours = false, .for_planes = false};
    for (const JsonNode item : *forbidden) {
        const std::string what = text_of(item);
        keepout.for_pours = keepout.for_pours || what == "4" || what == "7" || what == "COPPER";
        keepout.for_planes = keepout.for_planes || what == "4" || what == "8" || what == "PLANE";
    }
    if (keepout.for_pours || keepout.for_planes) {
        Context& context = builder_.context();
        keepout.area = {
            .shape = polygon_from_even_odd(flattened_paths(*path, pro_unit, context), context),
            .filled = true,
            .layer = pro_layer(record.number({3, "layerId"}))};
        builder_.add(std::move(keepout));
    }
}

void ProShapes::line(const ProRecord& record, NetId given) {
    const LayerId id = drawing_layer(record, 4);
    if (!builder_.wants(id)) {
        return;
    }
    const bool bent = record.kind != "LINE";
    const PathPiece piece =
        bent_piece(record.point({5, "startX"}, {6, "startY"}),
                   record.point({7, "endX"}, {8, "endY"}), bent ? record.number({9, "angle"}) : 0);
    stroke({piece}, record.length({bent ? 10U : 9U, "width"}), id, net_of(record, given));
}

void ProShapes::polyline(const ProRecord& record, NetId given) {
    const LayerId id = drawing_layer(record, 4);
    if (!builder_.wants(id) || !record.find({6, "path"})) {
        return;
    }
    const JsonNode area = record.at({6, "path"});
    const double width = record.length({5, "width"});
    const NetId net = net_of(record, given);
    if (const auto circle = sole_circle(area); circle && !planes_[id]) {
        builder_.add(Drawing{*circle, width, false, id, net});
        return;
    }
    for (const JsonNode path : paths_in(area)) {
        stroke(path_pieces(path, pro_unit, builder_.context()), width, id, net);
    }
}

void ProShapes::fill(LayerId id, NetId net, JsonNode area) {
    if (!builder_.wants(id)) {
        return;
    }
    if (const auto circle = sole_circle(area)) {
        builder_.add(Drawing{*circle, 0, true, id, net});
    } else {
        builder_.fill(polygon_from_even_odd(flattened_paths(area, pro_unit, builder_.context()),
                                            builder_.context()),
                      id, net);
    }
}

void ProShapes::via(const ProRecord& record, NetId given) {
    const double diameter = record.number({8, "viaDiameter"});
    // The mask covers a via by being given an opening that has shrunk to nothing.
    const auto tented = [&](Slot expansion, double by_rule) {
        return 2 * record.number_or(expansion, by_rule) <= -diameter;
    };
    if (!record.word({4, "ruleName"}).empty()) {
        builder_.report("blind or buried via(s) were read as going through the board");
    }
    builder_.add(Via{.position = record.point({5, "centerX"}, {6, "centerY"}),
                     .diameter = diameter * pro_unit,
                     .drill = record.length({7, "holeDiameter"}),
                     .net = net_of(record, given),
                     .tented_front = tented({10, "topSolderExpansion"}, via_expansion_[0]),
                     .tented_back = tented({11, "bottomSolderExpansion"}, via_expansion_[1])});
}

/// The paths keep the picture's own scale. They are fitted to a box that hangs from the position.
void ProShapes::image(const ProRecord& record) {
    const LayerId id = drawing_layer(record, 3);
    if (!builder_.wants(id)) {
        return;
    }
    const Point size{record.length({6, "width"}), record.length({7, "height"})};
    std::vector<Ring> rings =
        flattened_paths(record.at({10, "path"}), pro_unit, builder_.context());
    const Box box = box_around(rings);
    const Point extent = box.max - box.min;
    if (extent.x <= 0 || extent.y <= 0) {
        return;
    }
    const bool mirrored = record.flag({9, "mirror"});
    const bool on_back = side_of(id) == Side::back;
    const double angle = record.number_or({8, "angle"}, 0);
    const Placement frame(record.point({4, "startX"}, {5, "startY"}), on_back ? 180 - angle : angle,
                          on_back);
    for (Ring& ring : rings) {
        for (Point& point : ring) {
            const double across = mirrored ? box.max.x - point.x : point.x - box.min.x;
            point = frame({across / extent.x * size.x, (point.y - box.min.y) / extent.y * size.y});
        }
    }
    builder_.fill(polygon_from_even_odd(std::move(rings), builder_.context()), id, no_net);
}

/// A length has four points: what is measured is at both ends, and the line between the others.
void ProShapes::dimension(const ProRecord& record) {
    const LayerId id = annotation_layer(drawing_layer(record, 3));
    if (!builder_.wants(id)) {
        return;
    }
    const auto coordinates = record.find({8, "coords"});
    if (!coordinates || coordinates->size() != 8) {
        if (is_shown(id)) {
            builder_.report("dimension(s) of an angle or a radius were left out");
        }
        return;
    }
    Polyline line;
    for (std::size_t i = 0; i < 8; i += 2) {
        line.points.push_back(ProValues{*coordinates}.point({i}, {i + 1}));
    }
    const Segment span{line.points[1], line.points[2]};
    const std::string_view unit = record.word({4, "unit"});
    const double per_unit = unit == "mil"    ? pro_unit
                            : unit == "inch" ? 25.4
                            : unit == "cm"   ? 10
                                             : 1;
    const int decimals =
        static_cast<int>(std::clamp(record.number_or({6, "precision"}, 1), 0., 6.));
    const double pen = record.number_or({5, "strokeWidth"}, 6) * pro_unit;
    builder_.add(Drawing{std::move(line), pen, false, id});
    lettering_.draw_figure(
        fmt::format("{:.{}f}{:.4}", distance(span.start, span.end) / per_unit, decimals, unit),
        span, pen, id);
}

} // namespace pcbx::easyeda
