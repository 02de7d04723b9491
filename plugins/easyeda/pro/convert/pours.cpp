#include "pro/convert/pours.h"

#include "pro/convert/paths.h"
#include "pro/convert/rules.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

/// One piece of a pour's copper: an area, or the strokes of thermal spokes and hatching. `first` is
/// the index of its pen width.
void add_poured(const ProValues& piece, std::size_t first, Zone zone, BoardBuilder& builder) {
    const double pen = piece.number_or({first, "strokeWidth"}, 0) * pro_cache_unit;
    const JsonNode area = piece.at({first + 2, "path"});
    if (!piece.flag({first + 1, "fill"})) {
        for (const JsonNode path : paths_in(area)) {
            builder.stroke(path_pieces(path, pro_cache_unit, builder.context()), pen, zone.layer,
                           zone.net);
        }
        return;
    }
    for (Ring& ring : flattened_paths(area, pro_cache_unit, builder.context())) {
        (zone.area.rings.empty() ? add_outline : add_hole)(zone.area, std::move(ring));
    }
    zone.width = std::max(zone.width, pen);
    builder.add(std::move(zone));
}

/// The oldest POURED records do not name their pour, and have been given its id on loading.
bool names_pour(const ProRecord& poured) { return !poured.word({2}).empty(); }

/// Sets the pen and the hatching. A solid pour's pen is its narrowest allowed neck.
void read_pour_type(const ProRecord& record, Pour& pour) {
    const auto node = record.find({9, "pourType"});
    if (!node || !(node->is_array() || node->is_object())) {
        return;
    }
    const ProValues type{*node};
    const auto length = [&](Slot slot, double fallback) {
        return std::max(parse_number(type.text(slot)).value_or(fallback), 0.0) * pro_unit;
    };
    const std::string_view name = type.word({0, "pourType"});
    if (name == "SOLID") {
        pour.pen = length({1, "fineness"}, 0);
    } else if (name.ends_with("LINE")) {
        const std::string mode = name == "LINE" ? type.text({1, "mode"}) : std::string(name);
        const double angle = parse_number(type.text({2, "angle"})).value_or(0);
        pour.pen = length({3, "strokeWidth"}, 10);
        pour.hatch = Hatch{pour.pen + length({4, "strokeSpacing"}, 10), {angle, angle + 90}};
        if (mode == "1" || mode == "HORIZONTAL_LINE") {
            pour.hatch->angles = {angle};
        } else if (mode == "2" || mode == "VERTICAL_LINE") {
            pour.hatch->angles = {angle + 90};
        }
    }
}

class PourReader {
public:
    PourReader(const ProDocument& board, BoardBuilder& builder)
        : builder_(builder), pour_rules_(pour_rules(board, false)),
          plane_rules_(pour_rules(board, true)) {
        plane_rules_.pour.kept = KeptIslands::all;
        for (const ProRecord& record : board.records) {
            if (record.kind == "POURED") {
                copper_[record.key           ? record.word({1})
                        : names_pour(record) ? record.word({2})
                                             : record.id]
                    .push_back(&record);
            }
        }
    }

    void read_pour(const ProRecord& record) {
        PourStyle style = pour_rules_;
        read_pour_type(record, style.pour);
        const double order = parse_number(record.text({7, "order"})).value_or(0);
        style.pour.rank = static_cast<int>(std::clamp(order, 0.0, 1e6));
        if (const auto keep = record.find({10, "keepIsland"});
            keep && (keep->is_boolean() || keep->is_number()) && keep->boolean()) {
            style.pour.kept = KeptIslands::all;
        }
        add(record, record.id, {8, "path"}, std::move(style));
    }

    void read_plane_zone(const ProValues& fill, std::string_view id) {
        if (fill.find({7, "path"})) {
            add(fill, id, {7, "path"}, plane_rules_);
        }
    }

private:
    void add(const ProValues& record, std::string_view id, Slot path, PourStyle style) {
        Zone zone{.layer = pro_layer(record.number({4, "layerId"})),
                  .net = builder_.net(record.text({3, "netName"}))};
        if (!builder_.wants_pours_on(zone.layer)) {
            return;
        }
        const std::vector<const ProRecord*> results = std::exchange(copper_[id], {});
        if (results.empty()) {
            Context& context = builder_.context();
            zone.area =
                polygon_from_even_odd(flattened_paths(record.at(path), pro_unit, context), context);
            builder_.add_pour(std::move(zone), std::move(style));
            return;
        }
        // A solid pour is saved shrunk by half of its pen.
        zone.width = style.pour.hatch ? 0 : style.pour.pen;
        for (const ProRecord* poured : results) {
            if (poured->node.is_array()) {
                add_poured(*poured, names_pour(*poured) ? 3 : 2, zone, builder_);
                continue;
            }
            for (const JsonNode piece : poured->node["pourFill"]) {
                add_poured({piece}, 0, zone, builder_);
            }
        }
    }

    BoardBuilder& builder_;
    PourStyle pour_rules_;
    PourStyle plane_rules_;
    std::unordered_map<std::string_view, std::vector<const ProRecord*>> copper_; ///< By pour.
};

} // namespace

bool is_plane_zone(const ProValues& fill) {
    const std::string style = fill.text({6, "fillStyle"});
    return (style == "2" || style == "PLANE") && is_inner(pro_layer(fill.number({4, "layerId"})));
}

void add_pours(const ProDocument& board, BoardBuilder& builder) {
    PourReader reader(board, builder);
    for (const ProRecord& record : board.records) {
        if (record.kind == "POUR") {
            reader.read_pour(record);
        } else if (record.kind == "FILL" && is_plane_zone(record)) {
            reader.read_plane_zone(record, record.id);
        } else if (record.kind == "LAYER_FILL" && record.node.is_object()) {
            for (const JsonNode fill : record.node["fill"]) {
                reader.read_plane_zone({fill}, fill.text_or("id", ""));
            }
        }
    }
}

} // namespace pcbx::easyeda
