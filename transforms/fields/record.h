// What a side file says, whatever its format.
#pragma once

#include <pcbx/board.h>

#include <string>
#include <vector>

namespace pcbx::fields {

struct Record {
    std::vector<std::string> references;
    std::string id;    ///< Tells apart parts of one reference, if the side file is a board.
    std::string value; ///< Empty if the file gives none.
    std::vector<Field> fields;
    bool fitted = true;
    bool in_bom = true;
};

} // namespace pcbx::fields
