// Converts a Pro PCB: sorts its records out among the components.
#include "common/board_builder.h"
#include "pro/convert/attributes.h"
#include "pro/convert/components.h"
#include "pro/convert/pours.h"
#include "pro/convert/shapes.h"
#include "pro/pro.h"

#include <pcbx/support/locating.h>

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
    std::vector<PartId> parts;
    for (const ProComponent& component : index.components()) {
        parts.push_back(builder.next_part());
        located([&] { return component.record->node.place(); },
                [&] { place_component(component, project, shapes, builder); });
    }
    add_pours(project.board, builder);

    Board board = builder.finish();
    add_variants(index.components(), parts, project, board, context);
    board.metadata.title = project.board.title;
    board.drill_origin = origin;
    return board;
}

} // namespace pcbx::easyeda
