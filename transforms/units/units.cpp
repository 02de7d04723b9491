#include "moving/moving.h"

#include <pcbx/entry.h>
#include <pcbx/support/units.h>

#include <array>
#include <string>

namespace pcbx::units {
namespace {

constexpr std::array options{Option{.name = "units",
                                    .type = OptionType::choice,
                                    .help = "Unit of every length in the output",
                                    .default_value = "mm",
                                    .choices = "mm,mil,inch"}};

constexpr Description description{
    .name = "units",
    .summary = "Converts every length to another unit",
    .options = options,
};

class UnitsTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::none; }

    void apply(Board& board, Context& context) const override {
        const std::string wanted = context.options().text("units");
        for (const Unit unit : {Unit::millimetre, Unit::mil, Unit::inch}) {
            if (name_of(unit) == wanted && unit != board.unit) {
                move_board(board, {.scale = millimetres_in(board.unit) / millimetres_in(unit)});
                board.unit = unit;
            }
        }
    }
};

} // namespace
} // namespace pcbx::units

PCBX_PLUGIN(pcbx::units::UnitsTransform, pcbx::units::description)
