// Pro's records that draw something, in a PCB or in a footprint.
#pragma once

#include "common/board_builder.h"
#include "pro/convert/text.h"
#include "pro/pro.h"

#include <array>

namespace pcbx::easyeda {

class ProShapes {
public:
    ProShapes(const ProProject& project, BoardBuilder& builder);

    /// Passes over records that draw nothing by themselves. A `given` net replaces the record's
    /// own.
    void read(const ProRecord& record, NetId given = no_net);
    [[nodiscard]] ProLettering& lettering() { return lettering_; }

private:
    void read_mask_rule(const ProRecord& rule);
    [[nodiscard]] NetId net_of(const ProRecord& record, NetId given);
    void line(const ProRecord& record, NetId given);
    void polyline(const ProRecord& record, NetId given);
    void fill(LayerId id, NetId net, JsonNode area);
    void via(const ProRecord& record, NetId given);
    void image(const ProRecord& record);
    void dimension(const ProRecord& record);

    BoardBuilder& builder_;
    ProLettering lettering_;
    /// The design rules' solder mask expansion for vias, in mil: front, then back.
    std::array<double, 2> via_expansion_{};
};

} // namespace pcbx::easyeda
