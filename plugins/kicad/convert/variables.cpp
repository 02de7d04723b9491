#include "convert/variables.h"

#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/json_reader.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::kicad {
namespace {

constexpr std::size_t max_variable_depth = 10;
constexpr std::size_t max_variable_name = 256;

std::optional<std::string> pad_variable(std::string_view name, const Variables::Owner& owner) {
    const bool shortened = name.starts_with("SHORT_");
    name.remove_prefix(shortened ? 6 : 0);
    constexpr std::string_view function = "NET_NAME(";
    if (!name.starts_with(function) || !name.ends_with(')') || !owner.net_name) {
        return std::nullopt;
    }
    const std::string_view number = name.substr(function.size(), name.size() - function.size() - 1);
    const auto pad = std::ranges::find(owner.part->pads, number, &Pad::number);
    if (pad == owner.part->pads.end()) {
        return std::nullopt;
    }
    const std::string net = owner.net_name(pad->net);
    return shortened ? net.substr(net.rfind('/') + 1) : net;
}

std::optional<std::string> part_variable(std::string_view name, const Variables::Owner& owner) {
    const Part& part = *owner.part;
    switch (key_of(name)) {
    case "REFERENCE"_key:
    case "Reference"_key: return part.reference;
    case "VALUE"_key:
    case "Value"_key: return part.value;
    case "FOOTPRINT_NAME"_key: return part.footprint;
    case "FOOTPRINT_LIBRARY"_key: return part.library;
    case "FOOTPRINT"_key:
    case "Footprint"_key: return part.library + (part.library.empty() ? "" : ":") + part.footprint;
    case "DNP"_key:
        if (find_field(part.fields, name) == nullptr) {
            return part.fitted ? "" : "DNP";
        }
        break;
    default: break;
    }
    if (const std::string* field = find_field(part.fields, name)) {
        return *field;
    }
    return pad_variable(name, owner);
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

Variables::Variables(const Header& header, Source& source, Context& context,
                     const std::vector<Part>* parts)
    : header_(&header), source_(&source), context_(&context), knows_parts_(parts != nullptr) {
    for (std::size_t i = 0; knows_parts_ && i < parts->size(); ++i) {
        const Part& part = (*parts)[i];
        parts_.emplace(part.id, &part);
        parts_.emplace(part.reference, &part);
    }
}

std::string Variables::expand(std::string text, const Owner& owner) const {
    if (text.find("${") == std::string::npos) {
        return text;
    }
    std::string result;
    std::vector<std::string_view> open_names;
    append_expanded(text, owner, open_names, result);
    return result;
}

void Variables::append_expanded(std::string_view text, const Owner& owner,
                                std::vector<std::string_view>& open_names,
                                std::string& result) const {
    for (std::size_t start = text.find("${"); start != std::string_view::npos;
         start = text.find("${")) {
        result += text.substr(0, start);
        text.remove_prefix(start + 2);
        const std::size_t end = text.substr(0, max_variable_name).find('}');
        const std::string_view name = text.substr(0, end);
        Owner inner = owner;
        const bool expandable = end != std::string_view::npos &&
                                open_names.size() < max_variable_depth &&
                                std::ranges::find(open_names, name) == open_names.end();
        const auto value = expandable ? value_of(name, inner) : std::nullopt;
        if (!value) {
            result += "${";
            continue;
        }
        // Each further character may become a glyph, and even an empty value takes time.
        constexpr std::uint64_t bytes_per_character = 256;
        const std::size_t growth = value->size() - std::min(value->size(), name.size());
        context_->charge_geometry((growth + 1) * bytes_per_character);
        open_names.push_back(name);
        append_expanded(*value, inner, open_names, result);
        open_names.pop_back();
        text.remove_prefix(end + 1);
    }
    result += text;
}

std::optional<std::string> Variables::value_of(std::string_view name, Owner& owner) const {
    if (name == "LAYER" && !owner.layer.empty()) {
        return std::string(owner.layer);
    }
    const auto search_part = [&](std::string_view own_name) {
        constexpr std::uint64_t bytes_per_step = 2;
        context_->charge_geometry((owner.part->fields.size() + owner.part->pads.size()) *
                                  bytes_per_step);
        return part_variable(own_name, owner);
    };
    if (auto value = owner.part != nullptr ? search_part(name) : std::nullopt) {
        return value;
    }
    if (const auto found = board_variables().find(name); found != board_variables().end()) {
        return found->second;
    }
    if (const std::size_t colon = name.find(':'); colon != std::string_view::npos) {
        lacked_parts_ = !knows_parts_;
        if (const auto other = parts_.find(name.substr(0, colon)); other != parts_.end()) {
            owner = {.part = other->second, .layer = owner.layer};
            return search_part(name.substr(colon + 1));
        }
    }
    return std::nullopt;
}

const Variables::Table& Variables::board_variables() const {
    std::call_once(loaded_, [this] {
        const std::string file = to_utf8(file_name_of(source_->name()));
        Table& table = board_variables_;
        table = {{"FILENAME", file}, {"PROJECTNAME", std::string(stem_of(file))},
                 {"TITLE", ""},      {"ISSUE_DATE", ""},
                 {"REVISION", ""},   {"COMPANY", ""}};
        for (char digit = '1'; digit <= '9'; ++digit) {
            table[std::string("COMMENT") + digit] = "";
        }
        for (const auto& list :
             {header_->title_block, header_->properties, project_variables(*source_, *context_)}) {
            for (const Field& variable : list) {
                table[variable.name] = variable.value;
            }
        }
        // Today's date would make the same board give other bytes tomorrow.
        if (!table["ISSUE_DATE"].empty()) {
            table.try_emplace("CURRENT_DATE", table["ISSUE_DATE"]);
        }
    });
    return board_variables_;
}

} // namespace pcbx::kicad
