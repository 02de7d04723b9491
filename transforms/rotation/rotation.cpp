#include "moving/moving.h"

#include <pcbx/entry.h>
#include <pcbx/support/geometry.h>

#include <array>

namespace pcbx::rotation {
namespace {

constexpr std::array options{Option{.name = "rotate",
                                    .type = OptionType::number,
                                    .help = "Turn the board anticlockwise about its origin",
                                    .value_name = "DEGREES"}};

constexpr Description description{
    .name = "rotation",
    .summary = "Turns the whole board by any angle",
    .options = options,
};

class RotationTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        if (!given.given("rotate")) {
            throw Error("the rotation transform needs an angle, as in --rotate 90");
        }
        return Content::none;
    }

    void apply(Board& board, Context& context) const override {
        move_board(board, {.angle = normalised_angle(context.options().number("rotate"))});
    }
};

} // namespace
} // namespace pcbx::rotation

PCBX_PLUGIN(pcbx::rotation::RotationTransform, pcbx::rotation::description)
