#include "convert/netlist.h"

#include <pcbx/support/building.h>

#include <boost/unordered/unordered_flat_map.hpp>

#include <string_view>
#include <utility>

namespace pcbx::geda {

void apply_netlist(const std::vector<NetRecord>& nets, Board& board) {
    using Pin = std::pair<std::string_view, std::string_view>; // Reference and number.
    boost::unordered_flat_map<Pin, NetId> by_pin;
    NetTable table(board.nets);
    for (const NetRecord& net : nets) {
        const NetId id = table.id_of(net.name);
        for (const std::string_view connection : net.connections) {
            // Either half may have a hyphen of its own, and U1a is a gate of U1.
            for (const std::size_t hyphen : {connection.find('-'), connection.rfind('-')}) {
                if (hyphen == std::string_view::npos) {
                    break;
                }
                const std::string_view gate = connection.substr(0, hyphen);
                const std::string_view package =
                    gate.substr(0, gate.find_last_not_of("abcdefghijklmnopqrstuvwxyz") + 1);
                by_pin.insert_or_assign(Pin(gate, connection.substr(hyphen + 1)), id);
                by_pin.emplace(Pin(package, connection.substr(hyphen + 1)), id);
            }
        }
    }
    for (Part& part : board.parts) {
        if (part.reference.empty()) {
            continue;
        }
        for (Pad& pad : part.pads) {
            if (const auto pin = by_pin.find(Pin(part.reference, pad.number));
                pin != by_pin.end() && !pad.lands.empty()) {
                pad.net = pin->second;
            }
        }
    }
}

} // namespace pcbx::geda
