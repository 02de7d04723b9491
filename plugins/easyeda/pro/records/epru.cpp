// Loads the log in an .epro2. A line is a JSON header, "||", a JSON body and "|". Of the lines with
// the same type and id the one with the highest ticket holds, and an empty body is a deletion.
#include "common/choice.h"
#include "pro/pro.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <cstddef>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

struct LogLine {
    std::string_view header;
    std::string_view body;
};

struct LogDocument {
    std::string_view type;
    std::string_view uuid;
    std::vector<LogLine> lines;
};

/// What is left of a document once its log is replayed.
struct Replayed {
    std::optional<JsonNode> meta;
    bool deleted = false;
    std::vector<ProRecord> records;

    [[nodiscard]] std::string_view about(std::string_view name) const {
        return meta ? meta->text_or(name, "") : "";
    }
};

/// Parses only the lines that begin a document, as most of a log is schematics.
std::vector<LogDocument> split_log(std::string_view text, JsonReader& json, const Place& origin) {
    std::vector<LogDocument> documents;
    std::unordered_map<std::string_view, std::size_t> by_uuid;
    std::size_t current = 0;
    std::string_view rest = text;
    for (std::string_view line = take_line(rest); !line.empty(); line = take_line(rest)) {
        const std::size_t end = line.find("}||");
        const std::string_view header = line.substr(0, end + 1);
        const bool begins = header.find(R"("DOCHEAD")") != std::string_view::npos;
        if (end == std::string_view::npos || (!begins && documents.empty())) {
            reject_merge_conflict(text, origin);
            throw Error(
                "the line is not a record of an EasyEDA Pro document",
                place_in(text, static_cast<std::size_t>(line.data() - text.data()), origin));
        }
        std::string_view body = line.substr(end + 3);
        body.remove_suffix(body.ends_with('|') ? 1 : 0);
        if (!begins) {
            documents[current].lines.push_back({header, body});
            continue;
        }
        const JsonNode head = json.parse(body);
        const std::string_view uuid = head.text_or("uuid", "");
        current = by_uuid.try_emplace(uuid, documents.size()).first->second;
        if (current == documents.size()) {
            documents.push_back({head["docType"].text(), uuid});
        }
    }
    return documents;
}

Replayed replay(const LogDocument& document, JsonReader& json) {
    struct Entry {
        std::string_view kind;
        std::string_view id;
        double ticket = 0;
        std::string_view body;
    };
    std::vector<Entry> entries;
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> places;
    for (const LogLine& line : document.lines) {
        const ProValues header{json.parse(line.header)};
        const Entry entry{header.node["type"].text(), header.word({0, "id"}),
                          header.number_or({0, "ticket"}, 0), line.body};
        if (is_editor_state(entry.kind)) {
            continue;
        }
        const std::size_t place =
            places.try_emplace({entry.id, entry.kind}, entries.size()).first->second;
        if (place == entries.size()) {
            entries.push_back(entry);
        } else if (entry.ticket >= entries[place].ticket) {
            entries[place] = entry;
        }
    }

    Replayed result;
    for (const Entry& entry : entries) {
        if (entry.body.empty() || entry.body == R"("")") {
            continue;
        }
        const JsonNode body = json.parse(entry.body);
        if (entry.kind == "META") {
            result.meta = body;
        } else if (entry.kind == "DELETE_DOC") {
            result.deleted = body.boolean_or("isDelete", false);
        } else {
            const auto key =
                entry.id.starts_with('[') ? std::optional(json.parse(entry.id)) : std::nullopt;
            result.records.push_back({{body, key}, entry.kind, entry.id});
        }
    }
    return result;
}

} // namespace

void load_epru(std::string_view bytes, const std::string& member, ProProject& project,
               Context& context) {
    const auto [text, json] = project.open(bytes, member, context);
    std::vector<Replayed> pcbs;
    std::unordered_map<std::string_view, std::string_view> board_titles;
    for (const LogDocument& document : split_log(text, json, {.member = member})) {
        if (document.type == "PCB") {
            if (Replayed pcb = replay(document, json); !pcb.deleted) {
                pcbs.push_back(std::move(pcb));
            }
        } else if (document.type == "FOOTPRINT") {
            Replayed footprint = replay(document, json);
            project.footprints[document.uuid] = {std::string(footprint.about("title")),
                                                 std::move(footprint.records)};
        } else if (document.type == "DEVICE") {
            if (const Replayed device = replay(document, json); device.meta) {
                project.devices[document.uuid] = {device.about("title"),
                                                  device.meta->find("attributes")};
            }
        } else if (document.type == "BOARD") {
            board_titles[document.uuid] = replay(document, json).about("title");
        } else if (document.type == "FONT") {
            const Replayed font = replay(document, json);
            project.lettering.insert(project.lettering.end(), font.records.begin(),
                                     font.records.end());
        }
    }

    std::vector<BoardName> names;
    names.reserve(pcbs.size());
    for (const Replayed& pcb : pcbs) {
        names.push_back(
            {std::string(pcb.about("title")), std::string(board_titles[pcb.about("board")])});
    }
    Replayed& pcb = pcbs[choose_board(std::move(names), context)];
    // A project's only PCB is usually still called PCB1, so the file's name says more.
    project.board = {std::string(pcbs.size() > 1 ? pcb.about("title") : ""),
                     std::move(pcb.records)};
}

} // namespace pcbx::easyeda
