#include "pro/syntax/log.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <cstddef>
#include <map>
#include <tuple>
#include <unordered_map>
#include <utility>

namespace pcbx::easyeda {

std::vector<LogDocument> split_log(std::string_view text, JsonReader& json, const Place& origin) {
    std::vector<LogDocument> documents;
    std::unordered_map<std::string_view, std::size_t> by_uuid;
    std::size_t current = 0;
    std::string_view client;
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
            documents[current].lines.push_back({header, body, client});
            continue;
        }
        const JsonNode head = json.parse(body);
        const std::string_view uuid = head.text_or("uuid", "");
        client = head.text_or("client", "");
        current = by_uuid.try_emplace(uuid, documents.size()).first->second;
        if (current == documents.size()) {
            documents.push_back({head["docType"].text(), uuid, &json});
        }
    }
    return documents;
}

Replayed LogDocument::replay() const {
    struct Entry {
        std::string_view kind;
        std::string_view id;
        double ticket = 0;
        std::string_view client;
        std::string_view body;
    };
    std::vector<Entry> entries;
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> places;
    for (const LogLine& line : lines) {
        const ProValues header{json->parse(line.header)};
        const Entry entry{header.node["type"].text(), header.word({0, "id"}),
                          header.number_or({0, "ticket"}, 0), line.client, line.body};
        if (is_editor_state(entry.kind)) {
            continue;
        }
        const std::size_t place =
            places.try_emplace({entry.id, entry.kind}, entries.size()).first->second;
        if (place == entries.size()) {
            entries.push_back(entry);
        } else if (std::tie(entry.ticket, entry.client) >=
                   std::tie(entries[place].ticket, entries[place].client)) {
            entries[place] = entry;
        }
    }

    Replayed result;
    for (const Entry& entry : entries) {
        if (entry.body.empty() || entry.body == R"("")") {
            continue;
        }
        const JsonNode body = json->parse(entry.body);
        if (entry.kind == "META") {
            result.meta = body;
        } else if (entry.kind == "DELETE_DOC") {
            result.deleted = body.boolean_or("isDelete", false);
        } else {
            const auto key =
                entry.id.starts_with('[') ? std::optional(json->parse(entry.id)) : std::nullopt;
            result.records.push_back({{body, key}, entry.kind, entry.id});
        }
    }
    return result;
}

} // namespace pcbx::easyeda
