// Pro's records that draw something, in a PCB or in a footprint.
#pragma once

#include "board_builder.h"
#include "pro.h"
#include "pro_text.h"

#include <array>

namespace pcbx::easyeda {

class ProShapes {
public:
    ProShapes(const ProProject& project, BoardBuilder& builder);

    /// Passes over records that draw nothing by themselves. `net` replaces the record's own.
    void read(const ProRecord& record, NetId net = no_net);
    [[nodiscard]] ProLettering& lettering() { return lettering_; }

private:
    void read_mask_rule(const ProRecord& rule);
    [[nodiscard]] NetId net_of(const ProRecord& record);
    void line(const ProRecord& record);
    void polyline(const ProRecord& record);
    void fill(LayerId id, NetId net, JsonNode area);
    void via(const ProRecord& record);
    void image(const ProRecord& record);
    void dimension(const ProRecord& record);

    BoardBuilder& builder_;
    ProLettering lettering_;
    NetId given_net_ = no_net;
    /// The design rules' solder mask expansion for vias, in mil: front, then back.
    std::array<double, 2> via_expansion_{};
};

} // namespace pcbx::easyeda
