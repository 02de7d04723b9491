#include "pro/syntax/record.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::easyeda {

std::optional<JsonNode> ProValues::find(Slot slot) const {
    if (node.is_object() && !slot.name.empty()) {
        return node.find(slot.name);
    }
    const std::optional<JsonNode> array = node.is_object() ? key : node;
    if (!array || slot.index >= array->size() || (*array)[slot.index].is_null()) {
        return std::nullopt;
    }
    return (*array)[slot.index];
}

JsonNode ProValues::at(Slot slot) const {
    const auto value = find(slot);
    if (!value) {
        node.fail("the record has no " + std::string(slot.name.empty() ? "key" : slot.name));
    }
    return *value;
}

double ProValues::number(Slot slot) const {
    const JsonNode value = at(slot);
    const auto spelled = value.is_text() ? parse_number(value.text()) : std::nullopt;
    return spelled ? *spelled : value.number();
}

double ProValues::number_or(Slot slot, double fallback) const {
    return find(slot) ? number(slot) : fallback;
}

bool ProValues::flag(Slot slot, bool fallback) const {
    const auto value = find(slot);
    return value && value->is_boolean() ? value->boolean() : number_or(slot, fallback ? 1 : 0) != 0;
}

std::string_view ProValues::word(Slot slot) const {
    const auto value = find(slot);
    return value && value->is_text() ? value->text() : std::string_view();
}

std::string ProValues::text(Slot slot) const {
    const auto value = find(slot);
    return value ? text_of(*value) : "";
}

std::string text_of(JsonNode value) {
    if (value.is_number()) {
        return number_text(value.number());
    }
    return std::string(value.is_text() ? value.text() : "");
}

bool is_editor_state(std::string_view kind) {
    constexpr auto kinds = std::to_array<std::string_view>(
        {"CONNECT",   "ELE_PLACEHOLDER", "NET",          "RULE_SELECTOR", "PRIMITIVE",
         "PROP",      "LAYER_PHYS",      "ACTIVE_LAYER", "RULE_TEMPLATE", "PREFERENCE",
         "SILK_OPTS", "GROUP",           "REUSE_BLOCK",  "BOARD",         "ITEM_ORDER",
         "EQLEN_GRP", "PARTITION",       "D3_ATTRIBUTE", "BOSS",          "CREASE",
         "FPC_FILL"});
    return std::ranges::find(kinds, kind) != kinds.end() || kind.starts_with("PANELIZE") ||
           kind.starts_with("SHELL") || kind.starts_with("X_NET");
}

} // namespace pcbx::easyeda
