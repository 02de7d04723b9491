// Loads an .epro: project.json and a file for each document.
#include "common/choice.h"
#include "pro/pro.h"
#include "pro/records/documents.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

std::vector<EproDocument> documents_in(Files& files, const std::string& member, ProProject& project,
                                       Context& context) {
    return parse_documents(files.read(member), files.place_of(member), project, context);
}

/// Before version 2.2, pours and glyphs have files of their own, each named "<PCB>_<pour>" in
/// Base64.
void load_caches(Files& files, std::string_view pcb, ProProject& project, Context& context) {
    std::vector<std::string> members = files.names_in("POUR");
    std::ranges::move(files.names_in("FONT"), std::back_inserter(members));
    for (const std::string& member : members) {
        const std::string_view name = project.names.emplace_back(from_base64(file_name_of(member)));
        if (!name.starts_with(std::string(pcb) + "_")) {
            continue;
        }
        for (auto& document : documents_in(files, member, project, context)) {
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

void load_library(Files& files, JsonNode index, ProProject& project, Context& context) {
    for (const auto& [uuid, device] : entries_of(index, "devices")) {
        project.devices[uuid] = {device.text_or("title", ""),
                                 attributes_in(device.find("attributes"))};
    }
    for (const auto& [uuid, entry] : entries_of(index, "footprints")) {
        if (const auto member = "FOOTPRINT/" + std::string(uuid) + ".efoo";
            files.contains(member)) {
            take_footprint(documents_in(files, member, project, context), uuid, title_of(entry),
                           project);
        }
    }
    if (includes(context.needed(), Content::details)) {
        for (const std::string& member : files.names_in("SYMBOL")) {
            if (member.ends_with(".esym")) {
                load_symbol({files.read(member), files.place_of(member)},
                            project.names.emplace_back(stem_of(member)), project, context);
            }
        }
    }
}

} // namespace

void load_epro(Files& files, std::string_view pcb, ProProject& project, Context& context) {
    const JsonNode index =
        project.open(files.read("project.json"), files.place_of("project.json"), context)
            .second.parse();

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
    const auto named = std::ranges::find(pcbs, pcb, &std::pair<std::string_view, JsonNode>::first);
    if (!pcb.empty() && named == pcbs.end()) {
        throw Error("the project.json in the folder above does not list this PCB");
    }
    const auto& [uuid, entry] =
        pcb.empty() ? pcbs[choose_board(std::move(names), context)] : *named;

    load_library(files, index, project, context);
    const std::string member = "PCB/" + std::string(uuid) + ".epcb";
    auto documents = documents_in(files, member, project, context);
    if (!take_pcb(documents, project)) {
        throw Error("the file holds no PCB", files.place_of(member));
    }
    load_caches(files, uuid, project, context);

    // A project's only PCB is usually still called PCB1.
    const auto settings = pcbs.size() == 1 ? index.find("config") : std::nullopt;
    project.board.title = settings ? title_of(*settings) : title_of(entry);
}

void load_epcb(std::string_view bytes, ProProject& project, Context& context) {
    auto documents = parse_documents(bytes, {}, project, context);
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
