#include "field_lookup.h"

#include <pcbx/support/generic_json.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <vector>

namespace pcbx::bom {
namespace {

using generic_json::unfitted_field;

constexpr std::string_view reference_field = "Reference";
constexpr std::array built_in_fields{value_field, footprint_field, reference_field, unfitted_field};

std::vector<std::string> field_names(const Board& board) {
    std::set<std::string_view> names(built_in_fields.begin(), built_in_fields.end());
    for (const Part& part : board.parts) {
        for (const Field& field : part.fields) {
            names.insert(field.name);
        }
    }
    return {names.begin(), names.end()};
}

} // namespace

FieldLookup::FieldLookup(const Board& board, std::span<const std::string> names, Context& context)
    : ignore_case_(context.options().flag("normalize-field-case")) {
    std::set<std::string_view> unknown(names.begin(), names.end());
    const auto strike = [&](std::string_view known) {
        std::erase_if(unknown, [&](std::string_view typed) { return same(typed, known); });
    };
    strike("");
    std::ranges::for_each(built_in_fields, strike);
    if (unknown.empty()) {
        return;
    }
    const std::vector<std::string> present = field_names(board);
    std::ranges::for_each(present, strike);
    for (const std::string_view typed : unknown) {
        const auto alike = std::ranges::find_if(
            present, [&](const std::string& name) { return equal_ignoring_case(typed, name); });
        if (alike == present.end()) {
            context.warn_as("unknown-field", fmt::format("no part has a field '{}'{}", typed,
                                                         suggestion(typed, present)));
        } else {
            context.warn_as(
                "unknown-field",
                fmt::format("no part has a field '{}', so '{}' is used", typed, *alike));
            in_other_case_.emplace_back(typed);
        }
    }
}

bool FieldLookup::same(std::string_view typed, std::string_view name) const {
    return typed == name || ((ignore_case_ || std::ranges::count(in_other_case_, typed) != 0) &&
                             equal_ignoring_case(typed, name));
}

std::string_view FieldLookup::text(const Part& part, std::string_view name) const {
    if (same(name, value_field)) {
        return part.value;
    }
    if (same(name, footprint_field)) {
        return part.footprint;
    }
    if (same(name, reference_field)) {
        return part.reference;
    }
    if (same(name, unfitted_field)) {
        return part.fitted ? "" : "DNP";
    }
    const auto found = std::ranges::find_if(part.fields, [&](const Field& field) {
        return !field.value.empty() && same(name, field.name);
    });
    return found == part.fields.end() ? std::string_view() : found->value;
}

} // namespace pcbx::bom
