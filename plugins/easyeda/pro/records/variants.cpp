#include "pro/records/variants.h"

#include "pro/records/documents.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>

namespace pcbx::easyeda {
namespace {

struct ComponentGroup {
    std::string_view parent;
    std::vector<ProRecord> changes;
};

class VariantIndex {
public:
    VariantIndex(std::span<const LogDocument> documents, Context& context) : context_(context) {
        for (const LogDocument& document : documents) {
            if (document.type == "SCH") {
                boards_[document.uuid] = document.replay().about("board");
            } else if (document.type == "SCH_PAGE") {
                add_page(document.replay());
            } else if (document.type == "COMPONENT_GROUP") {
                add_group(document.uuid, document.replay());
            } else if (const std::size_t at = document.uuid.find('@'); at != std::string::npos) {
                // Later versions keep a group's data for each sheet apart, as "sheet@group".
                add_group(document.uuid.substr(at + 1), document.replay());
            }
        }
    }

    [[nodiscard]] bool is_for_other_board(const Replayed& variant, std::string_view board) const {
        const auto found = boards_.find(variant.about("schematicId"));
        return found != boards_.end() && found->second != board;
    }

    ProVariant resolved(std::string_view uuid, const Replayed& document) {
        ProVariant variant{std::string(document.about("title")),
                           std::string(document.about("description"))};
        for (const auto& [order, group] : members_[uuid]) {
            for (const ComponentGroup* step : lineage_of(group)) {
                for (const ProRecord& change : step->changes) {
                    apply(change, document.about("schematicId"), variant);
                }
            }
        }
        return variant;
    }

private:
    void add_page(const Replayed& page) {
        for (const ProRecord& record : page.records) {
            if (!page.deleted && record.kind == "ATTR" && record.word({3, "key"}) == "Unique ID") {
                unique_ids_[record.word({2, "parentId"})].emplace_back(page.about("schematic"),
                                                                       record.word({4, "value"}));
            }
        }
    }

    void add_group(std::string_view uuid, const Replayed& document) {
        if (document.deleted) {
            return;
        }
        ComponentGroup& group = groups_[uuid];
        if (document.meta) {
            group.parent = document.about("parent");
            members_[document.about("belong")].emplace(0, uuid);
        }
        for (const ProRecord& record : document.records) {
            if (record.kind == "GROUP_INDEX") {
                members_[record.id].emplace(record.number_or({0, "zIndex"}, 0), uuid);
            } else if (record.kind == "GROUP_DATA") {
                group.changes.push_back(record);
            }
        }
    }

    /// The group's ancestors, and then itself.
    std::vector<const ComponentGroup*> lineage_of(std::string_view uuid) {
        constexpr std::uint64_t bytes_per_step = 512;
        std::vector<const ComponentGroup*> lineage;
        std::set<std::string_view> seen;
        while (groups_.contains(uuid) && seen.insert(uuid).second) {
            context_.charge_geometry(bytes_per_step);
            uuid = lineage.emplace_back(&groups_[uuid])->parent;
        }
        std::ranges::reverse(lineage);
        return lineage;
    }

    /// Short ids repeat from sheet to sheet, and then do not say which component is meant.
    void apply(const ProRecord& change, std::string_view schematic, ProVariant& variant) {
        std::set<std::string_view> components;
        for (const auto& [owner, id] : unique_ids_[change.id.substr(0, change.id.find('@'))]) {
            context_.charge_geometry(sizeof(Field));
            if (owner == schematic || owner.empty()) {
                components.insert(id);
            }
        }
        context_.charge_geometry(sizeof(Field));
        if (components.size() != 1 || components.begin()->empty()) {
            variant.complete = false;
            return;
        }
        std::vector<Field>& attributes = variant.attributes[std::string(*components.begin())];
        for (Field& attribute : attributes_in(change.node)) {
            context_.charge_geometry(sizeof(Field) + attribute.name.size() +
                                     attribute.value.size());
            attributes.push_back(std::move(attribute));
        }
    }

    Context& context_;
    std::map<std::string_view, std::string_view> boards_; ///< By schematic.
    /// By a component's id in its sheet: its schematic and its Unique ID.
    std::map<std::string_view, std::vector<std::pair<std::string_view, std::string_view>>>
        unique_ids_;
    std::map<std::string_view, ComponentGroup> groups_;
    /// By variant: its groups, in their order.
    std::map<std::string_view, std::set<std::pair<double, std::string_view>>> members_;
};

} // namespace

std::vector<ProVariant> variants_of(std::string_view board, std::span<const LogDocument> documents,
                                    Context& context) {
    std::vector<ProVariant> variants;
    if (std::ranges::count(documents, "VARIANT", &LogDocument::type) == 0) {
        return variants;
    }
    VariantIndex index(documents, context);
    for (const LogDocument& document : documents) {
        if (document.type == "VARIANT") {
            const Replayed variant = document.replay();
            if (!variant.deleted && !index.is_for_other_board(variant, board)) {
                variants.push_back(index.resolved(document.uuid, variant));
            }
        }
    }
    return variants;
}

} // namespace pcbx::easyeda
