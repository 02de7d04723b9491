// What the targets start from: the samples, and the files that may lie beside them.
#pragma once

#include <string>
#include <vector>

namespace pcbx::fuzz {

using Seeds = std::vector<std::string>;

/// The KiCad sample with a few items of each kind.
[[nodiscard]] std::string small_kicad_board();

[[nodiscard]] Seeds kicad_seeds();
[[nodiscard]] Seeds eagle_seeds();
[[nodiscard]] Seeds eagle_binary_seeds();
[[nodiscard]] Seeds easyeda_standard_seeds();
[[nodiscard]] Seeds easyeda_epro_seeds();
[[nodiscard]] Seeds easyeda_epro2_seeds();
[[nodiscard]] Seeds easyeda_eprj_seeds();
[[nodiscard]] Seeds altium_ascii_seeds();
[[nodiscard]] Seeds altium_binary_seeds();
[[nodiscard]] Seeds geda_seeds();
[[nodiscard]] Seeds generic_json_seeds();
[[nodiscard]] Seeds board_json_seeds();
[[nodiscard]] Seeds odb_seeds();
[[nodiscard]] Seeds ipc2581_seeds();
[[nodiscard]] Seeds gerber_seeds();
[[nodiscard]] Seeds pours_seeds();
[[nodiscard]] Seeds fonts_seeds();
[[nodiscard]] Seeds archives_seeds();
[[nodiscard]] Seeds preset_seeds();
[[nodiscard]] Seeds probing_seeds();
[[nodiscard]] Seeds fields_seeds();
[[nodiscard]] Seeds settings_seeds();

} // namespace pcbx::fuzz
