#include "records/features.h"

#include <pcbx/support/strings.h>

#include <map>
#include <utility>

namespace pcbx::odb {
namespace {

using exchange::PadUse;
using exchange::Turn;

Turn read_turn(Line& line) {
    return equal_ignoring_case(line.word(), "Y") ? Turn::clockwise : Turn::anticlockwise;
}

bool read_clear(Line& line) {
    const std::string_view polarity = line.word();
    if (polarity != "P" && polarity != "N") {
        throw Error("the polarity must be P or N");
    }
    return polarity == "N";
}

/// 0 to 3 are quarter turns and 4 to 7 the same mirrored. 8 and 9 are followed by an angle.
void read_orientation(Line& line, exchange::Pose& pose) {
    const std::size_t code = line.index();
    pose.angle = code >= 8 ? -line.number() : -90.0 * static_cast<double>(code % 4);
    pose.mirrored = code >= 4 && code != 8;
}

/// Its size is that of a character's cell, and its pen is in steps of 12 mil.
Drawing read_text(Line& line, const exchange::Pose& pose) {
    constexpr double cell_share_of_width = 0.75;
    constexpr double pen_step = 0.012 * inch;
    const double width = std::abs(line.length());
    const double height = std::abs(line.length());
    const double pen = std::abs(line.number()) * pen_step;
    const double capital = std::max(height - pen, height / 2);
    Drawing drawing{.shape = Text{.content = std::string(line.quoted()),
                                  .position = {0, -pen / 2},
                                  .size = {width * cell_share_of_width, capital},
                                  .line_pitch = height},
                    .width = pen};
    pose.placement().apply(drawing);
    return drawing;
}

class FeatureReader {
public:
    FeatureReader(TextFile& file, Tally& left_out, const std::function<void(Feature&)>& visit)
        : file_(file), left_out_(left_out), visit_(visit) {}

    void read(std::string_view kind, Line& line) {
        if (surface_) {
            continue_surface(kind, line);
        } else if (kind == "L" || kind == "A") {
            read_stroke(kind == "A", line);
        } else if (kind == "P") {
            read_pad(line);
        } else if (kind == "S") {
            surface_ = {
                .kind = FeatureKind::surface, .number = count_++, .clear = read_clear(line)};
        } else if (kind == "T") {
            Feature feature{.kind = FeatureKind::text, .pose = {line.point()}};
            line.word(); // The font.
            feature.clear = read_clear(line);
            read_orientation(line, feature.pose);
            feature.text = read_text(line, feature.pose);
            finish(feature, line);
        } else if (kind.starts_with('$')) {
            read_symbol(kind, line);
        } else if (kind == "B") {
            ++count_;
            leave_out("barcodes are not drawn");
        } else if (kind != "F") {
            leave_out("records of the unknown kind '" + to_utf8(kind.substr(0, 20)) +
                      "' were left out");
        }
    }

    [[nodiscard]] bool in_surface() const { return surface_.has_value(); }

private:
    void leave_out(const std::string& cause) {
        left_out_.add(cause, [place = file_.place()] { return place; });
    }

    void read_symbol(std::string_view kind, Line& line) {
        SymbolName& symbol = symbols_[Line(kind.substr(1), 0).index()];
        symbol.name = line.word();
        const std::string_view mark = line.word();
        symbol.unit = (mark == "M" ? 1 : mark == "I" ? inch : line.unit()) / 1000;
    }

    [[nodiscard]] const SymbolName* symbol_at(std::size_t index) const {
        const auto found = symbols_.find(index);
        if (found == symbols_.end()) {
            throw Error("there is no symbol $" + std::to_string(index));
        }
        return &found->second;
    }

    void read_stroke(bool is_arc, Line& line) {
        Feature feature{.pose = {line.point()}, .leg = {line.point()}};
        if (is_arc) {
            feature.leg.centre = line.point();
        }
        feature.symbol = symbol_at(line.index());
        feature.clear = read_clear(line);
        if (is_arc) {
            line.word(); // The tool's number.
            feature.leg.turn = read_turn(line);
        }
        finish(feature, line);
    }

    void read_pad(Line& line) {
        Feature feature{.kind = FeatureKind::pad, .pose = {line.point()}};
        if (const std::string_view symbol = line.word(); symbol == "-1") {
            feature.symbol = symbol_at(line.index());
            if (line.number() != 0) {
                leave_out("resized symbols are drawn at their own size");
            }
        } else {
            feature.symbol = symbol_at(Line(symbol, 0).index());
        }
        feature.clear = read_clear(line);
        line.word();
        read_orientation(line, feature.pose);
        if (const auto usage = file_.attribute(line, ".pad_usage")) {
            feature.use = *usage == "1" ? PadUse::via : PadUse::pad;
        } else if (file_.attribute(line, ".smd")) {
            feature.use = PadUse::pad;
        }
        finish(feature, line);
    }

    void finish(Feature& feature, const Line& line) {
        feature.number = count_++;
        if (const auto drill = file_.attribute(line, ".drill")) {
            feature.drill = *drill == "1"   ? DrillKind::unplated
                            : *drill == "2" ? DrillKind::via
                                            : DrillKind::plated;
        }
        visit_(feature);
    }

    void continue_surface(std::string_view kind, Line& line) {
        if (kind == "SE") {
            visit_(*surface_);
            surface_.reset();
        } else if (!read_boundary(kind, line, surface_->boundaries)) {
            throw Error("a surface must end with SE before the next record");
        }
    }

    TextFile& file_;
    Tally& left_out_;
    const std::function<void(Feature&)>& visit_;
    std::map<std::size_t, SymbolName> symbols_;
    std::size_t count_ = 0;
    std::optional<Feature> surface_;
};

} // namespace

bool read_boundary(std::string_view kind, Line& line, std::vector<Boundary>& boundaries) {
    if (kind == "OB") {
        boundaries.push_back({{{line.point()}}, line.word() == "H"});
    } else if (kind == "OS" || kind == "OC") {
        if (boundaries.empty()) {
            throw Error("a contour must begin with OB");
        }
        exchange::Leg& leg = boundaries.back().contour.emplace_back(exchange::Leg{line.point()});
        if (kind == "OC") {
            leg.centre = line.point();
            leg.turn = read_turn(line);
        }
    } else {
        return kind == "OE";
    }
    return true;
}

void read_features(TextFile file, Tally& left_out, const std::function<void(Feature&)>& visit) {
    FeatureReader reader(file, left_out, visit);
    file.for_each_line([&](std::string_view kind, Line& line) { reader.read(kind, line); });
    if (reader.in_surface()) {
        throw Error("the file ends inside a surface; it may be cut short", file.place());
    }
}

} // namespace pcbx::odb
