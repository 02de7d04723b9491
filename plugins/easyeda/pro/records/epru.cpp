// Loads the logs of an .epro2 or of an .eprj3 folder.
#include "common/choice.h"
#include "pro/pro.h"
#include "pro/records/documents.h"
#include "pro/records/variants.h"
#include "pro/syntax/log.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <iterator>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

void load_library_document(const LogDocument& document, ProProject& project, Context& context) {
    if (document.type == "FOOTPRINT") {
        Replayed footprint = document.replay();
        project.footprints[document.uuid] = {std::string(footprint.about("title")),
                                             std::move(footprint.records)};
    } else if (document.type == "DEVICE") {
        if (const Replayed device = document.replay(); device.meta) {
            project.devices[document.uuid] = {device.about("title"),
                                              attributes_in(device.meta->find("attributes"))};
        }
    } else if (document.type == "SYMBOL" && includes(context.needed(), Content::details)) {
        project.pin_names[document.uuid] = pin_names_of(document.replay().records);
    } else if (document.type == "FONT") {
        std::ranges::move(document.replay().records, std::back_inserter(project.lettering));
    }
}

} // namespace

void load_logs(std::span<const ProFile> files, ProProject& project, Context& context) {
    std::vector<LogDocument> documents;
    for (const ProFile& file : files) {
        const auto [text, json] = project.open(file.bytes, file.origin, context);
        std::ranges::move(split_log(text, json, file.origin), std::back_inserter(documents));
    }
    std::vector<Replayed> pcbs;
    std::unordered_map<std::string_view, std::string_view> board_titles;
    for (const LogDocument& document : documents) {
        if (document.type == "PCB") {
            if (Replayed pcb = document.replay(); !pcb.deleted) {
                pcbs.push_back(std::move(pcb));
            }
        } else if (document.type == "BOARD") {
            board_titles[document.uuid] = document.replay().about("title");
        } else {
            load_library_document(document, project, context);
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
    project.variants = variants_of(pcb.about("board"), documents, context);
}

void load_eprj3(Files& files, std::string pcb, ProProject& project, Context& context) {
    std::vector<std::string> pcbs = files.names_in("pcb");
    std::erase_if(pcbs, [](const std::string& name) { return !name.ends_with(".epcb2"); });
    if (pcb.empty()) {
        std::vector<BoardName> names;
        names.reserve(pcbs.size());
        for (const std::string& name : pcbs) {
            names.push_back({std::string(stem_of(name))});
        }
        pcb = pcbs[choose_board(std::move(names), context)];
    }
    // A PCB's file holds all its libraries. Only variants need the schematics, which come first so
    // that their copies of a device give way.
    std::vector<ProFile> logs;
    const auto is_variant = [](const std::string& name) { return name.ends_with(".evar"); };
    if (std::ranges::any_of(files.names(), is_variant)) {
        for (const std::string& name : files.names()) {
            if (is_variant(name) || name.ends_with(".esch2") || name.ends_with(".ecfg")) {
                logs.push_back({files.read(name), files.place_of(name)});
            }
        }
    }
    logs.push_back({files.read(pcb), files.place_of(pcb)});
    load_logs(logs, project, context);
    project.board.title = pcbs.size() > 1 ? stem_of(pcb) : "";
}

} // namespace pcbx::easyeda
