// Computes the copper of pours that a file stores only as boundaries. Link pcbx::pours.
//
// A reader builds its board with each such pour as an unfilled Zone, declares `fill_pours_option`,
// and ends with fill_pours. The filler finds what lies near each pour and asks how to treat it.
// Lengths are in millimetres.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/options.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace pcbx {

inline constexpr Option fill_pours_option{
    .name = "fill-pours",
    .help = "Compute the copper of pours that the file stores only as boundaries",
    .default_value = "true",
    .negations = "no-fill-pours"};

/// Which separate pieces of a pour remain.
enum class KeptIslands : std::uint8_t {
    all,
    connected, ///< Those that touch something joined, or that a spoke reaches.
    largest,
};

/// Lines of the pour's pen in place of solid copper. The pen also runs along every edge.
struct Hatch {
    double pitch = 0; ///< Between the lines' middles. Solid unless it passes `pen`.
    std::vector<double> angles{0, 90}; ///< One set of lines for each.
    Point origin;                      ///< A line of each set passes through it.
};

struct Pour {
    /// Index of an unfilled zone, which gives the boundary, layer and net. If that zone has a
    /// width, the copper reaches half of it beyond the boundary.
    std::size_t zone = 0;
    /// The narrowest copper; corners are rounded to match. The zone's width if that is more.
    double pen = 0;
    /// A pour meets the pours of lower rank on its layer as neighbours, and no others.
    int rank = 0;
    KeptIslands kept = KeptIslands::connected;
    double least_island_area = 0;
    std::optional<Hatch> hatch;
};

/// Something on a pour's layer. The pointers that do not apply are null.
struct Neighbour {
    enum class Kind : std::uint8_t {
        track,
        via,
        pad,     ///< A land on this layer.
        hole,    ///< A pad's hole that is unplated or has no land on this layer.
        drawing, ///< On this layer, be it text or a shape.
        zone,    ///< Filled in the file.
        pour,    ///< Of lower rank.
        outline, ///< A drawing on an outline layer. Only what its pen draws counts.
        keepout,
    };
    Kind kind = Kind::track;
    NetId net = no_net;
    /// In its list: the board's tracks, vias, zones or drawings, its part's pads or drawings, or
    /// the pours or keep-outs of the PourRules.
    std::size_t index = 0;
    const Part* part = nullptr;
    const Pad* pad = nullptr;
    const Land* land = nullptr;
    const Drawing* drawing = nullptr;
};

/// What a pour does about a neighbour.
struct Treatment {
    enum class Action : std::uint8_t {
        ignore,  ///< Runs over it.
        join,    ///< Runs over it, and is connected by it.
        relieve, ///< Keeps `gap` from a pad or via, except for spokes. Anything else is joined.
        avoid,   ///< Keeps `gap` from it.
    };
    Action action = Action::ignore;
    double gap = 0;

    /// A spoke is narrowed or left out where it would miss the pour or cross a gap that is avoided.
    /// With none, any neighbour can be relieved, and other spokes may cross its gap.
    int spokes = 4;
    double spoke_width = 0; ///< No less than the pour's pen is used.
    double spoke_angle = 0; ///< Of the first, added to the pad's.

    /// If set, a pad or via counts as its hole widened by this on every side, as on a plane. When
    /// it is relieved, that collar is copper of the pour.
    std::optional<double> around_hole;
    /// If there are any, these are avoided or joined in place of the neighbour's own shape.
    std::vector<Drawing> shapes;

    [[nodiscard]] static Treatment joined() { return {.action = Action::join}; }
    [[nodiscard]] static Treatment avoided(double by) {
        return {.action = Action::avoid, .gap = by};
    }
    [[nodiscard]] static Treatment relieved(double by, double width) {
        return {.action = Action::relieve, .gap = by, .spoke_width = width};
    }
};

struct PourRules {
    std::vector<Pour> pours;
    /// Gets an index into `pours`. It is called from several threads at once, while the board is
    /// still as it was given.
    std::function<Treatment(std::size_t pour, const Neighbour& neighbour)> treat;
    /// Cut-outs and the like that are not on the board's copper layers. Each names the copper layer
    /// that it bears on.
    std::vector<Drawing> keepouts;
    /// No treatment reaches farther than this from its neighbour.
    double reach = 5;
    /// A pour of lower rank counts as all that its boundary holds, not just as its copper.
    bool ranks_by_boundary = false;
    /// Nothing is poured outside the board's outline.
    bool within_board = false;
    /// Fills also the layers that no writer needs, as for tracing nets.
    bool every_layer = false;
};

/// Whether the run needs any copper and the user has not turned filling off. If so, the reader must
/// keep all that bears on its pours, even what Context::needed would let it leave out.
[[nodiscard]] bool fills_pours(const Context& context);

/// Replaces each pour's zone by its copper, if `fills_pours` and the layer is needed. A zone of no
/// net becomes one for each island, and a pour with no copper left goes. A pour that cannot be
/// computed stays as it is, with the warning "unfilled-pour".
/// Returns the index that each of the board's zones had before.
std::vector<std::size_t> fill_pours(Board& board, const PourRules& rules, Context& context);

} // namespace pcbx
