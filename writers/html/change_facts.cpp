#include "change_facts.h"

#include "json_lists.h"

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::html {
namespace {

void write_changed_part(JsonWriter& json, ChangedPart change, const Board& board,
                        const Board& earlier, const FieldChoice& choice, bool with_nets) {
    std::erase_if(change.fields,
                  [&](const Alteration& field) { return !choice.carries(field.name); });
    const auto line_for = [&](ChangeKind kind) -> std::string {
        if (kind == ChangeKind::fields && change.fields.empty()) {
            return "a field that is not in this page changed";
        }
        if (kind == ChangeKind::connections && !with_nets) {
            return "connections changed";
        }
        return change_text(kind, change, board, earlier);
    };
    const auto index = [](std::optional<PartId> id) { return id ? static_cast<double>(*id) : -1; };
    json.begin_object();
    json.key("now").number(index(change.now));
    json.key("before").number(index(change.before));
    write_list(json.key("kinds"), change.kinds,
               [&](ChangeKind kind) { json.string(name_of(kind)); });
    write_list(json.key("lines"), change.kinds,
               [&](ChangeKind kind) { json.string(line_for(kind)); });
    json.key("rework").boolean(change.rework);
    json.end_object();
}

} // namespace

void write_changes(JsonWriter& json, const Changes& changes, const Board& board,
                   const FieldChoice& choice, bool with_nets) {
    json.begin_object();
    write_list(json.key("parts"), changes.parts, [&](const ChangedPart& change) {
        write_changed_part(json, change, board, changes.earlier, choice, with_nets);
    });
    write_list(json.key("renamedNets"),
               std::span(changes.renamed_nets).first(with_nets ? changes.renamed_nets.size() : 0),
               [&](const Alteration& net) {
                   write_strings(json, std::array<std::string_view, 2>{net.before, net.after});
               });
    write_list(json.key("artwork"), changes.artwork, [&](const ChangedArtwork& artwork) {
        json.begin_object();
        json.key("what").string(artwork.what);
        json.key("added").number(artwork.added);
        json.key("removed").number(artwork.removed);
        json.end_object();
    });
    json.end_object();
}

} // namespace pcbx::html
