// A part's reference, value and fields as KiCad shows them, in each variant.
#pragma once

#include "convert/scope.h"
#include "records/footprint.h"

namespace pcbx::kicad {

/// For the texts of the piece's last part. `variant` is null for the default one.
[[nodiscard]] Variables::Owner owner_in(const Variant* variant, const FootprintRecord& record,
                                        const Piece& piece);

/// Resolves the variables of the piece's last part, and adds what each variant makes of it. A
/// variant also changes the fields that refer to what it changes, or to its name.
void resolve_fields(const FootprintRecord& record, Piece& piece);

} // namespace pcbx::kicad
