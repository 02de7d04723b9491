// How both editions pour copper, for the pours that a file holds only as boundaries.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/pours.h>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace pcbx::easyeda {

enum class Connection : std::uint8_t { spokes, direct, none };

/// How a pour meets a pad of its net.
struct Relief {
    Connection connection = Connection::spokes;
    double gap = 0.254;
    double width = 0.254; ///< Of a spoke. If it is 0, the pad's size decides.
    double angle = 0;     ///< Of the spokes, from the pad's axes.
};

/// What a pad sets for itself.
struct ReliefOverride {
    std::optional<Connection> connection;
    std::optional<double> gap;
    std::optional<double> width;
    std::optional<double> angle;
};

[[nodiscard]] Relief overridden(const Relief& relief, const ReliefOverride& own);

struct PourStyle {
    Pour pour;
    double clearance = 0.254;
    double edge_clearance = 0.254;
    Relief surface_pads;
    Relief drilled_pads;
    bool is_plane = false;
};

struct Keepout {
    Drawing area;
    bool for_pours = true;
    bool for_planes = true;
};

struct Pouring {
    std::vector<PourStyle> pours;
    std::vector<Keepout> keepouts;
    /// By the index of the part, and of the pad in it.
    std::map<std::pair<std::size_t, std::size_t>, ReliefOverride> pads;
};

void pour_copper(Board& board, const Pouring& pouring, Context& context);

} // namespace pcbx::easyeda
