// From a document's records to the board model.
#pragma once

#include "convert/project.h"
#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <string_view>

namespace pcbx::altium {

[[nodiscard]] Board to_board(Document document, const Project& project, std::string_view file_name,
                             Context& context);

} // namespace pcbx::altium
