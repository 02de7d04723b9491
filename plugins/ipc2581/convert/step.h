// Gathers the records of one Step.
#pragma once

#include "convert/parts.h"
#include "exchange/steps.h"

#include <pcbx/support/building.h>

#include <optional>
#include <vector>

namespace pcbx::ipc2581 {

class StepBuilder {
public:
    StepBuilder(Element step, const LayerTable& layers, Shapes& shapes, Context& context);

    /// Starts a LayerFeature, and says whether its sets are of any use.
    bool begin_layer(Element feature);
    void take(Element record);
    [[nodiscard]] Board finish(const BillOfMaterials& bom, bool from_kicad);

    exchange::Step header;

private:
    /// What a Pad that names it leaves unsaid.
    struct PadStackDefinition {
        NameTable<const exchange::Stamp*> stamps; ///< By layer.
        std::optional<exchange::Drill> drill;     ///< Relative to the pad.
    };

    [[nodiscard]] NetId net_of(std::string_view name);
    [[nodiscard]] exchange::Drill drill_of(Element hole, exchange::Owner owner) const;
    void add_definition(Element record);
    void add_placed_stack(Element record);
    void add_net(Element record);
    void add_repeat(Element record);
    void add_set(Element set);
    void add_pad(Element pad, std::string_view layer_name, bool clear, exchange::Owner owner);
    void add_features(Element features, bool clear, exchange::Owner owner);
    void add_slot(Element slot, exchange::Drill drill);

    const LayerTable& layers_;
    Shapes& shapes_;
    Context& context_;
    exchange::Layout layout_;
    NetTable nets_;
    Parts parts_;
    NameTable<PadStackDefinition> definitions_;
    std::vector<exchange::Drill> implied_drills_;
    bool stacks_have_holes_ = false;
    std::string layer_name_;
    const LayerEntry* layer_ = nullptr;
};

} // namespace pcbx::ipc2581
