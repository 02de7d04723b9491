#include "convert/special_strings.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

namespace pcbx::altium {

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
