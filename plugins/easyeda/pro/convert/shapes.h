// Pro's records that draw something, in a PCB or in a footprint.
#pragma once

#include "common/board_builder.h"
#include "pro/convert/text.h"
#include "pro/pro.h"

#include <array>
#include <bitset>
#include <vector>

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
    void stroke(const std::vector<PathPiece>& pieces, double width, LayerId id, NetId net);
    void region(const ProRecord& record);
    void line(const ProRecord& record, NetId given);
    void polyline(const ProRecord& record, NetId given);
    void fill(LayerId id, NetId net, JsonNode area);
    void via(const ProRecord& record, NetId given);
    void image(const ProRecord& record);
    void dimension(const ProRecord& record);

    BoardBuilder& builder_;
    ProLettering lettering_;
    std::bitset<layer::count> planes_;
    /// The design rules' solder mask expansion for vias, in mil: front, then back.
    std::array<double, 2> via_expansion_{};
};

} // namespace pcbx::easyeda
