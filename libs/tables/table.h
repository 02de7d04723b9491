// A table that is ready for any file format, and the options of the writers of tables.
#pragma once

#include <pcbx/options.h>

#include <string>
#include <vector>

namespace pcbx::tables {

enum class Holds : bool {
    board_text, ///< Anything at all, which has to stay text.
    own_text,   ///< Numbers and fixed words, which need no quoting.
};

struct Column {
    std::string heading;
    Holds holds = Holds::board_text;
};

struct Table {
    std::vector<Column> columns;
    std::vector<std::vector<std::string>> rows;
};

inline constexpr Option preset_option{.name = "preset",
                                      .type = OptionType::choice,
                                      .help = "Follow an assembler's columns and conventions",
                                      .default_value = "none",
                                      .choices = "none,jlcpcb"};
inline constexpr Option side_option{.name = "side",
                                    .type = OptionType::choice,
                                    .help = "List the parts of this side",
                                    .default_value = "both",
                                    .choices = "front,back,both"};
inline constexpr Option guard_option{
    .name = "formula-guard",
    .help = "Put ' before text that a spreadsheet would run as a formula",
    .default_value = "true",
    .negations = "no-formula-guard"};

[[nodiscard]] inline bool is_for_jlcpcb(const Options& options) {
    return options.text(preset_option.name) == "jlcpcb";
}

} // namespace pcbx::tables
