// Pro's COMPONENT: a footprint, a device and the records that name the component as their parent.
#pragma once

#include "common/board_builder.h"
#include "pro/convert/shapes.h"
#include "pro/pro.h"

#include <vector>

namespace pcbx::easyeda {

struct ProComponent {
    const ProRecord* record = nullptr;
    std::vector<const ProRecord*> attributes;
    std::vector<const ProRecord*> pad_nets;
    /// The nets of the footprint's other copper, such as thermal vias.
    std::vector<const ProRecord*> shape_nets;
    /// In board coordinates. Each has the component's id followed by that of the footprint's shape
    /// that it replaces, if there is one.
    std::vector<const ProRecord*> own_shapes;
};

void place_component(const ProComponent& component, const ProProject& project, ProShapes& shapes,
                     BoardBuilder& builder);

} // namespace pcbx::easyeda
