// The file versions at which the format changed in a way that the file itself does not show.
#pragma once

namespace pcbx::kicad::version {

inline constexpr double fixed_layer_names = 20200922;
inline constexpr double braced_overbars = 20210606;
inline constexpr double kicad_7 = 20211226;
inline constexpr double text_box_border_flag = 20230825;
inline constexpr double kicad_8 = 20230410;
inline constexpr double kicad_10 = 20250210;
inline constexpr double newest_known = 20260206;
inline constexpr double all_in_footprint_frame = 20260616;

} // namespace pcbx::kicad::version
