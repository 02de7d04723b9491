// Elements: the packages as placed on the board, with their attributes and texts.
#pragma once

#include "convert/conversion.h"
#include "convert/packages.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::eagle {

class Elements {
public:
    /// Adds a part to the board for each element, in the file's order.
    Elements(Node board, Conversion& conversion);

    [[nodiscard]] std::optional<PartId> find(std::string_view name) const;
    [[nodiscard]] bool has_thermals(PartId part, std::size_t pad) const {
        return package_of_[part]->thermals[pad];
    }
    [[nodiscard]] std::optional<std::size_t> pad_extended_by(PartId part,
                                                             std::size_t drawing) const;
    /// Puts the pad that a `contactref` names on the net.
    void connect(Node contact, NetId net);
    /// Gives the copper that extends a pad the pad's net. Call it after the last `connect`.
    void spread_nets();

private:
    Conversion* conversion_;
    Packages packages_;
    std::vector<const Package*> package_of_; ///< By PartId. Null if it is missing.
    boost::unordered_flat_map<std::string_view, PartId, std::hash<std::string_view>> ids_;
};

} // namespace pcbx::eagle
