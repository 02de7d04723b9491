// For a reader whose text or warnings depend on the variant that the run will apply.
#pragma once

#include <pcbx/options.h>

namespace pcbx {

/// The flag of the variant transform, which is what applies it.
inline constexpr Option variant_option{.name = "variant",
                                       .type = OptionType::text,
                                       .help = "Build this assembly variant of the board",
                                       .value_name = "NAME",
                                       .aliases = "kicad-variant"};

} // namespace pcbx
