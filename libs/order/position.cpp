#include "position.h"

#include "identity.h"
#include "options.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/details.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <string>
#include <vector>

namespace pcbx::order {
namespace {

/// In millimetres: how near to a pad's centre an anchor is said to sit on it.
constexpr double on_pad_tolerance = 0.05;

/// The part with only its pads that have copper.
Part copper_of(const Part& part) {
    Part copper{.position = part.position, .angle = part.angle};
    std::ranges::copy_if(part.pads, std::back_inserter(copper.pads),
                         [](const Pad& pad) { return !pad.lands.empty(); });
    return copper;
}

/// Of its pads, in the part's own frame.
Box box_of_centres(const Part& part) {
    const Placement unturned = Placement(part.position, part.angle).inverse();
    Box centres;
    for (const Pad& pad : part.pads) {
        extend(centres, unturned(pad.position));
    }
    return centres;
}

bool surrounds_anchor(const Box& box, double margin) {
    return box.min.x < -margin && box.min.y < -margin && box.max.x > margin && box.max.y > margin;
}

/// Whether the anchor sits on one pad of several, other than one in their midst, or outside the
/// part.
bool anchor_is_no_centre(const Part& part, const Board& board) {
    const double tolerance = on_pad_tolerance / millimetres_in(board.unit);
    Part shape = copper_of(part);
    if (std::ranges::any_of(shape.pads, [&](const Pad& pad) {
            return distance(pad.position, part.position) < tolerance;
        })) {
        return shape.pads.size() > 1 && !surrounds_anchor(box_of_centres(shape), tolerance);
    }
    if (surrounds_anchor(fitted_bounds(shape), 0)) {
        return false;
    }
    // Other layers are read only for some writers, which must not move the part.
    std::ranges::copy_if(part.drawings, std::back_inserter(shape.drawings), [&](const Drawing& d) {
        const LayerRole role = board.layers.at(d.layer).role;
        return role == LayerRole::silkscreen || role == LayerRole::fabrication;
    });
    return !surrounds_anchor(fitted_bounds(shape), 0);
}

/// What a part's own fields ask for.
struct Wishes {
    Correction correction;
    bool has_angle = false;
    std::optional<bool> by_pads;
    std::optional<Side> side;
};

std::vector<double> numbers_in(const std::string& text, char separator, std::size_t count,
                               std::string_view what, std::string_view form, const Part& part) {
    const std::vector<std::string_view> pieces = split(text, separator);
    std::vector<double> numbers;
    for (const std::string_view piece : pieces) {
        if (const std::optional<double> number = parse_angle(piece)) {
            numbers.push_back(*number);
        }
    }
    if (pieces.size() != count || numbers.size() != count) {
        throw Error(fmt::format("the {} of {}, '{}', is no {}", what, part.reference, text, form));
    }
    return numbers;
}

/// The fields of Fabrication Toolkit and of JLCPCB's script for Eagle.
void add_jlcpcb_wishes(const Part& part, Wishes& wishes) {
    const std::string angle =
        field_text(part, {"ftrotationoffset", "jlcpcbrotationoffset", "jlcrotoffset",
                          "rotationoffset", "rotoffset", "jlcrotation", "jlcrot"});
    if (!angle.empty()) {
        wishes.correction.angle = numbers_in(angle, ';', 1, "rotation offset", "angle", part)[0];
        wishes.has_angle = true;
    }
    const std::string offset = field_text(part, {"ftpositionoffset", "jlcpcbpositionoffset",
                                                 "jlcposoffset", "positionoffset", "posoffset"});
    if (!offset.empty()) {
        const std::vector<double> pair =
            numbers_in(offset, ',', 2, "position offset", "pair such as 0.5,-1", part);
        wishes.correction.offset = {pair[0], pair[1]};
        // The designer measured it from where Fabrication Toolkit puts the part.
        wishes.by_pads = part.mounting != Mounting::surface;
    }
}

/// KiKit measures from the anchor, with Y down.
void take_kikit_wishes(const std::string& text, const Part& part, Wishes& wishes) {
    const std::vector<double> numbers =
        numbers_in(text, ';', 3, "correction", "triple such as 0.5;-1;90", part);
    wishes.correction = {numbers[2], {numbers[0], -numbers[1]}};
    wishes.has_angle = true;
    if (wishes.correction.offset != Point{}) {
        wishes.by_pads = false;
    }
}

Wishes wishes_of(const Part& part, const Preset& preset) {
    Wishes wishes;
    if (preset.jlcpcb_fields) {
        add_jlcpcb_wishes(part, wishes);
    }
    // A part that is corrected for two tools must not be corrected twice.
    if (!preset.kikit_field.empty() && !wishes.has_angle && !wishes.by_pads) {
        if (const std::string text = named_field_text(part, preset.kikit_field); !text.empty()) {
            take_kikit_wishes(text, part, wishes);
        }
    }
    // Origin alone may also name a country.
    const std::string origin = lower_case(field_text(part, {"ftorigin", "jlcpcborigin", "origin"}));
    if (origin == "anchor" || origin == "center" || origin == "centre") {
        wishes.by_pads = origin != "anchor";
    }
    const std::string side = field_text(
        part, {"ftlayeroverride", "jlcpcblayeroverride", "jlclayeroverride", "layeroverride"});
    if (!side.empty()) {
        const char letter = lower_case(side).front();
        if (letter != 't' && letter != 'f' && letter != 'b') {
            throw Error(fmt::format("the layer override of {}, '{}', is neither top nor bottom",
                                    part.reference, side));
        }
        wishes.side = letter == 'b' ? Side::back : Side::front;
    }
    return wishes;
}

} // namespace

Point middle_of_pads(const Part& part, bool of_centres) {
    if (part.pads.empty()) {
        return part.position;
    }
    const Box pads =
        of_centres
            ? box_of_centres(part)
            : fitted_bounds({.position = part.position, .angle = part.angle, .pads = part.pads});
    return Placement(part.position, part.angle)(midpoint(pads.min, pads.max));
}

Point shift_of(Point offset, double angle, Side side, Unit unit) {
    const Point unturned{offset.x, side == Side::front ? -offset.y : offset.y};
    return Placement({}, angle)(unturned) * (1 / millimetres_in(unit));
}

double angle_for_machine(double angle, double correction, Side side, bool from_back) {
    if (side == Side::front) {
        return angle + correction;
    }
    // Seen from the front, a correction on the back turns the other way.
    return from_back ? 180 - angle + correction : angle - correction;
}

bool measures_from_back(const Board& board, const Preset& preset, const Options& options) {
    if (const std::string chosen = options.text(back_angle_option.name); chosen != "auto") {
        return chosen == "from-back";
    }
    const std::string tool = board_details(board).exported_from;
    return preset.angle_from_back &&
           std::ranges::count(preset.from_front_formats,
                              tool.empty() ? board.metadata.format : tool) == 0;
}

Placer::Placer(const Board& board, const Preset& preset, Context& context)
    : board_(&board), preset_(&preset), table_(context),
      tool_places_by_pads_(board_details(board).placed_by_pads),
      centres_through_hole_(
          std::ranges::count(preset.centred_through_hole_formats, board.metadata.format) != 0),
      from_back_(measures_from_back(board, preset, context.options())) {
    if (const std::string chosen = context.options().text(position_option.name); chosen != "auto") {
        by_pads_ = chosen != "anchor";
    } else if (board_details(board).placed_as_stated) {
        by_pads_ = false;
    }
}

void Placer::place(Item& item) {
    const Part& part = board_->parts[item.part];
    const Wishes wishes = wishes_of(part, *preset_);
    const std::optional<Correction> listed = table_.find(part);
    const Correction general = listed.value_or(Correction{});
    const std::optional<bool> chosen = wishes.by_pads ? wishes.by_pads : by_pads_;
    const bool by_pads =
        chosen ? *chosen
               : tool_places_by_pads_ ||
                     (centres_through_hole_ && part.mounting == Mounting::through_hole) ||
                     anchor_is_no_centre(part, *board_);

    item.side = wishes.side.value_or(part.side);
    const Point at =
        (by_pads ? middle_of_pads(part, tool_places_by_pads_) : part.position) -
        board_->drill_origin +
        shift_of(general.offset + wishes.correction.offset, part.angle, item.side, board_->unit);
    item.position = Point{at.x, -at.y} * millimetres_in(board_->unit);
    item.angle = angle_for_machine(part.angle, general.angle + wishes.correction.angle, item.side,
                                   from_back_);
    item.corrected = listed || wishes.has_angle;
    if (!std::isfinite(item.position.x + item.position.y + item.angle)) {
        throw Error("the position or angle of " + part.reference + " is out of range");
    }
}

} // namespace pcbx::order
