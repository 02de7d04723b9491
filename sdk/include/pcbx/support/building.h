// For readers, as they put a board together.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/geometry.h>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace pcbx {

/// Gives each net name one NetId, adding it to the list, which must outlive the table.
class NetTable {
public:
    explicit NetTable(std::vector<std::string>& nets);
    /// Throws if the name is longer than 1000 bytes.
    NetId id_of(std::string_view name);

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };
    std::vector<std::string>* nets_;
    std::unordered_map<std::string, NetId, Hash, std::equal_to<>> ids_;
};

LayerId add_layer(Board& board, std::string name, LayerRole role, Side side);

/// Replaces the value of the field of that name, or adds the field.
void set_field(std::vector<Field>& fields, std::string_view name, std::string value);
/// Null if there is none.
[[nodiscard]] const std::string* find_field(const std::vector<Field>& fields,
                                            std::string_view name);

/// Marks the pads numbered 1, A, A1, P1 or PAD1, whichever comes first in this list; failing that,
/// those whose number sorts first.
void mark_first_pin(Part& part);
/// Through-hole if any pad has a plated hole and surface pads do not outnumber those. Holes with
/// the same number, such as the vias under a tab, count as one.
[[nodiscard]] Mounting mounting_from_pads(const Part& part);

/// Whether a run that needs `content` has any use for what is drawn on the layer.
[[nodiscard]] bool needs_drawings_on(const Layer& layer, Content content);

/// Memory held, for Context::charge_geometry.
[[nodiscard]] std::uint64_t geometry_bytes(const Drawing& drawing);
[[nodiscard]] std::uint64_t geometry_bytes(const Part& part);

/// As `flatten`, and charges for the points.
template <typename Curved>
void flatten_charged(const Curved& curved, std::vector<Point>& points, Context& context,
                     double tolerance = flattening_tolerance) {
    const std::size_t before = points.size();
    flatten(curved, points, tolerance);
    context.charge_geometry((points.size() - before) * sizeof(Point));
}

/// Sets the flags, value and fields that the change names. Drawn text is left as it is.
void apply_change(Part& part, const PartChange& change);

} // namespace pcbx
