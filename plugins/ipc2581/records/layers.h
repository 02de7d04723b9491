// The Layer elements, which all steps share.
#pragma once

#include "records/names.h"
#include "syntax/xml_stream.h"

#include <pcbx/board.h>

#include <optional>
#include <string>
#include <vector>

namespace pcbx::ipc2581 {

struct LayerEntry {
    std::optional<LayerId> id; ///< Unset for a dielectric and for a drill layer.
    Side side = Side::none;
    bool drills = false;
    bool negative = false;
    std::string from; ///< The copper that its holes span.
    std::string to;
};

struct LayerTable {
    void read(Element layer);
    [[nodiscard]] std::optional<LayerId> copper_named(std::string_view name) const;

    std::vector<Layer> layers;
    NameTable<LayerEntry> entries;
};

} // namespace pcbx::ipc2581
