// The flags that belong to no plugin.
#pragma once

#include <pcbx/options.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::cli {

struct FlagGroup {
    std::string_view topic; ///< For --help.
    std::string_view title;
    std::span<const Option> options; ///< An alias here is the flag's single letter.
};

[[nodiscard]] std::span<const FlagGroup> own_flags();
/// By name or negation. Null if there is none.
[[nodiscard]] const Option* find_own_flag(std::string_view spelling);
/// Their names and negations.
[[nodiscard]] std::vector<std::string> own_flag_names();

/// The items of one of a plugin's comma-separated lists.
[[nodiscard]] std::vector<std::string> items_of(std::string_view list);
/// Name, aliases and negations.
[[nodiscard]] std::vector<std::string> spellings_of(const Option& option);

} // namespace pcbx::cli
