// The bill of materials, and the manufacturers' numbers of its items.
#pragma once

#include "records/names.h"
#include "syntax/xml_stream.h"

#include <pcbx/board.h>

#include <cstddef>
#include <string>
#include <vector>

namespace pcbx::ipc2581 {

struct BomItem {
    std::string number; ///< By which the approved vendors' list knows it.
    bool is_bought = true;
    std::vector<Field> fields;
};

struct BomEntry {
    std::size_t item = 0;
    std::string footprint;
    bool fitted = true;
};

struct BillOfMaterials {
    /// Takes a BomItem, an AvlItem or an Enterprise.
    void read(Element record);
    /// The item's own, then its manufacturer and that one's number.
    [[nodiscard]] std::vector<Field> fields_of(const BomItem& item) const;

    std::vector<BomItem> items;
    NameTable<BomEntry> entries; ///< By reference.

private:
    void read_item(Element record);

    NameTable<Field> approved_; ///< An enterprise and its number, by the item's number.
    NameTable<std::string> enterprises_;
};

} // namespace pcbx::ipc2581
