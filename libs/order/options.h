// The options that decide an order. The transform and every writer of orders declare them all.
#pragma once

#include <pcbx/context.h>
#include <pcbx/options.h>

#include <algorithm>
#include <array>
#include <string>

namespace pcbx::order {

inline constexpr Option preset_option{
    .name = "preset",
    .type = OptionType::file,
    .help = "Write an order for this assembler: jlcpcb, pcbway, none or a preset file",
    .value_name = "NAME|FILE",
    .default_value = "none"};
inline constexpr Option corrections_option{
    .name = "rotation-corrections",
    .type = OptionType::file,
    .help = "CSV of footprints and the angle to add to each, or builtin",
    .value_name = "FILE"};
inline constexpr Option position_option{
    .name = "position",
    .type = OptionType::choice,
    .help = "Place parts by their anchors or by the middle of their pads",
    .default_value = "auto",
    .choices = "auto,anchor,centre,center"};
inline constexpr Option back_angle_option{
    .name = "back-angle",
    .type = OptionType::choice,
    .help = "The side from which the angles of parts on the back are measured",
    .default_value = "auto",
    .choices = "auto,from-front,from-back"};
inline constexpr Option smd_only_option{.name = "smd-only",
                                        .help = "Order and place only surface-mounted parts"};
inline constexpr Option keep_dnp_option{.name = "keep-dnp",
                                        .help = "List parts that the board marks as not fitted",
                                        .negations = "no-keep-dnp"};

inline constexpr std::array order_options{preset_option,     corrections_option, position_option,
                                          back_angle_option, smd_only_option,    keep_dnp_option};

/// Writers alone declare it, as each may print another side of the one order.
inline constexpr Option side_option{.name = "side",
                                    .type = OptionType::choice,
                                    .help = "List the parts of this side",
                                    .default_value = "both",
                                    .choices = "front,back,both"};

/// `order_options`, then these.
template <typename... More>
constexpr auto order_options_and(const More&... more) {
    const std::array<Option, sizeof...(More)> own{more...};
    std::array<Option, order_options.size() + sizeof...(More)> all;
    std::ranges::copy(own, std::ranges::copy(order_options, all.begin()).out);
    return all;
}

/// Throws if the preset is neither a shipped one's name nor a file's.
[[nodiscard]] bool has_preset(const Options& options);

/// For Writer::needs: the BOM, and under a preset the order.
[[nodiscard]] Content needs_of_writer(const Options& options);

/// The same text for the same values of `order_options`.
[[nodiscard]] std::string order_key(const Options& options);

} // namespace pcbx::order
