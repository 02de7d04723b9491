// Sorts a copper layer's objects into tracks, zones and what may be pads.
#pragma once

#include "convert/nearby.h"
#include "convert/openings.h"
#include "records/drills.h"
#include "records/image.h"

#include <pcbx/board.h>
#include <pcbx/support/building.h>

#include <optional>
#include <span>
#include <vector>

namespace pcbx::gerber {

/// The copper of a pad or a via on one layer, as far as is known yet.
struct Spot {
    Figure figure; ///< Unless its land is custom, that has no offset.
    Point position;
    Box box;
    LayerId layer = 0;
    NetId net = no_net;
    Use use = Use::unknown;
    const Labels* labels = nullptr;
    std::uint32_t group = 0;
    bool taken = false;

    [[nodiscard]] bool is_named() const { return !labels->reference().empty(); }
};

/// What is known of one face of the board besides its copper.
struct Face {
    Openings mask;
    Openings paste;
};

class CopperSorter {
public:
    /// Without `keeps_copper`, the board gets no tracks and zones.
    CopperSorter(Board& board, std::span<const Drill> drills, bool keeps_copper, Context& context);

    /// `face` is null for an inner layer. Polygons are moved out of the image.
    void sort(Image& image, LayerId layer, Face* face);
    /// For a spot that turns out to be no pad.
    void add_as_copper(const Spot& spot);

    std::vector<Spot> spots;

private:
    void add_copper(Drawing drawing, LayerId layer, NetId net);
    void add_spot(Figure figure, Point position, const Object& object, const Image& image,
                  LayerId layer);
    void add_drawn_spot(const Object& object, const Image& image, LayerId layer);
    void add_painted_spot(std::span<const Object> objects, const Image& image, LayerId layer);
    bool looks_like_pad(const Object& object, const Image& image, Face& face);
    NetId net_of(const Object& object, const Image& image);

    Board& board_;
    std::span<const Drill> drills_;
    bool keeps_copper_;
    Context& context_;
    NetTable nets_;
    Nearby holes_;
};

} // namespace pcbx::gerber
