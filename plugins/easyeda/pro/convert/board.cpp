// Converts a Pro PCB: sorts its records out among the components, and joins pours to their copper.
#include "common/board_builder.h"
#include "pro/convert/components.h"
#include "pro/convert/paths.h"
#include "pro/convert/shapes.h"
#include "pro/pro.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/locating.h>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

class ComponentIndex {
public:
    explicit ComponentIndex(const ProDocument& board) {
        for (const ProRecord& record : board.records) {
            if (record.kind == "COMPONENT") {
                by_id_[record.id] = components_.size();
                components_.push_back({&record});
            }
        }
    }

    /// Gives the record to the component that it belongs to, and returns whether there is one.
    bool claim(const ProRecord& record) {
        if (record.kind == "ATTR") {
            return add(record.word({3, "parentId"}), &ProComponent::attributes, record);
        }
        if (record.kind == "PAD_NET") {
            return add(record.word({1}), &ProComponent::pad_nets, record);
        }
        if (record.kind == "FOOTPRINT_NET") {
            return add(record.word({1}), &ProComponent::shape_nets, record);
        }
        // A component's id is "e" and a number, or 16 hexadecimal digits.
        constexpr std::size_t hexadecimal_length = 16;
        const std::size_t length = record.id.size() > hexadecimal_length
                                       ? hexadecimal_length
                                       : record.id.find_first_of("ei", 1);
        return length < record.id.size() && record.id.size() != hexadecimal_length &&
               add(record.id.substr(0, length), &ProComponent::own_shapes, record);
    }

    [[nodiscard]] const std::vector<ProComponent>& components() const { return components_; }

private:
    bool add(std::string_view id, std::vector<const ProRecord*> ProComponent::*list,
             const ProRecord& record) {
        const auto found = by_id_.find(id);
        if (found != by_id_.end()) {
            (components_[found->second].*list).push_back(&record);
        }
        return found != by_id_.end();
    }

    std::vector<ProComponent> components_;
    std::unordered_map<std::string_view, std::size_t> by_id_;
};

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

/// A solid pour is saved shrunk by half of its narrowest allowed neck, and is drawn with a pen of
/// that width.
double neck_width(const ProRecord& pour) {
    const auto node = pour.find({9, "pourType"});
    if (!node || !(node->is_array() || node->is_object())) {
        return 0;
    }
    const ProValues style{*node};
    return style.word({0, "pourType"}) == "SOLID" ? style.number_or({1, "fineness"}, 0) * pro_unit
                                                  : 0;
}

void add_pours(const ProDocument& board, BoardBuilder& builder) {
    // The oldest POURED records do not name their pour, and have been given its id on loading.
    const auto names_pour = [](const ProRecord& poured) { return !poured.word({2}).empty(); };
    std::unordered_map<std::string_view, std::vector<const ProRecord*>> copper;
    for (const ProRecord& record : board.records) {
        if (record.kind == "POURED") {
            copper[record.key           ? record.word({1})
                   : names_pour(record) ? record.word({2})
                                        : record.id]
                .push_back(&record);
        }
    }
    for (const ProRecord& pour : board.records) {
        if (pour.kind != "POUR") {
            continue;
        }
        Zone zone{.width = neck_width(pour),
                  .layer = pro_layer(pour.number({4, "layerId"})),
                  .net = builder.net(pour.text({3, "netName"}))};
        const Content content =
            is_inner(zone.layer) ? Content::inner_copper : Content::outer_copper;
        if (!is_copper(zone.layer) || !includes(builder.context().needed(), content)) {
            continue;
        }
        const std::vector<const ProRecord*> results = std::exchange(copper[pour.id], {});
        for (const ProRecord* poured : results) {
            if (poured->node.is_array()) {
                add_poured(*poured, names_pour(*poured) ? 3 : 2, zone, builder);
                continue;
            }
            for (const JsonNode piece : poured->node["pourFill"]) {
                add_poured({piece}, 0, zone, builder);
            }
        }
        if (results.empty()) {
            zone.area = polygon_from_even_odd(
                flattened_paths(pour.at({8, "path"}), pro_unit, builder.context()),
                builder.context());
            zone.width = 0;
            zone.filled = false;
            builder.add(std::move(zone));
        }
    }
}

void use_if_inner(const ProRecord& record, BoardBuilder& builder) {
    const LayerId id = pro_layer(record.number_or({1}, 0));
    if (is_inner(id) && record.flag({4, "use"})) {
        builder.use_layer(id);
    }
}

} // namespace

Board convert(const ProProject& project, Context& context) {
    BoardBuilder builder(context);
    ProShapes shapes(project, builder);
    ComponentIndex index(project.board);
    Point origin;
    if (project.is_footprint) {
        builder.begin_part(
            {.reference = "U?", .value = project.board.title, .footprint = project.board.title});
    }
    for (const ProRecord& record : project.board.records) {
        if (record.kind == "LAYER") {
            use_if_inner(record, builder);
        } else if (record.kind == "CANVAS") {
            origin = record.point({1, "originX"}, {2, "originY"});
        } else if (!index.claim(record)) {
            located([&] { return record.node.place(); }, [&] { shapes.read(record); });
        }
    }
    if (project.is_footprint) {
        builder.end_part();
    }
    for (const ProComponent& component : index.components()) {
        located([&] { return component.record->node.place(); },
                [&] { place_component(component, project, shapes, builder); });
    }
    add_pours(project.board, builder);

    Board board = builder.finish();
    board.metadata.title = project.board.title;
    board.drill_origin = origin;
    return board;
}

} // namespace pcbx::easyeda
