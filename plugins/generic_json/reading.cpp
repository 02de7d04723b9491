#include "reading.h"

#include <pcbx/support/geometry.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::generic_json {
namespace {

/// The path parser's errors have no place, so this gives them the path's.
template <typename Parse>
auto parsed_path(JsonNode path, Parse parse) {
    const std::string_view data = path.text();
    try {
        return parse(data);
    } catch (const Error& error) {
        path.fail(error.what());
    }
}

} // namespace

Reading::Reading(Board& board, Context& context, double millimetres_in_unit)
    : board_(board), context_(context), scale_(millimetres_in_unit), nets_(board.nets) {
    for (const auto& [name, role] :
         {std::pair("copper", LayerRole::copper), std::pair("silkscreen", LayerRole::silkscreen),
          std::pair("fabrication", LayerRole::fabrication)}) {
        add_layer(board, fmt::format("F.{}", name), role, Side::front);
        add_layer(board, fmt::format("B.{}", name), role, Side::back);
    }
    add_layer(board, "edges", LayerRole::outline, Side::none);
}

LayerId Reading::layer(LayerRole role, Side side) const {
    const auto found = std::ranges::find_if(board_.layers, [&](const Layer& layer) {
        return layer.role == role && layer.side == side;
    });
    return static_cast<LayerId>(found - board_.layers.begin());
}

double Reading::length(JsonNode node) const {
    const double millimetres = node.number() * scale_;
    if (std::abs(millimetres) > 1e6) {
        node.fail("this length is more than a kilometre");
    }
    return millimetres;
}

double Reading::size(JsonNode object, std::string_view name) const {
    const auto member = object.find(name);
    return member ? std::abs(length(*member)) : 0;
}

Arc Reading::arc(JsonNode object, std::string_view centre_name) const {
    const double start = object["startangle"].number();
    const double turn = object["endangle"].number() - start;
    return {point(object[centre_name]), std::abs(length(object["radius"])),
            normalised_angle(-start), std::abs(turn) >= 360 ? -360 : -normalised_angle(turn)};
}

std::vector<Ring> Reading::rings(JsonNode polygons) const {
    std::vector<Ring> all;
    for (const JsonNode outline : polygons) {
        Ring ring;
        ring.reserve(outline.size());
        for (const JsonNode corner : outline) {
            ring.push_back(point(corner));
        }
        if (ring.size() > 1 && ring.front() == ring.back()) {
            ring.pop_back();
        }
        if (!ring.empty()) {
            all.push_back(std::move(ring));
        }
    }
    return all;
}

Polygon Reading::area(JsonNode object) const {
    const auto parse = [&](std::string_view data) {
        return svg_rings(data, {.scale = scale_, .context = &context_});
    };
    const auto path = object.find("svgpath");
    std::vector<Ring> all = path ? parsed_path(*path, parse) : rings(object["polygons"]);
    return object.text_or("fillrule", "") == "evenodd"
               ? polygon_from_even_odd(std::move(all), context_)
               : Polygon{std::move(all)};
}

std::vector<Subpath> Reading::subpaths(JsonNode path) const {
    return parsed_path(path, [&](std::string_view data) {
        return svg_subpaths(data, {.scale = scale_, .context = &context_});
    });
}

std::vector<PathPiece> Reading::pieces(JsonNode path) const {
    return parsed_path(path, [&](std::string_view data) { return svg_pieces(data, scale_); });
}

void Reading::skip(const std::string& kind, std::string_view example) {
    Skipped& skipped = skipped_[kind];
    if (skipped.count++ == 0) {
        skipped.first = example;
    }
}

void Reading::report_skipped() const {
    for (const auto& [kind, skipped] : skipped_) {
        context_.warn_as("left-out", fmt::format("skipped {} {}; the first is '{:.40}'",
                                                 skipped.count, kind, skipped.first));
    }
}

Side side_of(JsonNode letter) {
    if (letter.text() != "F" && letter.text() != "B") {
        letter.fail(R"(expected "F" or "B")");
    }
    return letter.text() == "F" ? Side::front : Side::back;
}

double angle_in(JsonNode object) { return std::fmod(object.number_or("angle", 0), 360); }

} // namespace pcbx::generic_json
