// Fills in what a reader has left unset.
#pragma once

#include "subject.h"

#include <pcbx/board.h>

#include <string_view>

namespace pcbx::host {

/// `source_name` is what the reader `format` knew the design as.
void complete_metadata(Metadata& metadata, std::string_view format, const Subject& subject,
                       std::string_view source_name);
/// Gives the parts of a valid board their bounds, mounting and first pins.
void complete_parts(Board& board);

} // namespace pcbx::host
