#include "validation.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/parallel.h>

#include <algorithm>
#include <cmath>

namespace pcbx::host {
namespace {

/// Far beyond any board in any unit, and small enough to scale to 64-bit integers.
constexpr double max_magnitude = 1e9;

/// This sees every number of the board, so it only notes a fault; each() then says where it is.
class Validator {
public:
    Validator(const Board& board, unsigned threads) : board_(&board), threads_(threads) {}

    /// Nothing if the board is sound.
    std::string fault() {
        const Board& board = *board_;
        expect(!board.nets.empty() && board.nets.front().empty(),
               "a first net with a name, or none");
        within(board.unit, Unit::inch);
        const Metadata& about = board.metadata;
        check_all(board.drill_origin, about.title, about.revision, about.company, about.date,
                  about.variant, about.format, about.file_name, board.extras);
        if (board.bom) {
            check(*board.bom);
        }
        if (fault_ != nullptr) {
            return std::string("it has ") + fault_;
        }
        each("layer", board.layers) && each("net", board.nets) && each("part", board.parts) &&
            each("drawing", board.drawings) && each("track", board.tracks) &&
            each("via", board.vias) && each("zone", board.zones) && each("variant", board.variants);
        return fault_ == nullptr ? "" : item_ + " has " + fault_;
    }

private:
    template <typename Item>
    bool each(const char* noun, const std::vector<Item>& items) {
        // Fewer are checked sooner than a thread starts.
        constexpr std::size_t slice = std::is_same_v<Item, Part> ? 2048 : 32768;
        std::vector<Validator> checkers((items.size() + slice - 1) / slice, *this);
        run_in_parallel(checkers.size(), threads_, [&](std::size_t n) {
            checkers[n].find_fault(noun, items, n * slice, std::min((n + 1) * slice, items.size()));
        });
        const auto faulty = std::ranges::find_if(checkers, &Validator::fault_);
        if (faulty != checkers.end()) {
            *this = *faulty;
        }
        return fault_ == nullptr;
    }

    template <typename Item>
    void find_fault(const char* noun, const std::vector<Item>& items, std::size_t first,
                    std::size_t last) {
        for (std::size_t index = first; index < last && fault_ == nullptr; ++index) {
            check(items[index]);
            if (fault_ != nullptr) {
                item_ = noun + (" " + std::to_string(index));
                if constexpr (std::is_same_v<Item, Part>) {
                    item_ += " (" + to_utf8(items[index].reference) + ")";
                }
            }
        }
    }

    void expect(bool sound, const char* fault) {
        if (!sound) [[unlikely]] {
            fault_ = fault;
        }
    }
    template <typename Enum>
    void within(Enum value, Enum last) {
        expect(value <= last, "an enumeration value that does not exist");
    }
    void layer(LayerId id) { expect(id < board_->layers.size(), "a layer that does not exist"); }
    void net(NetId id) { expect(id < board_->nets.size(), "a net that does not exist"); }
    void check(PartId id) { expect(id < board_->parts.size(), "a part that does not exist"); }

    template <typename... Items>
    void check_all(const Items&... items) {
        (check(items), ...);
    }
    template <typename Item>
    void check(const std::vector<Item>& items) {
        for (const Item& item : items) {
            check(item);
        }
    }
    template <typename... Kinds>
    void check(const std::variant<Kinds...>& item) {
        std::visit([this](const auto& held) { this->check(held); }, item);
    }

    void check(double value) {
        expect(std::abs(value) <= max_magnitude, "a number that is not finite, or is over 1e9");
    }
    void check(const std::string& text) { expect(is_utf8(text), "text that is not UTF-8"); }
    void check(Point point) { check_all(point.x, point.y); }
    void check(Size size) { check_all(size.width, size.height); }
    void check(const Segment& segment) { check_all(segment.start, segment.end); }
    void check(const Arc& arc) { check_all(arc.centre, arc.radius, arc.start_angle, arc.sweep); }
    void check(const Circle& circle) { check_all(circle.centre, circle.radius); }
    void check(const Polyline& line) { check(line.points); }
    void check(const Polygon& polygon) { check(polygon.rings); }
    void check(const Field& field) { check_all(field.name, field.value); }
    void check(const Variant& variant) {
        check_all(variant.name, variant.description, variant.changes);
    }
    void check(const Curve& curve) {
        check_all(curve.start, curve.first_control, curve.second_control, curve.end);
    }
    void check(const Text& text) {
        check_all(text.content, text.position, text.angle, text.size, text.line_pitch, text.strokes,
                  text.outline);
        within(text.horizontal, HorizontalAlign::right);
        within(text.vertical, VerticalAlign::bottom);
        within(text.role, TextRole::value);
    }
    void check(const Layer& item) {
        check(item.name);
        within(item.role, LayerRole::other);
        within(item.side, Side::none);
    }
    void check(const Drawing& drawing) {
        check_all(drawing.shape, drawing.width);
        layer(drawing.layer);
        net(drawing.net);
    }
    void check(const Land& land) {
        check_all(land.size, land.offset, land.corner_radius, land.chamfer, land.outline);
        within(land.form, LandForm::custom);
        within(land.chamfered, corner::all);
    }
    void check(const Pad& pad) {
        check_all(pad.number, pad.position, pad.angle, pad.lands);
        net(pad.net);
        if (pad.hole) {
            check_all(pad.hole->size, pad.hole->angle);
            within(pad.hole->form, HoleForm::rectangle);
        }
    }
    void check(const Part& part) {
        check_all(part.reference, part.value, part.footprint, part.library, part.id, part.position,
                  part.angle, part.fields, part.pads, part.drawings);
        if (!part.bounds.empty()) {
            check_all(part.bounds.min, part.bounds.max);
        }
        expect(part.side <= Side::back, "a side other than the front or the back");
        within(part.mounting, Mounting::through_hole);
    }
    void check(const Track& track) {
        check_all(track.path, track.width);
        layer(track.layer);
        net(track.net);
    }
    void check(const Via& via) {
        check_all(via.position, via.diameter, via.drill, via.angle);
        layer(via.first_layer);
        layer(via.last_layer);
        net(via.net);
        within(via.form, LandForm::custom);
    }
    void check(const Zone& zone) {
        check_all(zone.area, zone.width);
        layer(zone.layer);
        net(zone.net);
    }
    void check(const PartChange& change) {
        check_all(change.part, change.value.value_or(""), change.fields);
    }
    void check(const Bom& bom) {
        check_all(bom.columns, bom.cells, bom.both, bom.front, bom.back, bom.skipped);
        expect(bom.cells.size() == board_->parts.size(), "a BOM without cells for every part");
        for (const std::vector<std::string>& cells : bom.cells) {
            expect(cells.size() == bom.columns.size(), "a BOM without a cell for every column");
        }
        for (const std::vector<BomRow>* rows : {&bom.both, &bom.front, &bom.back}) {
            for (const BomRow& row : *rows) {
                expect(!row.empty(), "a BOM row without parts");
            }
        }
    }

    const Board* board_;
    unsigned threads_;
    const char* fault_ = nullptr;
    std::string item_;
};

} // namespace

void validate(const Board& board, const std::string& maker, const std::string& file,
              unsigned threads) {
    if (const std::string fault = Validator(board, threads).fault(); !fault.empty()) {
        throw Error(maker + " gave a board that cannot be used: " + fault, {.file = file});
    }
}

} // namespace pcbx::host
