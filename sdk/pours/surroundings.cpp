#include "surroundings.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace pcbx::pours {
namespace {

using Action = Treatment::Action;

/// Lets a pen pass where there is exactly room for it.
constexpr double tie_break = 2e-5;

class Surveyor {
public:
    Surveyor(const Job& job, double pen) : job_(job), pen_(pen) {}

    void meet(const Neighbour& neighbour, const Treatment& treatment) {
        using enum Neighbour::Kind;
        if (treatment.action == Action::ignore) {
            return;
        }
        if (!treatment.shapes.empty()) {
            for (const Drawing& shape : treatment.shapes) {
                add(figure_of(shape, job_.charge), treatment);
            }
            return;
        }
        switch (neighbour.kind) {
        case track: add_track(job_.board.tracks[neighbour.index], treatment); break;
        case via: {
            const Pad like = pad_like(job_.board.vias[neighbour.index]);
            add_pad(like, &like.lands.front(), treatment);
            break;
        }
        case pad:
        case hole: add_pad(*neighbour.pad, neighbour.land, treatment); break;
        case zone: add(whole(job_.board.zones[neighbour.index]), treatment); break;
        case pour: add(poured(neighbour.index), treatment); break;
        case outline:
        case drawing:
        case keepout: add(figure_of(*neighbour.drawing, job_.charge), treatment); break;
        }
    }

    Surroundings finish() {
        end_route();
        return std::move(found_);
    }

private:
    void avoid(const Figure& figure, double gap) {
        std::ranges::move(grown(figure, gap + pen_ / 2 - (pen_ > 0 ? tie_break : 0), job_.charge),
                          std::back_inserter(found_.avoided));
    }

    void add(Figure figure, const Treatment& treatment) {
        if (treatment.action == Action::avoid) {
            avoid(figure, treatment.gap);
        } else if (treatment.action == Action::relieve && treatment.spokes == 0) {
            found_.reliefs.push_back({.treatment = {.spokes = 0},
                                      .gap = grown(figure, treatment.gap + pen_ / 2, job_.charge)});
        } else {
            found_.joined.push_back(std::move(figure));
        }
    }

    void add_pad(const Pad& pad, const Land* land, Treatment treatment) {
        if (!pad.hole) {
            treatment.around_hole.reset();
        }
        Figure figure = figure_of(pad, land, treatment, job_.charge);
        if (treatment.action != Action::relieve) {
            add(std::move(figure), treatment);
            return;
        }
        const Point offset = land == nullptr || treatment.around_hole ? Point{} : land->offset;
        std::vector<Ring> gap = grown(figure, treatment.gap + pen_ / 2, job_.charge);
        found_.reliefs.push_back({Placement(pad.position, pad.angle)(offset), pad.angle,
                                  std::move(treatment), std::move(figure), std::move(gap)});
    }

    /// Tracks that follow on from each other are avoided as one line, which has far fewer corners.
    void add_track(const Track& track, const Treatment& treatment) {
        std::vector<Point> line = centre_line(track, job_.charge);
        if (treatment.action != Action::avoid) {
            add({{there_and_back(std::move(line))}, track.width / 2}, treatment);
            return;
        }
        const double radius = track.width / 2 + treatment.gap;
        const auto follows = [&](Point end) {
            return !route_.empty() && radius == route_radius_ &&
                   distance(route_.back(), end) < 1e-6;
        };
        if (route_.size() == 2 && !follows(line.front()) && !follows(line.back())) {
            std::ranges::reverse(route_);
        }
        if (follows(line.back())) {
            std::ranges::reverse(line);
        }
        if (follows(line.front())) {
            route_.pop_back();
        } else {
            end_route();
        }
        route_.insert(route_.end(), line.begin(), line.end());
        route_radius_ = radius;
    }

    void end_route() { avoid({{there_and_back(std::exchange(route_, {}))}}, route_radius_); }

    [[nodiscard]] Figure whole(const Zone& zone) const {
        return {untangled(zone.area, job_.charge), zone.width / 2};
    }

    [[nodiscard]] Figure poured(std::size_t pour) const {
        if (job_.rules.ranks_by_boundary || !job_.fills[pour]) {
            return whole(job_.zone_of(pour));
        }
        Figure figure{.radius = job_.pen_of(pour) / 2};
        for (const Island& island : *job_.fills[pour]) {
            figure.rings.insert(figure.rings.end(), island.rings.begin(), island.rings.end());
            figure.rings.insert(figure.rings.end(), island.spokes.begin(), island.spokes.end());
        }
        return figure;
    }

    const Job& job_;
    double pen_;
    Surroundings found_;
    std::vector<Point> route_;
    double route_radius_ = 0;
};

} // namespace

Surroundings surroundings_of(std::size_t pour, const Job& job, Neighbourhood& neighbourhood) {
    const double pen = job.pen_of(pour);
    Surveyor surveyor(job, pen);
    const Box box = inflated(box_around(job.zone_of(pour).area.rings), pen / 2);
    for (const Neighbour* neighbour : neighbourhood.near(box)) {
        if (neighbour->kind != Neighbour::Kind::pour ||
            job.rules.pours[neighbour->index].rank < job.rules.pours[pour].rank) {
            surveyor.meet(*neighbour, job.rules.treat(pour, *neighbour));
        }
    }
    return surveyor.finish();
}

} // namespace pcbx::pours
