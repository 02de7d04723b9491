// Runs the commands of a Gerber file.
#include "records/coordinates.h"
#include "records/image.h"
#include "records/plotter.h"
#include "syntax/commands.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace pcbx::gerber {
namespace {

/// Removes the digits of a D, G or M code.
std::optional<std::uint64_t> take_code(std::string_view& text) {
    constexpr std::size_t most_digits = 12;
    const std::string_view digits = take_digits(text);
    std::uint64_t code = 0;
    for (const char digit : digits.substr(0, most_digits)) {
        code = code * 10 + static_cast<std::uint64_t>(digit - '0');
    }
    return digits.empty() || digits.size() > most_digits ? std::nullopt : std::optional(code);
}

class Interpreter {
public:
    Interpreter(std::string_view text, const Place& origin, Context& context)
        : text_(text), origin_(origin), context_(context), commands_(text),
          plotter_(image_, context) {}

    Image run() {
        located([&] { return place_in(text_, commands_.offset(), origin_); },
                [&] { run_commands(); });
        return std::move(image_);
    }

private:
    void run_commands() {
        while (const std::optional<Command> command = ended_ ? std::nullopt : commands_.next()) {
            if (const std::optional<std::string_view> comment = comment_in(command->text)) {
                if (const std::string_view attribute = attribute_in(*comment); !attribute.empty()) {
                    set_attribute(parse_attribute(attribute));
                }
            } else if (command->extended) {
                run_extended(trimmed(command->text));
            } else if (!command->follows_comment || looks_like_code(command->text)) {
                run_word(command->text);
            }
        }
        if (!ended_) {
            leave_out("the file has no M02 at its end, so it may be cut short");
        }
        end_contour();
        image_.unit = plotter_.unit;
        plotter_.finish(image_angle_);
    }

    static bool looks_like_code(std::string_view text) {
        return text.size() > 1 && !is_digit(text[0]) && (is_digit(text[1]) || text[1] == '-') &&
               text.find_first_not_of("DGMXYIJ0123456789+-") == std::string_view::npos;
    }

    void leave_out(const std::string& cause) {
        image_.left_out.add(cause, [text = text_, offset = commands_.offset(), origin = origin_] {
            return place_in(text, offset, origin);
        });
    }

    void run_word(std::string_view word) {
        std::optional<double> x;
        std::optional<double> y;
        Point offset;
        std::optional<std::uint64_t> operation;
        bool has_coordinates = false;
        for (std::string_view rest = word; !rest.empty();) {
            const char letter = rest.front();
            rest.remove_prefix(1);
            if (letter == 'X' || letter == 'Y' || letter == 'I' || letter == 'J') {
                const double value = take_length(rest);
                (letter == 'X'   ? x.emplace()
                 : letter == 'Y' ? y.emplace()
                 : letter == 'I' ? offset.x
                                 : offset.y) = value;
                has_coordinates = true;
            } else if (letter != ' ' && letter != '\t') {
                const std::optional<std::uint64_t> code = take_code(rest);
                if (code && letter == 'D' && *code >= 1 && *code <= 3) {
                    operation = code;
                } else if (!code || !run_code(letter, *code)) {
                    reject_merge_conflict(text_, origin_);
                    throw Error(excerpt(word) + " is no Gerber command");
                }
            }
        }
        if (operation || has_coordinates) {
            operation_ = operation.value_or(operation_);
            const Point base = incremental_ ? written_ : Point{};
            written_ = {x ? base.x + *x : written_.x, y ? base.y + *y : written_.y};
            operate(offset);
        }
    }

    double take_length(std::string_view& text) {
        constexpr double largest = 1e6;
        if (!format_) {
            throw Error("a coordinate comes before any %FS command. Export as RS-274X or X2; the "
                        "older RS-274-D does not hold its own format and apertures");
        }
        image_.unit_assumed = !has_unit_;
        const double length = take_coordinate(text, *format_) * plotter_.unit;
        if (std::abs(length) > largest) {
            throw Error("a coordinate is more than a kilometre from the origin");
        }
        return length;
    }

    bool run_code(char letter, std::uint64_t code) {
        if (letter == 'D') {
            plotter_.select(code);
        } else if (letter == 'M') {
            ended_ = code != 1;
        } else if (letter == 'G') {
            return run_g_code(code);
        }
        return letter == 'D' || letter == 'M' || letter == 'N';
    }

    bool run_g_code(std::uint64_t code) {
        switch (code) {
        case 0:
        case 1:
        case 2:
        case 3: interpolation_ = code; break;
        case 36:
        case 37:
            end_contour();
            in_region_ = code == 36;
            break;
        case 54:
        case 55: break;
        case 70:
        case 71: set_unit(code == 71); break;
        case 74:
        case 75: single_quadrant_ = code == 74; break;
        case 90:
        case 91: incremental_ = code == 91; break;
        default: return false;
        }
        return true;
    }

    void set_unit(bool metric) {
        plotter_.unit = metric ? 1 : 25.4;
        has_unit_ = true;
    }

    /// With the deprecated mirroring and scaling of the image, and Y pointing down.
    [[nodiscard]] Point on_board(Point vector) const {
        return {vector.x * mirror_.x * scale_.x, -vector.y * mirror_.y * scale_.y};
    }

    void operate(Point centre_offset) {
        const Point end = on_board(written_) + Point{offset_.x, -offset_.y} * plotter_.unit;
        const Point start = std::exchange(position_, end);
        if (operation_ == 2 || (operation_ == 3 && in_region_)) { // DipTrace ends a contour so.
            end_contour();
            return;
        }
        if (operation_ == 3) {
            store_labels();
            plotter_.flash(end);
            return;
        }
        std::optional<Arc> arc;
        if (interpolation_ >= 2) {
            const bool clockwise = (interpolation_ == 2) == (mirror_.x == mirror_.y);
            const Point offset = on_board(centre_offset);
            arc = single_quadrant_ ? quadrant_arc(start, end, offset, clockwise)
                                   : arc_about(start, end, start + offset, clockwise);
        }
        if (!in_region_) {
            store_labels();
            plotter_.draw(start, end, arc);
            return;
        }
        if (contour_.empty()) {
            contour_.push_back(start);
        }
        if (arc) {
            flatten_charged(*arc, contour_, context_);
            contour_.back() = end;
        } else if (end != start) {
            contour_.push_back(end);
        }
    }

    void end_contour() {
        if (!contour_.empty()) {
            store_labels();
            plotter_.add_region(std::exchange(contour_, {}));
        }
    }

    void run_extended(std::string_view command) {
        const std::string_view name = command.substr(0, 2);
        std::string_view rest = command.substr(name.size());
        if (is_attribute(command)) {
            set_attribute(parse_attribute(command));
        } else if (name == "LP") {
            end_contour();
            plotter_.clear = rest.starts_with('C');
        } else if (name == "AD" || (name == "AB" && !rest.empty())) {
            rest.remove_prefix(rest.starts_with('D') ? 1 : 0);
            const std::optional<std::uint64_t> code = take_code(rest);
            if (!code) {
                throw Error(excerpt(command) + " does not give its aperture a number");
            }
            name == "AD" ? plotter_.define_aperture(*code, rest) : plotter_.begin_block(*code);
        } else if (name == "AB") {
            plotter_.end_block();
        } else if (name == "AM") {
            const std::size_t end = std::min(rest.find('*'), rest.size());
            plotter_.define_macro(trimmed(rest.substr(0, end)), rest.substr(end));
        } else if (name == "FS") {
            set_format(rest);
        } else if (name == "MO") {
            set_unit(rest.starts_with("MM"));
        } else if (name == "SR") {
            repeat(rest);
        } else if (!set_transform(name, rest)) {
            constexpr std::array<std::string_view, 7> harmless{"IN", "LN", "IC", "AS",
                                                               "IJ", "PF", "FF"};
            if (std::ranges::find(harmless, name) == harmless.end()) {
                leave_out("the command " + excerpt(name) + " is not known and was skipped");
            }
        }
    }

    bool set_transform(std::string_view name, std::string_view rest) {
        const auto pair = [&](double fallback) {
            return Point{number_after('A', rest, fallback), number_after('B', rest, fallback)};
        };
        const auto number = [&] { return take_coordinate(rest, {.decimals = 0}); };
        if (name == "LM") {
            plotter_.transform.mirror_x = rest.find('X') != std::string_view::npos;
            plotter_.transform.mirror_y = rest.find('Y') != std::string_view::npos;
        } else if (name == "LR") {
            plotter_.transform.angle = normalised_angle(number());
        } else if (name == "LS") {
            plotter_.transform.scale = std::abs(number());
        } else if (name == "IP") {
            image_.negative = rest.starts_with("NEG");
        } else if (name == "IR") {
            image_angle_ = normalised_angle(number());
        } else if (name == "MI") {
            mirror_ = {pair(0).x != 0 ? -1.0 : 1.0, pair(0).y != 0 ? -1.0 : 1.0};
        } else if (name == "SF") {
            scale_ = pair(1);
        } else if (name == "OF" || name == "IO") {
            offset_ = pair(0);
        } else {
            return false;
        }
        return true;
    }

    void set_format(std::string_view text) {
        const std::size_t x = text.find('X');
        if (x == std::string_view::npos || x + 2 >= text.size() || !is_digit(text[x + 1]) ||
            !is_digit(text[x + 2])) {
            throw Error("the format " + excerpt(text) + " does not give its numbers of digits");
        }
        format_ = NumberFormat{text[x + 1] - '0', text[x + 2] - '0', text.starts_with('T')};
        incremental_ = text.substr(0, x).find('I') != std::string_view::npos;
    }

    void repeat(std::string_view text) {
        end_contour();
        plotter_.end_repeat();
        const auto count = [&](char axis) {
            return static_cast<std::uint64_t>(std::max(1.0, number_after(axis, text, 1)));
        };
        if (count('X') > 1 || count('Y') > 1) {
            const Point step{number_after('I', text, 0), number_after('J', text, 0)};
            plotter_.begin_repeat(count('X'), count('Y'), on_board(step) * plotter_.unit);
        }
    }

    void set_attribute(const Attribute& attribute) {
        if (attribute.name == ".AperFunction") {
            plotter_.use = attribute.kind == 'A' ? use_of(attribute) : Use::unknown;
        } else if (attribute.name == ".GenerationSoftware") {
            parts_in_runs_ = attribute.value(0) == "KiCad";
        } else if (attribute.kind == 'O' || attribute.kind == 'D') {
            labels_.apply(attribute);
            labels_changed_ = true;
            if (attribute.name.empty()) {
                plotter_.use = Use::unknown;
                run_may_end_ = true;
            }
        }
    }

    void store_labels() {
        if (!std::exchange(labels_changed_, false)) {
            return;
        }
        std::size_t bytes = labels_.part.size() + labels_.pad_part.size() + labels_.pin.size() +
                            labels_.pin_function.size() + labels_.net.size();
        for (const Field& fact : labels_.facts) {
            bytes += sizeof(Field) + fact.value.size();
        }
        context_.charge_geometry(bytes);
        plotter_.labels = bytes == 0 ? 0 : static_cast<std::uint32_t>(image_.labels.size());
        if (bytes != 0) {
            image_.labels.push_back(labels_);
        }
        // KiCad writes one part's pads after another's, which tells apart parts of one name.
        if (parts_in_runs_ && !labels_.reference().empty()) {
            const Labels& first = image_.labels[run_start_];
            if (first.reference() != labels_.reference() ||
                (run_may_end_ && !first.pin.empty() && first.pin == labels_.pin)) {
                run_start_ = plotter_.labels;
                plotter_.group = plotter_.new_group();
            }
            run_may_end_ = false;
        }
    }

    std::string_view text_;
    const Place& origin_;
    Context& context_;
    Commands commands_;
    Image image_;
    Plotter plotter_;

    std::optional<NumberFormat> format_;
    bool has_unit_ = false;
    bool incremental_ = false;
    bool single_quadrant_ = false;
    bool in_region_ = false;
    bool ended_ = false;
    std::uint64_t interpolation_ = 1;
    std::uint64_t operation_ = 2;
    Point written_; ///< The current point in the file's own axes.
    Point position_;
    Ring contour_;

    Point mirror_{1, 1};
    Point scale_{1, 1};
    Point offset_;
    double image_angle_ = 0;

    Labels labels_;
    bool labels_changed_ = false;
    bool parts_in_runs_ = false;
    bool run_may_end_ = false;
    std::uint32_t run_start_ = 0;
};

} // namespace

Image read_image(std::string_view text, const Place& origin, Context& context) {
    return Interpreter(text, origin, context).run();
}

} // namespace pcbx::gerber
