// The log in which Pro keeps its documents since version 3. A line is a JSON header, "||", a JSON
// body and "|". Of the lines with the same type and id the one with the highest ticket holds, or
// among equals that of the greatest client. An empty body is a deletion.
#pragma once

#include "pro/syntax/record.h"

#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::easyeda {

struct LogLine {
    std::string_view header;
    std::string_view body;
    std::string_view client; ///< The editor that wrote it.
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

struct LogDocument {
    std::string_view type;
    std::string_view uuid;
    JsonReader* json = nullptr;
    std::vector<LogLine> lines;

    [[nodiscard]] Replayed replay() const;
};

/// Parses only the lines that begin a document, as most of a log is schematics.
[[nodiscard]] std::vector<LogDocument> split_log(std::string_view text, JsonReader& json,
                                                 const Place& origin);

} // namespace pcbx::easyeda
