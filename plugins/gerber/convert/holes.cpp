#include "convert/holes.h"

#include "convert/nearby.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

namespace pcbx::gerber {
namespace {

/// The share of a file's holes that must lie on pads for its format to count as confirmed.
constexpr double confirming_share = 0.6;

std::vector<Point> pad_centres(const Plan& plan, std::span<const Image> images) {
    std::vector<Point> centres;
    for (std::size_t i = 0; i < images.size(); ++i) {
        const Purpose& purpose = plan.sheets[i].purpose;
        const bool is_mask = purpose.role == LayerRole::mask;
        if (!is_mask && (purpose.role != LayerRole::copper || purpose.side == Side::inner)) {
            continue;
        }
        for (const Object& object : images[i].objects) {
            if (const auto* flash = std::get_if<Flash>(&object.shape)) {
                centres.push_back(flash->position);
            } else if (is_mask || std::holds_alternative<Polygon>(object.shape)) {
                centres.push_back(centre_of(box_of(object, images[i])));
            }
        }
    }
    return centres;
}

std::vector<Point> centres_of(const Drills& drills) {
    std::vector<Point> centres;
    centres.reserve(drills.holes.size());
    for (const Drill& drill : drills.holes) {
        centres.push_back(midpoint(drill.path.start, drill.path.end));
    }
    return centres;
}

std::string described(const DrillFormat& format) {
    return fmt::format(
        "{} with {} digits {} the point", format.unit == 1 ? "millimetres" : "inches",
        format.numbers.omits_trailing ? format.numbers.integers : format.numbers.decimals,
        format.numbers.omits_trailing ? "before" : "after");
}

struct DrillFile {
    Sheet* sheet = nullptr;
    Drills drills;
    bool stated = false; ///< It says all of its format that its numbers need.
    bool changed = false;
    Point shift;
    double share = 0; ///< Of its holes, that lie on pads.
};

class Checker {
public:
    Checker(std::vector<Point> pads, Context& context)
        : pads_(std::move(pads)), context_(context) {}

    DrillFile read(Sheet& sheet) {
        DrillFile file{&sheet, read_as(sheet, std::nullopt)};
        file.stated =
            file.drills.states_unit && (file.drills.states_digits || !file.drills.needs_digits);
        file.share = share_of(file.drills);
        if (file.share < confirming_share && !file.drills.holes.empty() && !pads_.empty()) {
            try_formats(file, false);
        }
        return file;
    }

    /// For a file whose holes no pads confirm, such as those that are not plated.
    void follow(DrillFile& file, const DrillFile& confirmed) {
        if (!file.stated) {
            DrillFormat format = confirmed.drills.format;
            if (!file.drills.states_unit || format.unit == file.drills.format.unit) {
                file.drills = read_as(*file.sheet, format);
            }
        }
        file.shift = confirmed.shift;
    }

    /// With `moved`, the drill file may have another origin than the plots.
    void try_formats(DrillFile& file, bool moved) {
        constexpr std::size_t fewest_moved = 6;
        if (pads_.empty() || (moved && file.drills.holes.size() < fewest_moved)) {
            return;
        }
        for (const DrillFormat& format : formats_for(file, moved)) {
            Drills drills = read_as(*file.sheet, format);
            const std::vector<Point> centres = centres_of(drills);
            Box extent;
            for (const Point centre : centres) {
                extend(extent, centre);
            }
            // At too small a scale, all holes fall on one pad.
            if (centres.size() > 1 && distance(extent.min, extent.max) < 1) {
                continue;
            }
            const Point shift = moved ? pads_.best_shift(centres) : Point{};
            const double share = share_of(drills, shift);
            if (share >= confirming_share && share > file.share) {
                file.changed = !moved;
                file.drills = std::move(drills);
                file.shift = shift;
                file.share = share;
            }
        }
    }

private:
    Drills read_as(Sheet& sheet, const std::optional<DrillFormat>& format) {
        return read_drills(sheet.member.text(context_), sheet.member.place, context_, format);
    }

    [[nodiscard]] double share_of(const Drills& drills, Point shift = {}) const {
        const std::vector<Point> centres = centres_of(drills);
        return static_cast<double>(pads_.hits(centres, shift)) /
               static_cast<double>(std::max<std::size_t>(centres.size(), 1));
    }

    static std::vector<DrillFormat> formats_for(const DrillFile& file, bool moved) {
        const Drills& drills = file.drills;
        if (moved && file.stated) {
            return {drills.format};
        }
        std::vector<DrillFormat> formats;
        for (const double unit : {25.4, 1.0}) {
            if (drills.states_unit && unit != drills.format.unit) {
                continue;
            }
            for (const int decimals : {4, 3, 5, 2, 6}) {
                formats.push_back({unit, {.decimals = decimals}});
                if (!drills.needs_digits) {
                    break;
                }
                formats.push_back({unit, {.integers = decimals - 1, .omits_trailing = true}});
            }
        }
        return formats;
    }

    Targets pads_;
    Context& context_;
};

void report(const DrillFile& file, bool any_confirmed, Context& context) {
    const Place& place = file.sheet->member.place;
    const std::string format = described(file.drills.format);
    const bool all_unplated = std::ranges::all_of(
        file.drills.holes, [](const Drill& drill) { return drill.plated == false; });
    file.drills.left_out.report(context);
    if (file.drills.holes.empty()) {
        return;
    }
    if (file.shift != Point{}) {
        context.warn_as("moved-drills",
                        fmt::format("the holes have another origin than the plots, and were moved "
                                    "by ({}, {}) mm to meet the pads",
                                    number_text(file.shift.x), number_text(-file.shift.y)),
                        place);
    } else if (file.stated && file.changed) {
        context.warn_as("guessed-drill-format",
                        "in the format that the file states, the holes miss the pads; it was read "
                        "as " +
                            format,
                        place);
    } else if (!any_confirmed && (!file.stated || !all_unplated)) {
        context.warn_as("unchecked-drills",
                        "few of these holes lie on pads, so the file may be stale or in another "
                        "format; it was read as " +
                            format,
                        place);
    } else if (!file.stated) {
        context.note_as(
            "guessed-drill-format",
            "the file does not state its number format; the pads show it to be " + format, place);
    }
}

Drills drills_in_plot(const Sheet& sheet, const Image& image) {
    Drills drills;
    Drill kind;
    apply_drill_function(sheet.header.function, kind);
    for (const Object& object : image.objects) {
        Drawing drawing = drawing_of(object, image);
        kind.use = object.use;
        kind.diameter = drawing.width;
        if (const auto* circle = std::get_if<Circle>(&drawing.shape)) {
            kind.path = {circle->centre, circle->centre};
            kind.diameter = 2 * circle->radius;
        } else if (const auto* segment = std::get_if<Segment>(&drawing.shape)) {
            kind.path = *segment;
        } else {
            drawing.filled = false;
            drills.routes.push_back(std::move(drawing));
            continue;
        }
        drills.holes.push_back(kind);
    }
    return drills;
}

class Collector {
public:
    void add(Drills drills, const std::string& file_name, Point shift) {
        const std::string name = lower_case(file_name_of(file_name));
        const bool unplated =
            mentions_any(name, "npth nonplated non-plated non_plated unplated nplt");
        const Placement move(shift, 0);
        for (Drill& drill : drills.holes) {
            move.apply(drill.path);
            drill.plated = unplated ? drill.plated.value_or(false) : drill.plated;
            if (drill.use == Use::unknown && stem_of(name).ends_with("_via")) {
                drill.use = Use::via;
            }
            const auto [known, is_new] = places_.try_emplace(key_of(drill), holes.drills.size());
            if (is_new) {
                holes.drills.push_back(drill);
            } else if (drill.use != Use::unknown) {
                holes.drills[known->second].use = drill.use;
            }
        }
        for (Drawing& route : drills.routes) {
            move.apply(route);
            holes.routes.push_back(std::move(route));
        }
        holes.known = true;
    }

    Holes holes;

private:
    using Key = std::array<double, 6>;

    static Key key_of(const Drill& drill) {
        const auto coarse = [](double value) { return std::round(value * 200); };
        const auto& [start, end] = drill.path;
        return {coarse(start.x), coarse(start.y),        coarse(end.x),
                coarse(end.y),   coarse(drill.diameter), static_cast<double>(drill.span.first)};
    }

    std::map<Key, std::size_t> places_;
};

} // namespace

Holes holes_of(Plan& plan, std::span<const Image> images, Context& context) {
    Collector collector;
    Checker checker(pad_centres(plan, images), context);
    std::vector<DrillFile> files;
    for (Sheet& sheet : plan.sheets) {
        if (sheet.member.kind == MemberKind::drill) {
            files.push_back(checker.read(sheet));
        }
    }
    const auto weight = [](const DrillFile& file) {
        return std::pair(file.share >= confirming_share, file.drills.holes.size());
    };
    if (const auto best = std::ranges::max_element(files, {}, weight); best != files.end()) {
        if (best->share < confirming_share) {
            checker.try_formats(*best, true);
        }
        const bool confirmed = best->share >= confirming_share;
        for (DrillFile& file : files) {
            if (confirmed && file.share < confirming_share) {
                checker.follow(file, *best);
            }
            report(file, confirmed, context);
        }
    }
    for (DrillFile& file : files) {
        collector.add(std::move(file.drills), file.sheet->member.name, file.shift);
    }
    for (std::size_t i = 0; i < images.size(); ++i) {
        const Sheet& sheet = plan.sheets[i];
        if (sheet.purpose.kind == Purpose::Kind::drill && sheet.member.kind == MemberKind::gerber) {
            collector.add(drills_in_plot(sheet, images[i]), sheet.member.name, {});
        }
    }
    return std::move(collector.holes);
}

} // namespace pcbx::gerber
