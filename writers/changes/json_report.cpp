#include "reports.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/json_writer.h>
#include <pcbx/support/units.h>

#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::changes {
namespace {

constexpr int json_version = 1;

void write_revision(JsonWriter& json, const Metadata& metadata) {
    json.begin_object();
    json.key("file_name").string(metadata.file_name);
    json.key("format").string(metadata.format);
    json.key("title").string(metadata.title);
    json.key("revision").string(metadata.revision);
    json.key("variant").string(metadata.variant);
    json.end_object();
}

void write_state(JsonWriter& json, const Board& board, std::optional<PartId> id) {
    if (!id) {
        json.raw() << "null";
        return;
    }
    const Part& part = board.parts[*id];
    json.begin_object();
    json.key("reference").string(part.reference);
    json.key("id").string(part.id);
    json.key("value").string(part.value);
    json.key("footprint").string(part.footprint);
    json.key("side").string(part.side == Side::back ? "back" : "front");
    json.key("position").point(part.position);
    json.key("angle").number(normalised_angle(part.angle));
    json.key("fitted").boolean(part.fitted);
    json.key("in_bom").boolean(part.in_bom);
    json.key("in_placement").boolean(part.in_placement);
    json.end_object();
}

/// `name_key` is empty for alterations that have no name.
void write_alterations(JsonWriter& json, const std::vector<Alteration>& alterations,
                       std::string_view name_key) {
    json.begin_array();
    for (const Alteration& alteration : alterations) {
        json.begin_object();
        if (!name_key.empty()) {
            json.key(name_key).string(alteration.name);
        }
        json.key("before").string(alteration.before);
        json.key("after").string(alteration.after);
        json.end_object();
    }
    json.end_array();
}

void write_part(JsonWriter& json, const Board& board, const Board& earlier,
                const ChangedPart& change) {
    json.begin_object();
    json.key("reference").string(part_of(change, board, earlier).reference);
    json.key("changes").begin_array();
    for (const ChangeKind kind : change.kinds) {
        json.string(name_of(kind));
    }
    json.end_array();
    json.key("rework").boolean(change.rework);
    write_state(json.key("before"), earlier, change.before);
    write_state(json.key("after"), board, change.now);
    write_alterations(json.key("fields"), change.fields, "name");
    write_alterations(json.key("pads"), change.pads, "number");
    json.end_object();
}

void write_artwork(JsonWriter& json, const std::vector<ChangedArtwork>& artwork) {
    json.begin_array();
    for (const ChangedArtwork& sort : artwork) {
        json.begin_object();
        json.key("what").string(sort.what);
        json.key("added").number(sort.added);
        json.key("removed").number(sort.removed);
        json.end_object();
    }
    json.end_array();
}

} // namespace

void write_json(const Board& board, const Changes& changes, Sink& sink) {
    IndentingSink indenting(sink);
    JsonWriter json(indenting);
    json.begin_object();
    json.key("changes_json").number(json_version);
    json.key("changed").boolean(!is_empty(changes));
    write_revision(json.key("before"), changes.earlier.metadata);
    write_revision(json.key("after"), board.metadata);
    json.key("unit").string(name_of(board.unit));
    json.key("alignment").begin_object();
    json.key("angle").number(changes.angle);
    json.key("shift").point(changes.shift);
    json.end_object();
    json.key("parts").begin_array();
    for (const ChangedPart& change : changes.parts) {
        write_part(json, board, changes.earlier, change);
    }
    json.end_array();
    write_alterations(json.key("renamed_nets"), changes.renamed_nets, "");
    json.key("artwork_compared").boolean(artwork_was_compared(board, changes));
    write_artwork(json.key("artwork"), changes.artwork);
    json.end_object();
    json.flush();
    sink.write("\n");
}

} // namespace pcbx::changes
