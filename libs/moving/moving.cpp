#include "moving.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <variant>

namespace pcbx {

void move_board(Board& board, const Motion& motion) {
    const Placement placement(motion.shift, motion.angle, false, motion.scale);
    const auto turned = [&](double angle) {
        return motion.angle == 0 ? angle : normalised_angle(placement.turn(angle));
    };
    const auto move_all = [&](auto& items) {
        for (auto& item : items) {
            placement.apply(item);
        }
    };

    board.drill_origin = placement(board.drill_origin);
    move_all(board.drawings);
    for (Part& part : board.parts) {
        part.position = placement(part.position);
        part.angle = turned(part.angle);
        part.bounds = {part.bounds.min * motion.scale, part.bounds.max * motion.scale};
        move_all(part.pads);
        move_all(part.drawings);
    }
    for (Track& track : board.tracks) {
        std::visit([&](auto& path) { placement.apply(path); }, track.path);
        track.width *= motion.scale;
    }
    for (Via& via : board.vias) {
        via.position = placement(via.position);
        via.diameter *= motion.scale;
        via.drill *= motion.scale;
        via.angle = via.form == LandForm::circle ? via.angle : turned(via.angle);
    }
    for (Zone& zone : board.zones) {
        placement.apply(zone.area);
        zone.width *= motion.scale;
    }
}

} // namespace pcbx
