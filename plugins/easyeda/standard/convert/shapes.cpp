#include "standard/convert/shapes.h"

#include "common/heights.h"
#include "standard/convert/pads.h"
#include "standard/convert/pours.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

namespace pcbx::easyeda {

void StandardShapes::read(std::string_view shape) {
    try {
        read_by_keyword(shape);
    } catch (const Error& error) {

        const std::string_view keyword = shape.substr(0, shape.find('~'));
        // The editor saves such shapes now and then, and does not draw them either.
        if (keyword != "PAD" && error.diagnostic().cause.find("NaN") != std::string::npos) {
            builder_.report("shape(s) with NaN for a number were left out");
            return;
        }
        throw Error(fmt::format("{:.20}: {}", keyword, error.what()));
    }
}

void StandardShapes::read_by_keyword(std::string_view shape) {
    if (constexpr std::string_view start = "SVGNODE~"; shape.starts_with(start)) {
        artwork(shape.substr(start.size()));
        return;
    }
    const StandardRecord record(shape);
    const std::string_view keyword = record[0];
    if (keyword == "TRACK") {
        track(record);
    } else if (keyword == "PAD") {
        builder_.add(standard_pad(record, builder_));
    } else if (keyword == "TEXT") {
        text(record);
    } else if (keyword == "SOLIDREGION") {
        region(record);
    } else if (keyword == "VIA") { // x, y, diameter, net, hole radius
        record.require(6);
        builder_.add(Via{.position = record.point(1),
                         .diameter = record.length(3),
                         .drill = 2 * record.length(5),
                         .net = builder_.net(record[4])});
    } else if (keyword == "HOLE") { // x, y, radius
        record.require(4);
        builder_.cut_out(Circle{record.point(1), record.length(3)});
    } else if (keyword == "CIRCLE") {
        circle(record);
    } else if (keyword == "ARC") {
        arc(record);
    } else if (keyword == "RECT") {
        rectangle(record);
    } else if (keyword == "COPPERAREA") {
        copper_area(record);
    } else if (keyword == "PLANEZONE") {
        plane(shape);
    } else if (keyword == "DIMENSION" || keyword == "PROTRACTOR") {
        measurement(record, keyword == "DIMENSION" ? 7 : 3);
    } else if (!keyword.empty() && keyword != "SHEET") {
        builder_.report(
            fmt::format("shape(s) of the unknown kind '{:.20}' were left out", keyword));
    }
}

std::optional<LayerId> StandardShapes::wanted_layer(const StandardRecord& record,
                                                    std::size_t index) const {
    record.require(index + 1);
    const LayerId id = standard_layer(record.number(index));
    return builder_.wants(id) ? std::optional(id) : std::nullopt;
}

/// Old files have bare points where newer ones have a path, which reads the same.
Polygon StandardShapes::area_of(std::string_view path) const {
    return polygon_from_even_odd(svg_rings(path, paths_), builder_.context());
}

/// Fields: width, layer, net, points.
void StandardShapes::track(const StandardRecord& record) {
    if (const auto id = wanted_layer(record, 2)) {
        record.require(5);
        builder_.add(Drawing{Polyline{record.points(4)}, record.length(1), false, *id,
                             builder_.net(record[3])});
    }
}

/// Fields: width, layer, net, path.
void StandardShapes::arc(const StandardRecord& record) {
    if (const auto id = wanted_layer(record, 2)) {
        builder_.stroke(svg_pieces(record[4], standard_unit), record.length(1), *id,
                        builder_.net(record[3]));
    }
}

/// Fields: x, y, radius, width, layer, id, locked, net.
void StandardShapes::circle(const StandardRecord& record) {
    if (const auto id = wanted_layer(record, 5)) {
        builder_.add(Drawing{Circle{record.point(1), std::abs(record.length(3))}, record.length(4),
                             false, *id, builder_.net(record[8])});
    }
}

/// Fields: x, y, width, height, layer, id, locked, pen width, fill, transform, net.
void StandardShapes::rectangle(const StandardRecord& record) {
    const auto id = wanted_layer(record, 5);
    if (!id) {
        return;
    }
    Ring ring = corners({record.point(1), record.point(1) + record.point(3)});
    const NetId net = builder_.net(record[11]);
    if (record[9] == "none") {
        ring.push_back(ring.front());
        builder_.add(Drawing{Polyline{std::move(ring)}, record.length(8), false, *id, net});
    } else {
        builder_.fill({{std::move(ring)}}, *id, net);
    }
}

/// Fields: layer, net, path, kind.
void StandardShapes::region(const StandardRecord& record) {
    if (record[4] == "npth") {
        builder_.cut_out(area_of(record[3]));
        return;
    }
    const auto id = wanted_layer(record, 1);
    // A cutout keeps pours away and draws nothing, but libraries also draw leads with that kind.
    const bool on_copper = id && (is_copper(*id) || *id == layer::multi);
    if (id && (record[4] != "cutout" || !on_copper)) {
        builder_.fill(area_of(record[3]), *id, builder_.net(record[2]));
    } else if (id && builder_.pours()) {
        builder_.add(Keepout{{.shape = area_of(record[3]), .filled = true, .layer = *id}});
    }
}

/// Fields: kind, x, y, pen width, angle, mirror, layer, net, size, text, path, display, id, font.
void StandardShapes::text(const StandardRecord& record) {
    record.require(11);
    const TextRole role = record[1] == "P"   ? TextRole::reference
                          : record[1] == "N" ? TextRole::value
                                             : TextRole::plain;
    const LayerId id = standard_layer(record.number(7));
    if (Part* part = builder_.part(); part != nullptr && role != TextRole::plain) {
        (role == TextRole::reference ? part->reference : part->value) = record[10];
    }
    if (record[12] == "none" || !builder_.wants(id)) {
        return;
    }
    constexpr double capital_share = 0.954;
    const double height = record.length(9) * capital_share;
    Text text{.content = replaced(record[10], "\\n", "\n"),
              .position = record.point(2),
              .angle = normalised_angle(record.number(5)),
              .size = {height, height},
              .line_pitch = height * 1.5,
              .role = role,
              .mirrored = side_of(id) == Side::back};
    const bool stroked = record[14].empty() || record[14] == "default";
    if (stroked) {
        std::vector<Subpath> strokes = svg_subpaths(record[11], paths_);
        text.strokes.reserve(strokes.size());
        for (Subpath& stroke : strokes) {
            text.strokes.push_back({std::move(stroke.points)});
        }
    } else {
        text.outline.rings = svg_rings(record[11], paths_);
    }
    const double pen = text.outline.rings.empty() ? record.length(4) : 0;
    builder_.add(Drawing{std::move(text), pen, false, id, builder_.net(record[8])});
}

/// Fields: layer, and a path that includes the figures.
void StandardShapes::measurement(const StandardRecord& record, std::size_t width_index) {
    if (const auto id = wanted_layer(record, 1)) {
        const double width = parse_number(record[width_index]).value_or(0.4) * standard_unit;
        builder_.stroke(svg_pieces(record[2], standard_unit), width, annotation_layer(*id), no_net);
    }
}

/// Fields: pen width, layer, net, boundary, clearance, style, id, thermal, keep islands, fill.
void StandardShapes::copper_area(const StandardRecord& record) {
    const auto id = wanted_layer(record, 2);
    if (!id || !builder_.wants_pours_on(*id) || record[6] == "none") {
        return;
    }
    Zone zone{.layer = *id, .net = builder_.net(record[3])};
    if (record[10].starts_with('[')) {
        for (const JsonNode paths : json_.parse(record[10])) {
            for (const JsonNode path : paths) {
                bool first = true;
                for (Ring& ring : svg_rings(path.text(), paths_)) {
                    (std::exchange(first, false) ? add_outline : add_hole)(zone.area,
                                                                           std::move(ring));
                }
            }
        }
    }
    if (zone.area.rings.empty()) {
        zone.area = area_of(record[4]);
        builder_.add_pour(std::move(zone), standard_pour_style(record));
    } else {
        builder_.add(std::move(zone));
    }
}

/// Fields: layer, net, style, id; then members of the form id~path.
void StandardShapes::plane(std::string_view shape) {
    const StandardRecord record(take_member(shape));
    const auto id = wanted_layer(record, 1);
    while (id && record[3] != "none" && !shape.empty()) {
        builder_.fill(area_of(StandardRecord(take_member(shape))[1]), *id, builder_.net(record[2]));
    }
}

void StandardShapes::artwork(std::string_view object) {
    // Nearly every part has one of these for its 3D model, and they are large.
    if (object.find(R"("layerid":"19")") != std::string_view::npos) {
        constexpr std::string_view title = R"("title":")";
        PartDetails* details = builder_.details();
        if (const auto at = details != nullptr ? object.find(title) : object.npos;
            at != object.npos) {
            object.remove_prefix(at + title.size());
            details->height = height_in_name(object.substr(0, object.find('"')));
        }
        return;
    }
    const JsonNode node = json_.parse(object);
    const JsonNode number = node.find("layerid") ? node["layerid"] : node["attrs"]["layerid"];
    const LayerId id = standard_layer(number.is_text() ? parse_number(number.text()).value_or(0)
                                                       : number.number());
    if (builder_.wants(id)) {
        artwork_node(node, id);
    }
}

/// The JSON parser has bounded the depth.
void StandardShapes::artwork_node(JsonNode node, LayerId id) {
    const auto attributes = node.find("attrs");
    if (const auto path = attributes ? attributes->find("d") : std::nullopt) {
        builder_.fill(area_of(path->text()), id, no_net);
    } else if (const auto children = node.find("childNodes")) {
        for (const JsonNode child : *children) {
            artwork_node(child, id);
        }
    } else if (is_shown(id)) {
        builder_.report("piece(s) of artwork that are not paths were left out");
    }
}

} // namespace pcbx::easyeda
