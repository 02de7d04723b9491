// eda/data: the nets, the features that make each, and the packages.
#pragma once

#include "exchange/contour.h"
#include "syntax/text_file.h"

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace pcbx::odb {

/// A pin, a via, a trace or a plane.
struct Subnet {
    std::size_t net = 0;
    std::size_t number = 0; ///< Within its net.
    bool is_via = false;
    bool is_pin = false;
    bool on_bottom = false; ///< This and the next two name the pin.
    std::size_t component = 0;
    std::size_t pin = 0;
};

struct PackagePin {
    std::string name;
    Point position;
    bool through = false;
    std::vector<exchange::Contour> outline;
};

struct Package {
    std::string name;
    std::vector<exchange::Contour> outline;
    std::vector<PackagePin> pins;
};

struct Netlist {
    std::string source;
    bool states_unit = false;
    std::vector<std::string> nets;
    std::vector<Subnet> subnets;
    /// By a layer's name in lower case, then by a feature's number.
    std::map<std::string, std::unordered_map<std::size_t, std::size_t>> subnet_of;
    std::vector<Package> packages;
};

[[nodiscard]] Netlist read_netlist(TextFile file);

} // namespace pcbx::odb
