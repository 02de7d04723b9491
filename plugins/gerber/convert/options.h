// The reader's options.
#pragma once

#include <pcbx/options.h>
#include <pcbx/support/shared_options.h>

namespace pcbx::gerber {

inline constexpr Option layer_map_option{
    .name = "layer-map",
    .type = OptionType::list,
    .help = "What the files of a Gerber set are, such as '*.GM1=outline,top.gbr=front-copper'",
    .value_name = "FILE=ROLE,..."};
inline constexpr Option placement_option{
    .name = "placement-file",
    .type = OptionType::file,
    .help = "The pick-and-place file that gives a Gerber set its parts",
    .value_name = "FILE"};

} // namespace pcbx::gerber
