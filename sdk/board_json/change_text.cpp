#include "vocabulary.h"

#include <pcbx/support/changes.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <cmath>

namespace pcbx {
namespace {

std::string rounded_text(double value, double steps) {
    return number_text(std::round(value * steps) / steps);
}

std::string from_to(const std::string& before, const std::string& after) {
    return (before.empty() ? "(none)" : before) + " → " + (after.empty() ? "(none)" : after);
}

std::string fitting_text(const Part& before, const Part& now) {
    std::vector<std::string> pieces;
    if (before.fitted != now.fitted) {
        pieces.emplace_back(now.fitted ? "now fitted" : "no longer fitted");
    }
    if (before.in_bom != now.in_bom) {
        pieces.emplace_back(now.in_bom ? "now in the BOM" : "no longer in the BOM");
    }
    if (before.in_placement != now.in_placement) {
        pieces.emplace_back(now.in_placement ? "now in the placement file"
                                             : "no longer in the placement file");
    }
    return joined(pieces, ", ");
}

std::string turn_text(const Part& before, const Part& now) {
    const double turn = normalised_angle(now.angle - before.angle);
    const std::string amount = rounded_text(turn > 180 ? 360 - turn : turn, 100);
    if (amount == "0") { // Another format's footprint may start from another angle.
        return "turned";
    }
    // Each side is described as one sees it.
    const bool clockwise = (turn > 180) != (now.side == Side::back);
    return "turned " + amount + "°" +
           (amount == "180" ? "" : (clockwise ? " clockwise" : " anticlockwise"));
}

std::string connections_text(const std::vector<Alteration>& pads) {
    std::vector<std::string> pieces;
    pieces.reserve(pads.size());
    for (const Alteration& pad : pads) {
        pieces.push_back((pad.name.empty() ? "unnumbered pad" : "pad " + pad.name) + ": " +
                         (pad.before == pad.after ? pad.after + " now joins other pads"
                                                  : from_to(pad.before, pad.after)));
    }
    return joined(pieces, "; ");
}

std::string fields_text(const std::vector<Alteration>& fields) {
    std::vector<std::string> pieces;
    pieces.reserve(fields.size());
    for (const Alteration& field : fields) {
        pieces.push_back(field.name + ": " + from_to(field.before, field.after));
    }
    return joined(pieces, "; ");
}

} // namespace

std::string_view name_of(ChangeKind kind) {
    return board_json::words_of(kind).at(static_cast<std::size_t>(kind));
}

std::string change_text(ChangeKind kind, const ChangedPart& change, const Board& board,
                        const Board& earlier) {
    if (!change.now || !change.before) {
        return std::string(name_of(kind));
    }
    const Part& before = earlier.parts.at(*change.before);
    const Part& now = board.parts.at(*change.now);
    switch (kind) {
    case ChangeKind::renumbered: return "renumbered " + from_to(before.reference, now.reference);
    case ChangeKind::value: return "value " + from_to(before.value, now.value);
    case ChangeKind::footprint:
        return before.footprint == now.footprint
                   ? "the footprint's pads changed"
                   : "footprint " + from_to(before.footprint, now.footprint);
    case ChangeKind::fitting: return fitting_text(before, now);
    case ChangeKind::flipped:
        return now.side == Side::back ? "flipped to the back" : "flipped to the front";
    case ChangeKind::moved:
        return "moved " +
               rounded_text(distance(before.position, now.position),
                            board.unit == Unit::inch ? 1e4 : 1e3) +
               " " + std::string(name_of(board.unit));
    case ChangeKind::turned: return turn_text(before, now);
    case ChangeKind::connections: return connections_text(change.pads);
    case ChangeKind::fields: return fields_text(change.fields);
    default: return std::string(name_of(kind));
    }
}

} // namespace pcbx
