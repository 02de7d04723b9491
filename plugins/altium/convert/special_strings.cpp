#include "convert/special_strings.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <optional>

namespace pcbx::altium {
namespace {

/// A formula joins terms with '+'. A term is a 'literal', a name, or a "name with spaces".
/// Nothing if it is anything else, or if a name is unknown.
template <typename LookUp>
std::optional<std::string> evaluated(std::string_view formula, const LookUp& value_of) {
    std::string result;
    for (;;) {
        formula = trimmed(formula);
        const char quote =
            formula.starts_with('"') || formula.starts_with('\'') ? formula[0] : '\0';
        const std::size_t end = quote != '\0' ? formula.find(quote, 1) : formula.find('+');
        if (quote != '\0' && end == std::string_view::npos) {
            return std::nullopt;
        }
        const std::string_view term =
            quote != '\0' ? formula.substr(1, end - 1) : trimmed(formula.substr(0, end));
        if (quote == '\'') {
            result += term;
        } else if (const std::string* value = value_of(term)) {
            result += *value;
        } else {
            return std::nullopt;
        }
        formula = end == std::string_view::npos
                      ? ""
                      : trimmed(formula.substr(end + (quote != '\0' ? 1 : 0)));
        if (!formula.starts_with('+')) {
            return formula.empty() ? std::optional(result) : std::nullopt;
        }
        formula.remove_prefix(1);
    }
}

} // namespace

Variables document_variables(std::string_view file_name, const std::string& date) {
    const std::string name = to_utf8(file_name_of(file_name));
    return {{"pcb_file_name", name},
            {"pcb_file_name_no_path", name},
            {"pcb_date", date},
            {"print_date", date},
            {"print_time", ""}};
}

Variables part_variables(const Part& part) {
    Variables variables{
        {"designator", part.reference}, {"comment", part.value}, {"pattern", part.footprint}};
    for (const Field& field : part.fields) {
        variables.emplace(lower_case(field.name), field.value);
    }
    return variables;
}

bool may_be_special(std::string_view text) {
    return text.starts_with('.') || text.starts_with('=') ||
           text.find("'.") != std::string_view::npos;
}

std::string expanded(std::string_view text, const Variables& own, const Variables& shared,
                     Context& context) {
    const auto value_of = [&](std::string_view name) -> const std::string* {
        for (const Variables* variables : {&own, &shared}) {
            if (const auto found = variables->find(lower_case(name)); found != variables->end()) {
                context.charge_geometry(found->second.size());
                return &found->second;
            }
        }
        return nullptr;
    };
    // The schematic writes "=Value" where the board writes ".Value".
    if (text.starts_with('.') || text.starts_with('=')) {
        if (const std::string* value = value_of(text.substr(1))) {
            return *value;
        }
    }
    if (text.starts_with('=')) {
        if (std::optional<std::string> value = evaluated(text.substr(1), value_of)) {
            return std::move(*value);
        }
    }
    std::string result;
    for (;;) {
        const std::size_t open = text.find("'.");
        const std::size_t close = open == std::string_view::npos ? open : text.find('\'', open + 1);
        if (close == std::string_view::npos) {
            return result.append(text);
        }
        if (const std::string* value = value_of(text.substr(open + 2, close - open - 2))) {
            result.append(text.substr(0, open)).append(*value);
        } else {
            result.append(text.substr(0, close + 1));
        }
        text.remove_prefix(close + 1);
    }
}

} // namespace pcbx::altium
