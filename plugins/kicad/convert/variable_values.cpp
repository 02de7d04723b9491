#include "convert/variable_values.h"

#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/json_reader.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <set>

namespace pcbx::kicad {
namespace {

/// For names such as NET_NAME(2).
std::optional<std::string> pad_variable(std::string_view name, const Variables::Owner& owner) {
    const std::size_t open = name.find('(');
    if (open == std::string_view::npos || !name.ends_with(')')) {
        return std::nullopt;
    }
    const std::string_view function = name.substr(0, open);
    const std::string_view number = name.substr(open + 1, name.size() - open - 2);
    if (function == "PIN_NAME") {
        const auto pad = std::ranges::find(owner.pads, number,
                                           [](const PadRecord& it) { return it.number.raw; });
        return pad != owner.pads.end() ? std::optional(pad->function.text()) : std::nullopt;
    }
    const auto pad = std::ranges::find(owner.part->pads, number, &Pad::number);
    if (pad == owner.part->pads.end() || (function != "NET_NAME" && function != "SHORT_NET_NAME")) {
        return std::nullopt;
    }
    const std::string net = owner.net_name(pad->net);
    return function == "NET_NAME" ? net : net.substr(net.rfind('/') + 1);
}

std::vector<Field> project_variables(Source& source, Context& context) {
    std::vector<Field> variables;
    const std::string_view board = source.name();
    const Place place{.file = std::string(board.substr(0, board.rfind('.'))) + ".kicad_pro"};
    try {
        if (const auto bytes = source.sibling(".kicad_pro")) {
            const DecodedText text(*bytes, context, place);
            JsonReader reader(text.view(), context.limits(), place);
            if (const auto listed = reader.parse().find("text_variables")) {
                for (const auto& [name, value] : listed->members()) {
                    variables.push_back({std::string(name), std::string(value.text())});
                }
            }
        }
    } catch (const Error& error) {
        context.warn_as("unread-project",
                        "the project's text variables are not used: " + error.diagnostic().cause,
                        error.diagnostic().place);
    }
    return variables;
}

} // namespace

std::optional<std::string> part_variable(std::string_view name, const Variables::Owner& owner) {
    const Part& part = *owner.part;
    const PartChange none;
    const PartChange& change = owner.change != nullptr ? *owner.change : none;
    switch (key_of(name)) {
    case "REFERENCE"_key:
    case "Reference"_key: return part.reference;
    case "VALUE"_key:
    case "Value"_key: return change.value.value_or(part.value);
    case "FOOTPRINT_NAME"_key: return part.footprint;
    case "FOOTPRINT_LIBRARY"_key: return part.library;
    case "FOOTPRINT"_key:
    case "Footprint"_key: return part.library + (part.library.empty() ? "" : ":") + part.footprint;
    default: break;
    }
    for (const std::vector<Field>* fields : {&change.fields, &part.fields}) {
        if (const std::string* field = find_field(*fields, name)) {
            return *field;
        }
    }
    if (name == "DNP") {
        return change.fitted.value_or(part.fitted) ? "" : "DNP";
    }
    return pad_variable(name, owner);
}

std::map<std::string, std::string, std::less<>>
variables_of_board(const Header& header, Source& source, Context& context) {
    std::map<std::string, std::string, std::less<>> table;
    for (Field& variable : project_variables(source, context)) {
        table[variable.name] = std::move(variable.value);
    }
    // The board's copy of a project variable outranks the title block, but may be out of date.
    std::set<std::string_view> copied;
    for (const Field& variable : header.properties) {
        table.try_emplace(variable.name, variable.value);
        copied.insert(variable.name);
    }
    for (const auto& [name, text] : header.title_block) {
        // A revision such as "v${REVISION}" means the project's variable.
        const std::string own_name = "${" + name + "}";
        const auto [entry, is_new] = table.try_emplace(name, text);
        if (!is_new && !copied.contains(name) && !text.empty()) {
            context.charge_geometry(text.size() / own_name.size() * entry->second.size());
            entry->second = replaced(text, own_name, entry->second);
        }
    }
    for (const char* name : {"TITLE", "ISSUE_DATE", "REVISION", "COMPANY"}) {
        table.try_emplace(name);
    }
    for (char digit = '1'; digit <= '9'; ++digit) {
        table.try_emplace(std::string("COMMENT") + digit);
    }
    const std::string file = to_utf8(file_name_of(source.name()));
    table.try_emplace("FILENAME", file);
    table.try_emplace("PROJECTNAME", stem_of(file));
    // Today's date would make the same board give other bytes tomorrow.
    if (!table["ISSUE_DATE"].empty()) {
        table.try_emplace("CURRENT_DATE", table["ISSUE_DATE"]);
    }
    return table;
}

} // namespace pcbx::kicad
