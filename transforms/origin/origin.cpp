#include "moving/moving.h"

#include <pcbx/entry.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <array>
#include <string>

namespace pcbx::origin {
namespace {

constexpr std::array options{
    Option{.name = "origin",
           .type = OptionType::text,
           .help = "Measure from the board's lower left corner, its drill origin or a point",
           .value_name = "board|drill|X,Y",
           .default_value = "board"}};

constexpr Description description{
    .name = "origin",
    .summary = "Moves the origin of all coordinates",
    .options = options,
};

Point lower_left_corner(const Board& board, Context& context) {
    Box box = cut_bounds(board);
    if (box.empty()) {
        context.warn_as(
            "guessed-origin",
            "with no outline, the origin is the lower left corner of what is on the board");
        box = board_bounds(board);
    }
    return {box.min.x, box.max.y};
}

Point typed_point(const std::string& typed) {
    if (const auto pieces = split(typed, ','); pieces.size() == 2) {
        const auto x = parse_number(pieces[0]);
        const auto y = parse_number(pieces[1]);
        if (x && y) {
            return {*x, *y};
        }
    }
    throw Error("--origin takes board, drill or a point such as 10.5,20, not '" + typed + "'" +
                suggestion(typed, std::array<std::string, 2>{"board", "drill"}));
}

Point chosen_origin(const Board& board, Context& context) {
    const std::string typed = context.options().text("origin");
    if (equal_ignoring_case(typed, "board")) {
        return lower_left_corner(board, context);
    }
    return equal_ignoring_case(typed, "drill") ? board.drill_origin : typed_point(typed);
}

class OriginTransform final : public Transform {
public:
    /// Without an outline the corner depends on the copper, and must not vary with the writer.
    [[nodiscard]] Content needs(const Options& given) const override {
        const std::string typed = given.text("origin");
        if (equal_ignoring_case(typed, "board")) {
            return Content::outer_copper | Content::inner_copper;
        }
        if (!equal_ignoring_case(typed, "drill")) {
            typed_point(typed); // Refuses a wrong one before the board is read.
        }
        return Content::none;
    }

    void apply(Board& board, Context& context) const override {
        move_board(board, {.shift = chosen_origin(board, context) * -1});
        // Writers that measure from the drill origin follow the user's choice too.
        board.drill_origin = {};
    }
};

} // namespace
} // namespace pcbx::origin

PCBX_PLUGIN(pcbx::origin::OriginTransform, pcbx::origin::description)
