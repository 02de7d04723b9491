// Components as parts and pins.
#pragma once

#include "exchange/layout.h"
#include "records/components.h"
#include "records/headers.h"
#include "records/netlist.h"

#include <cstdint>
#include <deque>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace pcbx::odb {

struct Assembly {
    std::vector<Component> top;
    std::vector<Component> bottom;
    std::set<std::string> unfitted;
};

/// Adds a step's nets, parts and variants to its layout, which it must outlast.
class Parts {
public:
    Parts(exchange::Layout& layout, const Assembly& assembly, const Netlist& netlist,
          const Headers& headers, Context& context);

    /// By subnet.
    [[nodiscard]] const std::vector<exchange::Owner>& owners() const { return owners_; }

private:
    void add_packages(const Netlist& netlist, double scale, Context& context);
    void add_pins(exchange::Layout& layout, const Component& component, const Package* package);

    std::deque<exchange::Stamp> stamps_;
    std::vector<exchange::Package> packages_;
    std::vector<NetId> nets_;
    std::vector<exchange::Owner> owners_;
};

} // namespace pcbx::odb
