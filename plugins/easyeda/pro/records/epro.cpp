// Loads an .epro: project.json and a file for each document, with one JSON array on a line.
#include "common/choice.h"
#include "pro/pro.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

struct EproDocument {
    std::string_view type;
    std::string_view uuid;
    ProDocument content;
};

/// A file may hold several: a PCB's comes after those of the footprints that were edited in it.
std::vector<EproDocument> parse_documents(std::string_view bytes, const std::string& member,
                                          ProProject& project, Context& context) {
    const auto [text, json] = project.open(bytes, member, context);
    std::vector<EproDocument> documents;
    std::string_view rest = text;
    for (std::string_view line = take_line(rest); !line.empty(); line = take_line(rest)) {
        const bool has_kind = line.starts_with("[\"");
        if (has_kind && is_editor_state(line.substr(2, line.find('"', 2) - 2))) {
            continue;
        }
        const JsonNode node = json.parse(line);
        // Some footprints have empty lines, and dimensions wrapped in a second array.
        if (node.size() == 0 || !node[0].is_text()) {
            continue;
        }
        ProRecord record{{node}, node[0].text()};
        record.id = record.word({1});
        if (record.kind == "DOCTYPE") {
            documents.push_back({record.id});
        } else if (documents.empty()) {
            node.fail("an EasyEDA Pro document must begin with DOCTYPE");
        } else if (record.kind == "HEAD") {
            documents.back().uuid = node[1].text_or("uuid", "");
            documents.back().content.title = node[1].text_or("title", "");
        } else {
            (record.kind == "FONT" ? project.lettering : documents.back().content.records)
                .push_back(record);
        }
    }
    return documents;
}

/// Takes the PCB and the footprints beside it. Returns whether there was a PCB.
bool take_pcb(std::vector<EproDocument>& documents, ProProject& project) {
    bool found = false;
    for (EproDocument& document : documents) {
        if (document.type == "PCB") {
            project.board = std::move(document.content);
            found = true;
        } else if (document.type == "FOOTPRINT") {
            project.footprints[document.uuid] = std::move(document.content);
        }
    }
    return found;
}

std::string from_base64(std::string_view text) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned bits = 0;
    unsigned count = 0;
    for (const char c : text) {
        const std::size_t digit = digits.find(c);
        if (digit == std::string_view::npos) {
            break;
        }
        bits = bits << 6U | static_cast<unsigned>(digit);
        count += 6;
        if (count >= 8) {
            count -= 8;
            bytes += static_cast<char>(bits >> count);
        }
    }
    return bytes;
}

/// Before version 2.2, pours and glyphs have files of their own, each named "<PCB>_<pour>" in
/// Base64.
void load_caches(Archive& archive, const std::string& folder, std::string_view pcb,
                 ProProject& project, Context& context) {
    for (const std::string& member : archive.members()) {
        if (!member.starts_with(folder + "POUR/") && !member.starts_with(folder + "FONT/")) {
            continue;
        }
        const std::string_view name = project.names.emplace_back(from_base64(file_name_of(member)));
        if (!name.starts_with(std::string(pcb) + "_")) {
            continue;
        }
        for (auto& document : parse_documents(archive.read(member), member, project, context)) {
            for (ProRecord& record : document.content.records) {
                record.id = name.substr(pcb.size() + 1);
                project.board.records.push_back(record);
            }
        }
    }
}

std::vector<std::pair<std::string_view, JsonNode>> entries_of(JsonNode index,
                                                              std::string_view name) {
    const auto table = index.find(name);
    return table ? table->members() : decltype(table->members())();
}

std::string title_of(JsonNode entry) {
    return std::string(entry.is_object() ? entry.text_or("title", "") : entry.text());
}

void load_library(Archive& archive, const std::string& folder, JsonNode index, ProProject& project,
                  Context& context) {
    for (const auto& [uuid, device] : entries_of(index, "devices")) {
        project.devices[uuid] = {device.text_or("title", ""), device.find("attributes")};
    }
    for (const auto& [uuid, entry] : entries_of(index, "footprints")) {
        const std::string member = folder + "FOOTPRINT/" + std::string(uuid) + ".efoo";
        if (archive.contains(member)) {
            auto documents = parse_documents(archive.read(member), member, project, context);
            if (!documents.empty()) {
                project.footprints[uuid] = {title_of(entry),
                                            std::move(documents.back().content.records)};
            }
        }
    }
}

} // namespace

void load_epro(Archive& archive, const std::string& folder, ProProject& project, Context& context) {
    const std::string index_member = folder + "project.json";
    const JsonNode index =
        project.open(archive.read(index_member), index_member, context).second.parse();

    std::unordered_map<std::string_view, std::string_view> aliases;
    for (const auto& [name, board] : entries_of(index, "boards")) {
        aliases[board.text_or("pcb", "")] = name;
    }
    const auto pcbs = entries_of(index, "pcbs");
    std::vector<BoardName> names;
    names.reserve(pcbs.size());
    for (const auto& [uuid, entry] : pcbs) {
        names.push_back({title_of(entry), std::string(aliases[uuid])});
    }
    const auto& [uuid, entry] = pcbs[choose_board(std::move(names), context)];

    load_library(archive, folder, index, project, context);
    const std::string member = folder + "PCB/" + std::string(uuid) + ".epcb";
    auto documents = parse_documents(archive.read(member), member, project, context);
    if (!take_pcb(documents, project)) {
        throw Error("the file holds no PCB", {.member = member});
    }
    load_caches(archive, folder, uuid, project, context);

    // A project's only PCB is usually still called PCB1.
    const auto settings = pcbs.size() == 1 ? index.find("config") : std::nullopt;
    project.board.title = settings ? title_of(*settings) : title_of(entry);
}

void load_epcb(std::string_view bytes, ProProject& project, Context& context) {
    auto documents = parse_documents(bytes, "", project, context);
    if (documents.size() == 1 && documents[0].type == "FOOTPRINT") {
        project.board = std::move(documents[0].content);
        project.is_footprint = true;
    } else if (!take_pcb(documents, project)) {
        throw Error("this is an EasyEDA Pro schematic or symbol, which has no layout; export the "
                    "whole project from EasyEDA Pro and name that .epro or .epro2 file");
    } else if (std::ranges::count(project.board.records, "COMPONENT", &ProRecord::kind) != 0) {
        throw Error("this EasyEDA Pro PCB keeps its footprints in its project; export the whole "
                    "project from EasyEDA Pro and name that .epro or .epro2 file");
    }
}

} // namespace pcbx::easyeda
