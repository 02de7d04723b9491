// EasyEDA Pro: both containers are loaded into one ProProject, which is then converted.
#pragma once

#include "pro/syntax/record.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/json_reader.h>

#include <deque>
#include <optional>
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
    std::optional<JsonNode> attributes;
};

/// One PCB and what it refers to. The archive or file that it came from must outlive it.
struct ProProject {
    ProDocument board;
    bool is_footprint = false; ///< `board` is a footprint on its own.
    std::unordered_map<std::string_view, ProDocument> footprints; ///< By uuid.
    std::unordered_map<std::string_view, ProDevice> devices;      ///< By uuid.
    /// FONT records: the glyphs of whole texts, as the editor last drew them.
    std::vector<ProRecord> lettering;

    /// Decodes a file and keeps it, with a reader for its JSON.
    std::pair<std::string_view, JsonReader&> open(std::string_view bytes, const std::string& member,
                                                  Context& context) {
        const Place origin{.member = member};
        const std::string_view text = texts.emplace_back(bytes, context, origin).view();
        return {text, readers.emplace_back(text, context.limits(), origin)};
    }
    std::deque<DecodedText> texts;
    std::deque<JsonReader> readers;
    std::deque<std::string> names; ///< For ids that are in no file's text.
};

/// `folder` is where project.json is: empty, or ending in a slash.
void load_epro(Archive& archive, const std::string& folder, ProProject& project, Context& context);
/// One document of an .epro, on its own.
void load_epcb(std::string_view bytes, ProProject& project, Context& context);
/// The log in an .epro2.
void load_epru(std::string_view bytes, const std::string& member, ProProject& project,
               Context& context);

[[nodiscard]] Board convert(const ProProject& project, Context& context);

} // namespace pcbx::easyeda
