#include "pro/records/documents.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <map>
#include <utility>

namespace pcbx::easyeda {

std::vector<EproDocument> parse_documents(std::string_view bytes, const Place& origin,
                                          ProProject& project, Context& context) {
    const auto [text, json] = project.open(bytes, origin, context);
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

void take_footprint(std::vector<EproDocument> documents, std::string_view uuid, std::string title,
                    ProProject& project) {
    if (!documents.empty()) {
        project.footprints[uuid] = {std::move(title), std::move(documents.back().content.records)};
    }
}

void load_symbol(const ProFile& file, std::string_view uuid, ProProject& project,
                 Context& context) {
    try {
        const auto documents = parse_documents(file.bytes, file.origin, project, context);
        if (!documents.empty()) {
            project.pin_names[uuid] = pin_names_of(documents.back().content.records);
        }
    } catch (const Error& error) {
        context.note_as("unread-symbol",
                        "a symbol's pin names are not used: " + error.diagnostic().cause,
                        error.diagnostic().place);
    }
}

std::vector<Field> pin_names_of(std::span<const ProRecord> symbol) {
    std::map<std::string_view, Field> pins;
    for (const ProRecord& record : symbol) {
        const std::string_view key = record.kind == "ATTR" ? record.word({3, "key"}) : "";
        if (key == "NUMBER" || key == "Pin Number") {
            pins[record.word({2, "parentId"})].name = record.text({4, "value"});
        } else if (key == "NAME" || key == "Pin Name") {
            pins[record.word({2, "parentId"})].value = record.text({4, "value"});
        }
    }
    std::vector<Field> named;
    for (auto& [id, pin] : pins) {
        if (!pin.name.empty() && !pin.value.empty() && pin.value != pin.name) {
            named.push_back(std::move(pin));
        }
    }
    return named;
}

std::vector<Field> attributes_in(const std::optional<JsonNode>& object) {
    std::vector<Field> attributes;
    if (object && object->is_object()) {
        for (const auto& [name, value] : object->members()) {
            if (!value.is_null()) {
                attributes.push_back({std::string(name), text_of(value)});
            }
        }
    }
    return attributes;
}

} // namespace pcbx::easyeda
