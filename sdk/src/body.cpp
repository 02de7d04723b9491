// An outline is only lines, so which of the regions between them are board has to be judged.
#include "outline_lines.h"
#include "plane_graph.h"

#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <utility>

namespace pcbx {
namespace {

/// A region with this many pads is board. A slot may well lie in a single pad.
constexpr std::size_t pads_of_a_board = 2;
/// Of the largest region: a closed shape across an edge that is smaller is a notch.
constexpr double largest_notch_share = 0.25;
/// Of the largest region: a lone shape off the board that is smaller is a stray hole or a letter.
constexpr double largest_stray_share = 0.1;
/// Of the region around it: a region that is larger is the same outline, drawn again.
constexpr double least_repeat_share = 0.9;
constexpr double widest_milled_gap = 3 * outline_steps_per_millimetre;

/// What a region borders on, among the lines that it is connected to.
struct Neighbours {
    bool surroundings = false;
    std::size_t first = Regions::outside;
    bool several = false;
};

/// Judges the regions of a set of lines.
class Substrate {
public:
    Substrate(std::span<const Segment> lines, const PlaneGraph& graph, std::span<const Point> pads,
              WorkBudget& budget)
        : regions_(graph, budget), is_board_(regions_.all.size()) {
        const std::vector<Regions::Region>& all = regions_.all;
        largest_ = std::ranges::max(all, {}, &Regions::Region::area).area;
        std::vector<std::size_t> pad_counts(all.size());
        for (const std::size_t region : regions_.locate(pads)) {
            ++pad_counts[region];
        }
        pads_enclosed = pads.size() - pad_counts[Regions::outside];
        const std::vector<Neighbours> beside = neighbours();
        const std::vector<bool> notched = notches(lines, graph);
        for (std::size_t i = 1; i < all.size(); ++i) {
            is_board_[i] = pad_counts[i] >= pads_of_a_board ||
                           (!notched[i] && is_bare_board(all[i], beside[i], pad_counts[i]));
            area_enclosed += all[i].around == Regions::outside ? all[i].area : 0;
        }
    }

    [[nodiscard]] std::vector<Ring> rings() const { return regions_.border(is_board_); }

    std::size_t pads_enclosed = 0;
    double area_enclosed = 0;

private:
    [[nodiscard]] std::vector<Neighbours> neighbours() const {
        std::vector<Neighbours> found(regions_.all.size());
        for (std::size_t edge = 0; edge < regions_.of_edge.size(); ++edge) {
            const std::size_t own = regions_.of_edge[edge];
            const std::size_t other = regions_.of_edge[edge ^ 1U];
            Neighbours& entry = found[own];
            if (other == regions_.all[own].around) {
                entry.surroundings = true;
            } else if (other != own && regions_.all[other].around != own) {
                entry.several |= entry.first != Regions::outside && entry.first != other;
                entry.first = other;
            }
        }
        return found;
    }

    /// The regions inside small closed shapes that cross other lines. A panel's rail is not one, as
    /// it shares a side.
    [[nodiscard]] std::vector<bool> notches(std::span<const Segment> lines,
                                            const PlaneGraph& graph) const {
        const Loops loops = loops_of(lines);
        std::vector<PlaneGraph::Meetings> of_loop(lines.size());
        for (std::size_t line = 0; line < lines.size(); ++line) {
            of_loop[loops.first_line[line]].crosses |= graph.meetings[line].crosses;
            of_loop[loops.first_line[line]].overlaps |= graph.meetings[line].overlaps;
        }
        std::vector<bool> found(regions_.all.size());
        for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
            const std::size_t line = graph.edges[edge].line;
            const double area = edge % 2 == 0 ? loops.area[line] : -loops.area[line];
            const PlaneGraph::Meetings meetings = of_loop[loops.first_line[line]];
            if (area > 0 && area < largest_notch_share * largest_ && meetings.crosses &&
                !meetings.overlaps) {
                found[regions_.of_edge[edge]] = true;
            }
        }
        return found;
    }

    [[nodiscard]] bool is_bare_board(const Regions::Region& region, const Neighbours& beside,
                                     std::size_t pads) const {
        const bool alone = beside.first == Regions::outside;
        if (region.around == Regions::outside) {
            if (alone && pads == 0 && region.area < largest_stray_share * largest_) {
                return false;
            }
        } else if (region.area > least_repeat_share * regions_.all[region.around].area) {
            return is_board_[region.around];
        } else if (is_board_[region.around]) {
            return false;
        }
        // Inside a panel, a narrow region is milled away. One within a single other is a window.
        const double mean_width = 2 * region.area / region.perimeter;
        return beside.surroundings || pads > 0 ||
               (beside.several && mean_width > widest_milled_gap);
    }

    Regions regions_;
    std::vector<bool> is_board_;
    double largest_ = 0;
};

std::vector<Point> copper_pads_of(const Board& board, double scale) {
    std::vector<Point> found;
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            if (!pad.lands.empty() && (!pad.hole || pad.hole->plated)) {
                found.push_back(pad.position * scale);
            }
        }
    }
    return found;
}

/// What stands in for the board's edge if the regions are only holes in a board whose edge is
/// broken or missing. Otherwise nothing.
Ring missing_edge(const Substrate& substrate, const PlaneGraph& graph, std::size_t pads,
                  Box frame) {
    constexpr double least_share_of_hull = 0.25;
    constexpr double least_share_of_frame = 0.05;
    if (pads > 0 && 2 * substrate.pads_enclosed >= pads) {
        return {};
    }
    std::vector<Point> open;
    std::vector<bool> seen(graph.edges.size());
    for (std::size_t first = 0; first < graph.edges.size(); ++first) {
        if (graph.edges[first].next == (first ^ 1U)) {
            for (std::size_t edge = first; !seen[edge]; edge = graph.edges[edge].next) {
                seen[edge] = true;
                open.push_back(graph.segment(edge).start);
            }
        }
    }
    Ring hull = convex_hull(std::move(open));
    const double hull_area = std::abs(signed_area(hull));
    if (std::max(substrate.area_enclosed, hull_area) <=
        least_share_of_frame * std::abs(signed_area(corners(frame)))) {
        return corners(frame);
    }
    return substrate.area_enclosed < least_share_of_hull * hull_area ? hull : Ring{};
}

std::vector<Ring> enclosed_body(const Board& board, WorkBudget& budget) {
    const double scale = millimetres_in(board.unit) * outline_steps_per_millimetre;
    const std::vector<Point> pads = copper_pads_of(board, scale);
    std::vector<Segment> lines = outline_lines(board, scale, budget);
    PlaneGraph graph(lines, budget);
    if (const std::vector<Segment> bridges = bridges_for(graph, budget); !bridges.empty()) {
        lines.insert(lines.end(), bridges.begin(), bridges.end());
        graph = PlaneGraph(lines, budget);
    }
    Substrate substrate(lines, graph, pads, budget);
    const Box frame = board_bounds(board);
    const Ring edge =
        missing_edge(substrate, graph, pads.size(), {frame.min * scale, frame.max * scale});
    if (!edge.empty()) {
        add_ring_lines(lines, edge);
        graph = PlaneGraph(lines, budget);
        substrate = Substrate(lines, graph, pads, budget);
    }
    std::vector<Ring> rings = substrate.rings();
    for (Ring& ring : rings) {
        for (Point& point : ring) {
            point = {point.x / scale, point.y / scale};
        }
    }
    return rings;
}

} // namespace

std::vector<Ring> board_body(const Board& board, Context& context) {
    WorkBudget budget(context.limits().max_geometry_bytes / 2);
    try {
        return enclosed_body(board, budget);
    } catch (const WorkBudget::Spent&) {
        context.warn_as("left-out",
                        "the outline is too intricate to follow, so the board is drawn as a "
                        "rectangle; --max-geometry-bytes raises the limit");
        return {corners(board_bounds(board))};
    }
}

} // namespace pcbx
