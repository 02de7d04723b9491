#include "pad_runs.h"

#include <algorithm>
#include <tuple>

namespace pcbx::html {
namespace {

/// The viewer can pause its painting only between runs.
constexpr std::size_t longest_run = 256;

bool alike(const Land& a, const Land& b) {
    const auto look = [](const Land& land) {
        return std::tie(land.front, land.inner, land.back, land.form, land.chamfered,
                        land.size.width, land.size.height, land.offset, land.corner_radius,
                        land.chamfer, land.outline.rings);
    };
    return look(a) == look(b);
}

bool alike(const Pad& a, const Pad& b) {
    const auto look = [](const Pad& pad) {
        const Hole hole = pad.hole.value_or(Hole{});
        return std::tuple(pad.angle, pad.hole.has_value(), hole.form, hole.size.width,
                          hole.size.height, hole.angle);
    };
    const auto lands_alike = [](const Land& x, const Land& y) { return alike(x, y); };
    return look(a) == look(b) && std::ranges::equal(a.lands, b.lands, lands_alike);
}

bool alike(const Via& a, const Via& b) {
    const auto look = [](const Via& via) {
        return std::tie(via.diameter, via.drill, via.first_layer, via.last_layer, via.tented_front,
                        via.tented_back, via.form, via.angle);
    };
    return look(a) == look(b);
}

int head_of(const Pad& /*pad*/) { return bits_of({true}); }
int head_of(const Via& via) { return bits_of({true, via.tented_front, via.tented_back}); }

} // namespace

void PadEncoder::pads(std::span<const Pad> pads) { runs(pads); }
void PadEncoder::vias(std::span<const Via> vias) { runs(vias); }

template <typename Item>
void PadEncoder::runs(std::span<const Item> items) {
    while (!items.empty()) {
        const Item& first = items.front();
        // One that is out of range stays alone, so as to take no other with it.
        const auto joins = [&](const Item& item) {
            return alike(first, item) && out_->in_range(first.position) &&
                   out_->in_range(item.position);
        };
        const auto most = items.first(std::min(items.size(), longest_run));
        const std::span run(most.begin(), std::find_if_not(most.begin() + 1, most.end(), joins));
        const auto write = [&] {
            out_->integer(head_of(first));
            out_->angle(first.angle);
            out_->index(run.size());
            for (const Item& item : run) {
                out_->point(item.position);
            }
            out_->skippable([&] {
                for (const Item& item : run) {
                    identity(item);
                }
            });
            stack(first);
        };
        out_->whole_or_nothing(write, run.size());
        items = items.subspan(run.size());
    }
    out_->integer(end_of_list);
}

void PadEncoder::identity(const Pad& pad) {
    out_->index(with_nets_ ? pad.net : no_net);
    out_->index(numbers_.index_of(pad.number));
    out_->integer(bits_of({pad.first_pin}));
}

void PadEncoder::identity(const Via& via) { out_->index(with_nets_ ? via.net : no_net); }

void PadEncoder::stack(const Via& via) {
    const Land land{.front = board_->layers.at(via.first_layer).side == Side::front,
                    .inner = true,
                    .back = board_->layers.at(via.last_layer).side == Side::back,
                    .form = via.form == LandForm::rectangle ? via.form : LandForm::circle,
                    .size = {via.diameter, via.diameter}};
    stack({&land, 1}, Hole{.size = {via.drill, via.drill}});
}

/// A board has thousands of pads, but few shapes of them.
void PadEncoder::stack(std::span<const Land> lands, const std::optional<Hole>& hole) {
    out_->recurring([&] {
        out_->index(lands.size());
        for (const Land& one : lands) {
            land(one);
        }
        out_->integer(bits_of({hole.has_value()}));
        if (hole) {
            out_->integer(static_cast<int>(hole->form));
            out_->size(hole->size);
            out_->angle(hole->angle);
        }
    });
}

void PadEncoder::land(const Land& land) {
    out_->integer(bits_of({land.front, land.back, land.inner}));
    out_->integer(static_cast<int>(land.form));
    out_->size(land.size);
    out_->vector(land.offset);
    out_->length(land.corner_radius);
    out_->integer(land.chamfered);
    out_->length(land.chamfer);
    out_->index(land.outline.rings.size());
    for (const Ring& ring : land.outline.rings) {
        out_->index(ring.size());
        for (const Point point : ring) {
            out_->vector(point);
        }
    }
}

} // namespace pcbx::html
