// A step's packages and components as parts.
#pragma once

#include "exchange/layout.h"
#include "records/bom.h"
#include "records/layers.h"
#include "records/names.h"
#include "records/shapes.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::ipc2581 {

/// Pads may name a component before it is listed, and the vendors' list comes last, so nothing is
/// joined until `finish`.
class Parts {
public:
    Parts(exchange::Layout& layout, Shapes& shapes) : layout_(layout), shapes_(shapes) {}

    void add_package(Element record, Context& context);
    void add_component(Element record, const LayerTable& layers);
    /// The pin that a PinRef names. One number at several places makes several pins.
    std::uint32_t pin_at(Element reference, std::optional<Point> position);
    /// Gives the last of the layout's drills to that component.
    void claim_drill(std::string_view reference);

    void finish(const BillOfMaterials& bom, bool from_kicad, Context& context);

private:
    struct Listing {
        std::string package;
        std::string device;
    };

    [[nodiscard]] std::optional<PartId> part_at(std::string_view reference, Point point) const;

    exchange::Layout& layout_;
    Shapes& shapes_;
    NameTable<exchange::Package> packages_;
    std::vector<Listing> listings_; ///< By PartId.
    NameTable<std::vector<PartId>> by_reference_;
    NameTable<std::uint32_t> pins_;
    std::vector<std::string> pin_references_;
    std::vector<std::pair<std::size_t, std::string>> drill_references_;
};

} // namespace pcbx::ipc2581
