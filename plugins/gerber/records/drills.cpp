#include "records/drills.h"

#include "syntax/commands.h"
#include "syntax/words.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>

namespace pcbx::gerber {
namespace {

bool has(std::string_view text, std::string_view word) {
    return text.find(word) != std::string_view::npos;
}

double take_plain(std::string_view& text) { return take_coordinate(text, {.decimals = 0}); }

class DrillReader {
public:
    DrillReader(std::string_view text, const Place& origin, Context& context,
                const std::optional<DrillFormat>& forced)
        : text_(text), origin_(origin), context_(context), forced_(forced) {}

    Drills read() {
        located([&] { return place_in(text_, offset_, origin_); },
                [&] {
                    std::string_view rest = text_;
                    for (std::string_view line; !ended_ && !(line = next_line(rest)).empty();) {
                        offset_ = static_cast<std::size_t>(line.data() - text_.data());
                        read_line(line);
                    }
                    end_route();
                    if (!ended_ && !stopped_) {
                        leave_out("the file has no M30 at its end, so it may be cut short");
                    }
                });
        drills_.format = format();
        return std::move(drills_);
    }

private:
    struct Tool {
        Drill drill; ///< Its diameter is in the file's unit, unless `unit` is set.
        double unit = 0;
    };

    [[nodiscard]] DrillFormat format() const { return forced_.value_or(stated_); }

    void leave_out(const std::string& cause) {
        drills_.left_out.add(cause, [text = text_, offset = offset_, origin = origin_] {
            return place_in(text, offset, origin);
        });
    }

    void read_line(std::string_view line) {
        const std::size_t semicolon = line.find(';');
        if (semicolon == 0) {
            read_comment(line.substr(1));
            return;
        }
        line = trimmed(line.substr(0, semicolon));
        stopped_ = line.starts_with("M00") || line.starts_with("M02") || (stopped_ && line == "%");
        if (line.starts_with("INCH") || line.starts_with("METRIC") || line.starts_with("M71") ||
            line.starts_with("M72")) {
            read_unit(line);
        } else if (line.starts_with("ICI")) {
            incremental_ = !has(line, "OFF");
        } else if (line.starts_with("<<<<<<<")) {
            reject_merge_conflict(text_, origin_);
        } else if (line.size() > 1 && line[0] == 'T' && is_digit(line[1])) {
            read_tool(line.substr(1));
        } else if (line.size() > 1 && (line[1] < 'A' || line[1] > 'Z') && line[1] != ',' &&
                   line[0] != '%' && !line.starts_with("M47")) {
            read_codes(line);
        } // The other lines are settings of the machine, such as "FMAT,2", and messages.
    }

    void set_unit(bool metric) {
        stated_.unit = metric ? 1 : 25.4;
        drills_.states_unit = true;
        if (!drills_.states_digits) {
            stated_.numbers.integers = metric ? 3 : 2;
            stated_.numbers.decimals = metric ? 3 : 4;
        }
    }

    void set_digits(std::size_t integers, std::size_t decimals) {
        constexpr std::size_t most = 9;
        stated_.numbers.integers = static_cast<int>(std::min(integers, most));
        stated_.numbers.decimals = static_cast<int>(std::min(decimals, most));
        drills_.states_digits = true;
    }

    /// Such as "METRIC,LZ,000.000". LZ and TZ name the zeros that are kept.
    void read_unit(std::string_view line) {
        set_unit(line.starts_with("METRIC") || line.starts_with("M71"));
        for (const std::string_view piece : split(line, ',')) {
            if (piece == "LZ" || piece == "TZ") {
                stated_.numbers.omits_trailing = piece == "LZ";
            } else if (piece.starts_with('0') && has(piece, ".")) {
                set_digits(piece.find('.'), piece.size() - piece.find('.') - 1);
            }
        }
    }

    void read_comment(std::string_view comment) {
        if (const std::string_view command = attribute_in(comment); !command.empty()) {
            const Attribute attribute = parse_attribute(command);
            if (attribute.name == ".FileFunction") {
                apply_drill_function(attribute.values, kind_);
            } else if (attribute.name == ".AperFunction" && attribute.kind == 'A') {
                kind_.use = use_of(attribute);
                if (attribute.value(0).ends_with("Plated")) {
                    apply_drill_function(attribute.values, kind_);
                }
            }
            return;
        }
        const std::string text = upper_case(trimmed(comment));
        if (text.starts_with("FILE_FORMAT") || text.starts_with("FORMAT")) {
            const std::size_t at = text.find_first_of("0123456789");
            if (at != std::string::npos && at + 2 < text.size() && is_digit(text[at + 2]) &&
                (text[at + 1] == ':' || text[at + 1] == '.')) {
                set_digits(static_cast<std::size_t>(text[at] - '0'),
                           static_cast<std::size_t>(text[at + 2] - '0'));
            }
        } else if ((text.starts_with("TYPE=") || text.starts_with("CONTENTS")) &&
                   has(text, "PLATED")) {
            kind_.plated = !has(text, "NON");
        } else if (has(text, "HOLESIZE") && has(text, "PLATED")) {
            read_allegro_tool(text);
        }
    }

    /// Such as "T01 HOLESIZE 1. = 12.0 TOLERANCE = +0/-0 PLATED MILS". The T01 may be missing.
    void read_allegro_tool(std::string_view text) {
        const bool numbered = text.starts_with('T');
        Tool& tool = tools_[numbered ? number_after('T', text, 0) : ++unnumbered_tools_];
        tool.drill.diameter = std::abs(number_after('=', text, 0));
        tool.drill.plated = !has(text, "NON_PLATED");
        tool.unit = has(text, " MILS") ? 0.0254 : has(text, " MM") ? 1 : 25.4;
        if (!numbered) {
            tool_ = 1;
        }
    }

    void read_tool(std::string_view text) {
        const double number = take_plain(text);
        if (has(text, "C")) {
            Tool& tool = tools_[number] = {kind_};
            tool.drill.diameter = std::abs(number_after('C', text, 0));
            tool.unit = drills_.states_unit ? stated_.unit : 0;
        }
        end_route();
        tool_ = number;
        routing_ = false;
        if (const std::size_t at = text.find_first_of("XY"); at != std::string_view::npos) {
            read_codes(text.substr(at));
        }
    }

    double take_length(std::string_view& text) {
        const std::string_view before = text;
        const double length = take_coordinate(text, format().numbers) * format().unit;
        drills_.needs_digits =
            drills_.needs_digits ||
            (length != 0 && !has(before.substr(0, before.size() - text.size()), "."));
        return length;
    }

    /// The numbers of a line, up to a G85.
    struct Step {
        std::optional<double> x;
        std::optional<double> y;
        std::optional<Point> centre_offset;
        double radius = 0;
        double repeats = 0;
        bool sets_origin = false;
    };

    [[nodiscard]] Point target_of(const Step& step) const {
        const Point base = incremental_ ? position_ : zero_;
        return {step.x ? base.x + *step.x : position_.x, step.y ? base.y - *step.y : position_.y};
    }

    void read_codes(std::string_view line) {
        Step step;
        std::optional<Point> slot_start;
        for (std::string_view rest = line; !(rest = trimmed(rest)).empty();) {
            const char letter = rest.front();
            rest = trimmed(rest.substr(1));
            if (letter == 'X' || letter == 'Y') {
                (letter == 'X' ? step.x : step.y) = take_length(rest);
            } else if (letter == 'I' || letter == 'J') {
                Point offset = step.centre_offset.value_or(Point{});
                (letter == 'I' ? offset.x : offset.y) =
                    take_length(rest) * (letter == 'I' ? 1 : -1);
                step.centre_offset = offset;
            } else if (letter == 'A') {
                step.radius = take_length(rest);
            } else if (letter == 'R') {
                step.repeats = take_plain(rest);
            } else if (letter == 'G' && rest.starts_with("85")) {
                rest.remove_prefix(2);
                slot_start = position_ = target_of(std::exchange(step, {}));
            } else if (letter == 'G' || letter == 'M') {
                run_code(letter, take_plain(rest), step);
            } else if (has("FSBHZN", {&letter, 1})) {
                take_plain(rest);
            } else if (letter != '*' && letter != ',' && letter != '\x1A') {
                throw Error(excerpt(line) + " is no Excellon command");
            } else {
                break;
            }
        }
        if (step.x || step.y) {
            move(step, slot_start);
        }
    }

    void run_code(char letter, double code, Step& step) {
        const auto is = [&](char own, std::initializer_list<double> codes) {
            return letter == own && std::ranges::find(codes, code) != codes.end();
        };
        if (is('G', {0, 1, 2, 3})) {
            routing_ = true;
            interpolation_ = static_cast<int>(code);
        } else if (is('G', {5, 81})) {
            end_route();
            routing_ = false;
        } else if (is('G', {90, 91})) {
            incremental_ = code == 91;
        } else if (is('G', {92, 93})) {
            step.sets_origin = true;
        } else if (is('M', {15, 16, 17})) {
            end_route();
        } else if (is('M', {0}) && unnumbered_tools_ > 0) {
            ++tool_; // Allegro stops the machine for each change of tool.
        } else if (is('M', {30})) {
            ended_ = true;
        } else if (!is('G', {4, 40}) && !is('M', {0, 6, 9, 48, 95})) {
            leave_out(std::string("the drill command ") + letter + number_text(code) +
                      " is not supported");
            step.repeats = -1;
        }
    }

    void move(const Step& step, std::optional<Point> slot_start) {
        if (step.sets_origin) {
            zero_ = {step.x.value_or(0), -step.y.value_or(0)};
        } else if (step.repeats != 0) {
            for (std::uint64_t n = 0; static_cast<double>(n) < step.repeats; ++n) {
                context_.charge_geometry(sizeof(Drill) + sizeof(Drawing));
                position_ = position_ + Point{step.x.value_or(0), -step.y.value_or(0)};
                add_hole({position_, position_});
            }
        } else if (const Point start = std::exchange(position_, target_of(step));
                   slot_start || !routing_) {
            add_hole({slot_start.value_or(position_), position_});
        } else if (interpolation_ == 0) {
            end_route();
        } else if (const std::optional<Arc> arc = arc_to(start, step)) {
            route_.emplace_back(*arc);
        } else {
            route_.emplace_back(Segment{start, position_});
        }
    }

    [[nodiscard]] std::optional<Arc> arc_to(Point start, const Step& step) const {
        if (interpolation_ < 2) {
            return std::nullopt;
        }
        if (step.centre_offset) {
            return arc_about(start, position_, start + *step.centre_offset, interpolation_ == 2);
        }
        if (step.radius <= 0) {
            return std::nullopt;
        }
        const double sweep =
            2 *
            to_degrees(std::asin(std::min(1.0, distance(start, position_) / (2 * step.radius))));
        return arc_between(start, position_, interpolation_ == 2 ? -sweep : sweep);
    }

    std::optional<Drill> current_tool() {
        const auto tool = tools_.find(tool_);
        if (tool == tools_.end()) {
            leave_out("the tool T" + number_text(tool_) +
                      " has no size, so its holes are left out");
            return std::nullopt;
        }
        Drill drill = tool->second.drill;
        drill.diameter *= tool->second.unit != 0 ? tool->second.unit : format().unit;
        return drill;
    }

    void add_hole(Segment path) {
        if (std::optional<Drill> drill = current_tool()) {
            drill->path = path;
            drills_.holes.push_back(*drill);
        }
    }

    /// One slot, if all of the path lies on a line. Xpedition starts in its middle.
    [[nodiscard]] std::optional<Segment> straight_route() const {
        std::vector<Point> points;
        for (const Shape& shape : route_) {
            const auto* segment = std::get_if<Segment>(&shape);
            if (segment == nullptr) {
                return std::nullopt;
            }
            points.insert(points.end(), {segment->start, segment->end});
        }
        const auto farthest_from = [&](Point from) {
            return std::ranges::max(points, {}, [&](Point point) { return distance(point, from); });
        };
        const Point start = farthest_from(points.front());
        const Point along = farthest_from(start) - start;
        const bool straight = std::ranges::all_of(points, [&](Point point) {
            return std::abs(cross(along, point - start)) <= 0.005 * distance(along, {});
        });
        return straight ? std::optional(Segment{start, start + along}) : std::nullopt;
    }

    void end_route() {
        if (route_.empty()) {
            return;
        }
        if (const std::optional<Segment> slot = straight_route()) {
            add_hole(*slot);
        } else if (const std::optional<Drill> drill = current_tool()) {
            for (Shape& shape : route_) {
                drills_.routes.push_back({std::move(shape), drill->diameter});
            }
        }
        route_.clear();
    }

    std::string_view text_;
    const Place& origin_;
    Context& context_;
    const std::optional<DrillFormat>& forced_;
    std::size_t offset_ = 0;
    Drills drills_;
    DrillFormat stated_;
    Drill kind_; ///< What the tools that are defined next are for.
    std::map<double, Tool> tools_;
    double unnumbered_tools_ = 0;
    double tool_ = 0;
    bool incremental_ = false;
    bool routing_ = false;
    bool ended_ = false;
    bool stopped_ = false; ///< By the last line, as some old files end.
    int interpolation_ = 0;
    Point zero_;
    Point position_;
    std::vector<Shape> route_;
};

} // namespace

void apply_drill_function(const std::vector<std::string>& function, Drill& drill) {
    if (function.empty() || (function[0] != "Plated" && function[0] != "NonPlated")) {
        return;
    }
    drill.plated = function[0] == "Plated";
    const auto layer = [&](std::size_t index) {
        const double number =
            index < function.size() ? parse_number(function[index]).value_or(0) : 0;
        return static_cast<std::size_t>(std::clamp(number, 0.0, 1000.0));
    };
    if (layer(1) != 0 && layer(2) != 0) {
        drill.span = {std::min(layer(1), layer(2)), std::max(layer(1), layer(2))};
    }
}

Drills read_drills(std::string_view text, const Place& origin, Context& context,
                   const std::optional<DrillFormat>& forced) {
    return DrillReader(text, origin, context, forced).read();
}

} // namespace pcbx::gerber
