// Flags that several plugins take. A plugin lists one among its own options.
#pragma once

#include <pcbx/options.h>

namespace pcbx {

/// For a reader whose input may hold several boards.
inline constexpr Option board_option{.name = "board",
                                     .type = OptionType::text,
                                     .help = "Which board to read from a file that holds several",
                                     .value_name = "NAME"};

/// The variant transform applies it. A reader takes it if its text or warnings depend on it.
inline constexpr Option variant_option{.name = "variant",
                                       .type = OptionType::text,
                                       .help = "Build this assembly variant of the board",
                                       .value_name = "NAME",
                                       .aliases = "kicad-variant"};

} // namespace pcbx
