// Names as users know them, and tables of them.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace pcbx::ipc2581 {

/// Without the prefix by which some releases of KiCad keep the kinds of name apart.
[[nodiscard]] constexpr std::string_view shown_name(std::string_view name) {
    for (const std::string_view prefix :
         {"CMP:", "LAYER:", "PKG:", "KI:", "REF:", "NET:", "PIN:", "BOARD:"}) {
        if (name.starts_with(prefix)) {
            return name.substr(prefix.size());
        }
    }
    return name;
}

struct NameHash : std::hash<std::string_view> {
    using is_transparent = void;
};

/// Its values stay where they are.
template <typename Value>
using NameTable = std::unordered_map<std::string, Value, NameHash, std::equal_to<>>;

template <typename Value>
[[nodiscard]] const Value* entry_of(const NameTable<Value>& table, std::string_view name) {
    const auto found = table.find(name);
    return found != table.end() ? &found->second : nullptr;
}

} // namespace pcbx::ipc2581
