// What the writer and the reader of generic JSON agree on. Stored files depend on it.
#pragma once

#include <string_view>

namespace pcbx::generic_json {

inline constexpr int spec_version = 1;

/// A component's `attr` if it is not in the BOM.
inline constexpr std::string_view virtual_attribute = "Virtual";
/// The field, not empty, by which InteractiveHtmlBom marks a part that is not fitted.
inline constexpr std::string_view unfitted_field = "kicad_dnp";
/// "yes" or "no". Without this field, a part is placed if it is in the BOM.
inline constexpr std::string_view placement_field = "pcbx_in_placement";
/// "smd" or "tht". Without this field, the pads tell.
inline constexpr std::string_view mounting_field = "pcbx_mounting";

} // namespace pcbx::generic_json
