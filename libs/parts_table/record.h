// What a side file says, whatever its format.
#pragma once

#include <pcbx/board.h>

#include <string>
#include <vector>

namespace pcbx::parts_table {

struct Record {
    std::vector<std::string> references;
    std::string id;    ///< Tells apart parts of one reference, if the side file is a board.
    std::string value; ///< Empty if the file gives none.
    std::vector<Field> fields;
    bool fitted = true;
    bool in_bom = true;
    /// The value comes from a column such as Comment, in which some tables have remarks instead.
    bool value_may_be_remark = false;
};

} // namespace pcbx::parts_table
