// EasyEDA Pro: every container is loaded into one ProProject, which is then converted.
#pragma once

#include "pro/syntax/record.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/files.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/json_reader.h>

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pcbx::easyeda {

struct ProDocument {
    std::string title;
    std::vector<ProRecord> records;
};

/// A library part: a footprint and the attributes that its components start with.
struct ProDevice {
    std::string_view title;
    std::vector<Field> attributes;
};

struct ProVariant {
    std::string name;
    std::string description;
    /// The attributes that it sets, by the Unique ID of their component. Later ones hold.
    std::unordered_map<std::string, std::vector<Field>> attributes;
    bool complete = true; ///< Whether each of its changes could be traced to a component.
};

/// One PCB and what it refers to. The archive or file that it came from must outlive it.
struct ProProject {
    ProDocument board;
    bool is_footprint = false; ///< `board` is a footprint on its own.
    std::unordered_map<std::string_view, ProDocument> footprints; ///< By uuid.
    std::unordered_map<std::string_view, ProDevice> devices;      ///< By uuid.
    /// By the symbol's uuid, if the run needs details. Each is a pin's number and its name.
    std::unordered_map<std::string_view, std::vector<Field>> pin_names;
    std::vector<ProVariant> variants;
    /// FONT records: the glyphs of whole texts, as the editor last drew them.
    std::vector<ProRecord> lettering;

    /// Decodes a file and keeps it, with a reader for its JSON.
    std::pair<std::string_view, JsonReader&> open(std::string_view bytes, const Place& origin,
                                                  Context& context) {
        const std::string_view text = texts.emplace_back(bytes, context, origin).view();
        return {text, readers.emplace_back(text, context.limits(), origin)};
    }
    std::deque<DecodedText> texts;
    std::deque<JsonReader> readers;
    std::deque<std::string> names; ///< For ids and files that are in no file's text.
};

/// An .epro, packed or not. `pcb` is the uuid of the PCB to read, if the user has named its file.
void load_epro(Files& files, std::string_view pcb, ProProject& project, Context& context);
/// One document of an .epro, on its own.
void load_epcb(std::string_view bytes, ProProject& project, Context& context);
/// The editor's database.
void load_eprj(std::string_view bytes, ProProject& project, Context& context);

struct ProFile {
    std::string_view bytes;
    Place origin;
};
/// The log in an .epro2, or some of those in an .eprj3 folder.
void load_logs(std::span<const ProFile> files, ProProject& project, Context& context);
/// `pcb` is the name of the PCB's file among them, if the user has named that.
void load_eprj3(Files& files, std::string pcb, ProProject& project, Context& context);

[[nodiscard]] Board convert(const ProProject& project, Context& context);

} // namespace pcbx::easyeda
