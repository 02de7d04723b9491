#include "convert/fitting.h"

#include "convert/members.h"
#include "convert/pad_field.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace pcbx::gerber {
namespace {

/// How a file's positions become the board's.
struct Reading {
    double unit = 1;
    bool negates_back_x = false;
    bool negates_y = false;
    Point shift;
    double share = 0; ///< Of the parts, that then lie on pads.

    [[nodiscard]] Point operator()(Point point, Side side) const {
        return Point{negates_back_x && side == Side::back ? -point.x : point.x,
                     negates_y ? -point.y : point.y} *
                   unit +
               shift;
    }
};

class Fitter {
public:
    Fitter(std::span<const LoosePad> pads, Context& context) : field_(pads, context) {
        for (const LoosePad& loose : pads) {
            extend(extent_, loose.pad.position);
            if (const std::string& reference = loose.labels->reference(); !reference.empty()) {
                extend(named_[reference], loose.pad.position);
            }
        }
    }

    /// Its share is 0 if no reading fits.
    Reading best_reading(const Placements& file) {
        constexpr double plainly_right = 0.8;
        constexpr double enough = 0.5;
        constexpr double margin = 0.05;
        Reading plain{file.unit.value_or(1)};
        plain.share = share_of(file, plain, false);
        Reading best = plain;
        const auto consider = [&](Reading reading, double least) {
            reading.share = share_of(file, reading, false);
            best = reading.share >= least && reading.share > best.share ? reading : best;
        };
        const std::vector<Reading> readings = readings_of(file);
        for (const Reading& reading : readings) {
            consider(reading, enough);
        }
        constexpr std::size_t fewest_moved = 3;
        if (best.share < plainly_right && file.parts.size() >= fewest_moved) {
            // Some shift always brings one part onto pads.
            const double least =
                std::max(enough, best.share + margin + 1 / static_cast<double>(file.parts.size()));
            for (Reading reading : readings) {
                reading.shift = shift_for(file, reading);
                consider(reading, least);
            }
        }
        if (best.share < enough) {
            // A few connectors and transistors have no centre of symmetry.
            plain.share = share_of(file, plain, true) >= plainly_right ? enough : 0;
            return plain;
        }
        return best;
    }

private:
    [[nodiscard]] std::vector<Reading> readings_of(const Placements& file) const {
        Box extent;
        bool has_back = false;
        for (const PlacedPart& placed : file.parts) {
            const Point position = placed.part.position;
            has_back = has_back || placed.part.side == Side::back;
            extend(extent, Point{placed.part.side == Side::back ? std::abs(position.x) : position.x,
                                 position.y});
        }
        std::vector<Reading> readings;
        for (const double unit : {file.unit.value_or(1), 1.0, 0.0254, 25.4, 0.001}) {
            // At too small a scale, all parts fall on one pad.
            const double ratio =
                distance(extent.min, extent.max) * unit / (distance(extent_.min, extent_.max) + 1);
            const bool repeated = !readings.empty() && unit == readings.front().unit;
            if (repeated || (!readings.empty() && file.parts.size() > 1 && ratio < 0.06)) {
                continue;
            }
            for (const bool negates_y : {false, true}) {
                readings.push_back({unit, false, negates_y});
                if (has_back) {
                    readings.push_back({unit, true, negates_y});
                }
            }
        }
        return readings;
    }

    double share_of(const Placements& file, const Reading& reading, bool loosely) {
        constexpr std::size_t most_tried = 200;
        const std::size_t count = std::min(most_tried, file.parts.size());
        double fitting = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const Part& part = file.parts[i * file.parts.size() / count].part;
            const Point position = reading(part.position, part.side);
            const auto own = find_by_reference(named_, part.reference);
            if (own != named_.end() ? !holds(inflated(own->second, 3), position)
                                    : !named_.empty()) {
                continue;
            }
            const bool fits =
                (own != named_.end() && loosely) ||
                field_.suits({.side = part.side, .position = position, .angle = part.angle},
                             loosely);
            fitting += fits ? 1 : 0;
        }
        return fitting / static_cast<double>(std::max<std::size_t>(count, 1));
    }

    Point shift_for(const Placements& file, const Reading& reading) {
        if (!centres_) {
            centres_.emplace(field_.likely_centres());
        }
        std::vector<Point> points;
        points.reserve(file.parts.size());
        for (const PlacedPart& placed : file.parts) {
            points.push_back(reading(placed.part.position, placed.part.side));
        }
        return centres_->best_shift(points);
    }

    PadField field_;
    Box extent_;
    std::map<std::string, Box, std::less<>> named_; ///< Around the pads of each reference.
    std::optional<Targets> centres_;
};

/// Nothing if its parts are on both sides.
std::optional<Side> only_side_of(const PlacementFile& file) {
    const std::vector<PlacedPart>& parts = file.placements.parts;
    const Side side = parts.front().part.side;
    const auto is_on_it = [&](const PlacedPart& placed) { return placed.part.side == side; };
    return std::ranges::all_of(parts, is_on_it) ? std::optional(side) : std::nullopt;
}

/// How alike the names of two files are, at their starts and their ends.
std::ptrdiff_t name_likeness(const std::string& a, const std::string& b) {
    return (std::ranges::mismatch(a, b).in1 - a.begin()) +
           (std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin());
}

/// Many tools write one file for each side. Any other files are alternatives.
std::vector<PlacementFile> with_sides_joined(std::vector<PlacementFile> files) {
    constexpr std::size_t most_files = 32;
    const auto is_empty = [](const PlacementFile& file) { return file.placements.parts.empty(); };
    std::erase_if(files, is_empty);
    if (files.size() > most_files) {
        throw Error(fmt::format(
            "the set has more than {} placement files; choose one with --placement-file",
            most_files));
    }
    for (PlacementFile& front : files) {
        PlacementFile* mate = nullptr;
        for (PlacementFile& back : files) {
            if (!is_empty(front) && !is_empty(back) && only_side_of(front) == Side::front &&
                only_side_of(back) == Side::back &&
                front.placements.dialect == back.placements.dialect &&
                front.placements.unit == back.placements.unit &&
                (mate == nullptr ||
                 name_likeness(front.name, back.name) > name_likeness(front.name, mate->name))) {
                mate = &back;
            }
        }
        if (mate != nullptr) {
            front.name += " and " + mate->name;
            for (PlacedPart& placed : std::exchange(mate->placements.parts, {})) {
                front.placements.parts.push_back(std::move(placed));
            }
        }
    }
    std::erase_if(files, is_empty);
    return files;
}

void apply_reading(const Reading& reading, PlacementFile& file, Context& context) {
    bool has_back = false;
    for (PlacedPart& placed : file.placements.parts) {
        Part& part = placed.part;
        part.position = reading(part.position, part.side);
        for (Pin& pin : placed.pins) {
            pin.position = reading(pin.position, part.side);
        }
        has_back = has_back || part.side == Side::back;
    }
    std::vector<std::string> changes;
    if (reading.unit != file.placements.unit.value_or(1)) {
        changes.push_back(fmt::format("its unit is {} mm", reading.unit));
    }
    if (reading.negates_back_x) {
        changes.emplace_back("X is negated on the back");
    }
    if (reading.negates_y) {
        changes.emplace_back("Y points down");
    }
    if (reading.shift != Point{}) {
        changes.push_back(fmt::format("its origin is at ({}, {}) mm in the plots",
                                      number_text(reading.shift.x), number_text(-reading.shift.y)));
    }
    if (!changes.empty()) {
        context.note_as("moved-placement",
                        "the placement file fits the pads if " + joined(changes, " and "),
                        file.place);
    }
    const Dialect dialect = file.placements.dialect;
    if (has_back && (dialect == Dialect::other || dialect == Dialect::allegro ||
                     dialect == Dialect::fritzing)) {
        context.note_as("assumed-back-angles",
                        "the file does not say how it counts the angles of parts on the back; "
                        "check those in the assembler's preview",
                        file.place);
    }
}

} // namespace

std::optional<PlacementFile> fitted_placements(std::vector<PlacementFile> files,
                                               std::span<const LoosePad> pads, Context& context) {
    files = with_sides_joined(std::move(files));
    if (files.empty()) {
        return std::nullopt;
    }
    std::ranges::stable_sort(files, {},
                             [](const PlacementFile& file) { return file.placements.dialect; });
    Fitter fitter(pads, context);
    std::optional<std::size_t> best;
    std::vector<Reading> readings;
    const auto weight = [&](std::size_t i) {
        return readings[i].share * static_cast<double>(files[i].placements.parts.size());
    };
    for (std::size_t i = 0; i < files.size(); ++i) {
        readings.push_back(fitter.best_reading(files[i].placements));
        if (readings[i].share > 0 && (!best || weight(i) > weight(*best) + 0.5)) {
            best = i;
        }
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (readings[i].share == 0) {
            context.warn_as("stale-placement",
                            "this placement file is stale or another board's: its parts do not lie "
                            "on the pads, at any origin and in any unit, so it is not used",
                            files[i].place);
        } else if (best && i != *best) {
            context.note_as("unused-placement",
                            fmt::format("the parts come from {}; --placement-file takes this file "
                                        "instead",
                                        files[*best].name),
                            files[i].place);
        }
    }
    if (!best) {
        return std::nullopt;
    }
    apply_reading(readings[*best], files[*best], context);
    return std::move(files[*best]);
}

} // namespace pcbx::gerber
