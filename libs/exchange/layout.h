// One step of an export, as a reader gathers it: artwork by layer, holes, and components with their
// pins. Geometry already follows shapes.h.
#pragma once

#include "exchange/contour.h"
#include "exchange/stamp.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::exchange {

/// Both formats turn a shape and then negate its X.
struct Pose {
    Point position;
    double angle = 0;
    bool mirrored = false;
    double scale = 1;

    [[nodiscard]] Placement placement() const {
        return {position, mirrored ? 180 - angle : angle, mirrored, scale};
    }
};

enum class PadUse : std::uint8_t { unknown, pad, via };

/// What a piece of copper or a hole belongs to.
struct Owner {
    NetId net = no_net;
    PadUse use = PadUse::unknown;
    std::optional<std::uint32_t> pin; ///< Index into Layout::pins.
};

struct Flash {
    const Stamp* stamp = nullptr;
    Pose pose;
    Owner owner;
    std::size_t marks_before = 0;
};

/// One layer's artwork, in the order of the file.
struct Sheet {
    std::vector<Imprint> marks;
    std::vector<Flash> flashes; ///< Those that may be, or belong to, a pad or a via.
    bool negative = false;
};

struct Drill {
    PlacedHole placed;
    Owner owner;
    std::optional<LayerId> first_layer; ///< Unset for an outer layer.
    std::optional<LayerId> last_layer;
    std::optional<PartId> part;
};

struct Pin {
    std::optional<PartId> part;
    std::string number;
    std::optional<Point> position; ///< Unset for an entry of a netlist.
    NetId net = no_net;
    std::vector<Drawing> copper; ///< What it has besides flashes.
};

struct PackagePin {
    std::string number;
    Point position;
    const Stamp* stamp = nullptr;
    Pose pose;
    bool through = false;
};

struct Package {
    std::string name;
    std::vector<PackagePin> pins;
    std::vector<Drawing> outline;
    std::vector<Drawing> silkscreen;
    std::vector<Drawing> assembly;
};

/// How an exporter is known to place a package on the back. The pads decide where they can.
enum class BackRule : std::uint8_t {
    turn_then_mirror,
    mirrored_package,            ///< It is stored mirrored, and only turned.
    mirrored_package_supplement, ///< The same, by 180 degrees less the stated angle.
};

/// Part::angle is still the stated one.
struct Component {
    const Package* package = nullptr;
    BackRule back_rule = BackRule::turn_then_mirror;
    std::optional<double> height;
};

/// The stamps and packages that it points to must outlive it.
class Layout {
public:
    /// Copper stands in stack order among the layers.
    Layout(std::vector<Layer> layers, Context& context);

    /// Whether the layer need be read at all.
    [[nodiscard]] bool wants(LayerId layer) const;
    void draw(Drawing drawing, bool clear, Owner owner);
    void flash(LayerId layer, const Stamp& stamp, const Pose& pose, bool clear, Owner owner);
    /// As `flash`, for what cannot be a pad.
    void paint(LayerId layer, const Stamp& stamp, const Pose& pose, bool clear, NetId net);
    /// An opening of any shape.
    void cut(const Ring& ring, bool plated, Drill drill);

    [[nodiscard]] Board finish() &&;

    Board board; ///< With the layers, nets, variants, and parts that have no geometry yet.
    std::vector<Component> components; ///< By PartId.
    std::vector<Pin> pins;
    std::vector<Sheet> sheets; ///< By LayerId.
    std::vector<Drill> drills;
    std::vector<Contour> profile; ///< The board's edge, then its cut-outs.
    LayerId outline_layer = 0;

private:
    [[nodiscard]] bool wants_artwork(LayerId layer) const;

    Context* context_;
};

/// The first such layer.
[[nodiscard]] std::optional<LayerId> find_layer(const Board& board, LayerRole role, Side side);

/// What a layer that the file only calls a document is for, by the names that tools give them.
[[nodiscard]] Layer document_layer(std::string name, Side side);

/// Whether designers draw the board's edge on a document layer of this name.
[[nodiscard]] bool may_hold_outline(const Layer& layer);

/// Removes the field that holds the part's value, and gives its text. Empty if there is none.
[[nodiscard]] std::string take_value(Part& part);

} // namespace pcbx::exchange
