// Tells the separate pieces of an area apart.
#pragma once

#include "edges.h"
#include "figures.h"

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace pcbx::pours {

/// An island is known by the index of its outline among the rings.
class Islands {
public:
    /// The rings are as `subtracted` gives them. They and `charge` must outlive this.
    Islands(std::span<const Ring> rings, const Charge& charge);

    /// The island that the ring is the outline or a hole of. Nothing for a mere sliver.
    [[nodiscard]] std::optional<std::size_t> of_ring(std::size_t ring) const {
        return owners_[ring];
    }
    [[nodiscard]] std::optional<std::size_t> at(Point point);
    /// Sets the entries of the islands that come within `reach` of the figure.
    void mark_near(const Figure& figure, double reach, std::vector<bool>& marks);

private:
    /// The island whose edge is met first going left from the point, if that is from its inside.
    std::optional<std::size_t> left_of(Point point, std::optional<std::size_t> skipped_ring);

    EdgeIndex edges_;
    Box box_;
    std::vector<std::optional<std::size_t>> owners_;
};

} // namespace pcbx::pours
