#include "exchange/steps.h"

#include <pcbx/support/details.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/panel.h>
#include <pcbx/support/shared_options.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <map>
#include <utility>

namespace pcbx::exchange {
namespace {

std::optional<std::size_t> step_named(const std::vector<Step>& steps, std::string_view name) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (equal_ignoring_case(steps[i].name, name)) {
            return i;
        }
    }
    return std::nullopt;
}

std::size_t chosen_step(const std::vector<Step>& steps, Context& context) {
    if (steps.empty()) {
        throw Error("this export holds no board, only lists such as a BOM or a stack-up; export "
                    "the whole design");
    }
    std::vector<std::string> names;
    names.reserve(steps.size());
    for (const Step& step : steps) {
        names.push_back("'" + step.name + "'");
    }
    if (const std::string wanted = context.options().text(board_option.name); !wanted.empty()) {
        if (const auto found = step_named(steps, wanted)) {
            return *found;
        }
        throw Error("this export has no step '" + wanted + "'; --board takes " +
                    joined(names, ", "));
    }
    // A panel's own components are fiducials and the like, so a step without repeats comes first.
    const auto rank = [](const Step& step) {
        return std::pair(!step.repeats.empty(), !step.has_components);
    };
    const auto best = std::ranges::min_element(steps, {}, rank);
    if (best->has_components && std::ranges::count(steps, rank(*best), rank) > 1) {
        throw Error("this export holds several boards; choose one with --board: " +
                    joined(names, ", "));
    }
    if (steps.size() > 1) {
        context.note_as("several-steps",
                        "read the step '" + best->name + "'; --board takes " + joined(names, ", "));
    }
    return static_cast<std::size_t>(best - steps.begin());
}

struct StepReader {
    const std::vector<Step>& steps;
    const std::function<Board(std::size_t)>& read;
    Context& context;
    std::map<std::size_t, std::optional<Board>> boards; ///< Unset while it is being read.

    Board& board_of(std::size_t index, std::uint64_t depth) {
        if (const auto known = boards.find(index); known != boards.end()) {
            if (!known->second) {
                throw Error("the step '" + steps[index].name + "' contains itself");
            }
            return *known->second;
        }
        if (depth > context.limits().max_nesting) {
            throw Error("steps are nested too deeply; --max-nesting raises the limit");
        }
        boards[index];
        Board board = read(index);
        for (const Repeat& repeat : steps[index].repeats) {
            add_copies(board, repeat, depth);
        }
        return boards[index].emplace(std::move(board));
    }

    void add_copies(Board& panel, const Repeat& repeat, std::uint64_t depth) {
        context.charge_geometry(steps.size());
        const auto inner = step_named(steps, repeat.step);
        if (!inner) {
            throw Error("there is no step '" + repeat.step + "' to repeat", repeat.place);
        }
        const Board& board = board_of(*inner, depth + 1);
        set_board_details(panel, board_details(board));
        for (std::uint64_t n = 0; repeat.columns >= 1; ++n) {
            const double row = std::floor(static_cast<double>(n) / repeat.columns);
            if (row >= repeat.rows) {
                break;
            }
            const double column = static_cast<double>(n) - row * repeat.columns;
            Pose pose = repeat.pose;
            pose.position = repeat.pose.placement()(steps[*inner].datum * -1) +
                            Point{column * repeat.pitch.x, row * repeat.pitch.y};
            add_to_panel(panel, board, pose.placement(), context);
        }
    }
};

void warn_of_gaps(const Board& board, Context& context) {
    const auto listed = std::ranges::count_if(board.parts, &Part::in_bom);
    const auto blank = std::ranges::count_if(
        board.parts, [](const Part& part) { return part.in_bom && part.value.empty(); });
    if (listed == 0) {
        context.warn_as("no-components",
                        "this export has no components, so the BOM is empty; export "
                        "the design again with its assembly data");
    } else if (2 * blank > listed) {
        // Only a note, since a side file may yet give them.
        context.note_as("no-values", "this export has no value for " + std::to_string(blank) +
                                         " of its " + std::to_string(listed) +
                                         " parts; add the design's BOM with --extra-data-file");
    }
}

} // namespace

Board read_step(const std::vector<Step>& steps, const std::function<Board(std::size_t)>& read,
                Context& context) {
    StepReader reader{steps, read, context};
    Board board = std::move(reader.board_of(chosen_step(steps, context), 0));
    warn_of_gaps(board, context);
    return board;
}

} // namespace pcbx::exchange
