// The documents of an .epro or .eprj, which have one JSON array on a line, and what the logs of
// later versions share with them.
#pragma once

#include "pro/pro.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::easyeda {

struct EproDocument {
    std::string_view type;
    std::string_view uuid;
    ProDocument content;
};

/// A file may hold several: a PCB's comes after those of the footprints that were edited in it.
std::vector<EproDocument> parse_documents(std::string_view bytes, const Place& origin,
                                          ProProject& project, Context& context);
/// Takes the PCB and the footprints beside it. Returns whether there was a PCB.
bool take_pcb(std::vector<EproDocument>& documents, ProProject& project);
void take_footprint(std::vector<EproDocument> documents, std::string_view uuid, std::string title,
                    ProProject& project);
/// A symbol that cannot be read gives a note, as the board is whole without it.
void load_symbol(const ProFile& file, std::string_view uuid, ProProject& project, Context& context);

/// Each pin's number and name, if that says more than the number.
[[nodiscard]] std::vector<Field> pin_names_of(std::span<const ProRecord> symbol);
/// The members of an object as text, but for those that are null.
[[nodiscard]] std::vector<Field> attributes_in(const std::optional<JsonNode>& object);
/// It stops at the first character that is no digit of Base64.
[[nodiscard]] std::string from_base64(std::string_view text);

} // namespace pcbx::easyeda
