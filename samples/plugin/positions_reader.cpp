// Reads a pick-and-place table in KiCad's CSV layout, in millimetres. Each part becomes a dot.
#include <pcbx/entry.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

namespace {

using namespace pcbx;

constexpr std::string_view header = "Ref,Val,Package,PosX,PosY,Rot,Side";

constexpr Description description{
    .name = "positions", .summary = "Pick-and-place tables", .extensions = ".csv"};

std::vector<std::string> cells_of(std::string_view line) {
    std::vector<std::string> cells(1);
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (quoted && line.substr(at).starts_with("\"\"")) {
            cells.back() += line[at++];
        } else if (line[at] == '"') {
            quoted = !quoted;
        } else if (line[at] == ',' && !quoted) {
            cells.emplace_back();
        } else {
            cells.back() += line[at];
        }
    }
    return cells;
}

Part part_of(const std::vector<std::string>& cells, const Place& place) {
    if (cells.size() != 7 || (cells[6] != "top" && cells[6] != "bottom")) {
        throw Error("expected seven cells, the last of them top or bottom", place);
    }
    const auto number = [&](const std::string& cell) {
        if (const auto value = parse_number(cell)) {
            return *value;
        }
        throw Error("'" + cell + "' is not a number", place);
    };
    Part part{.reference = cells[0], .value = cells[1], .footprint = cells[2]};
    part.side = cells[6] == "top" ? Side::front : Side::back;
    part.position = {number(cells[3]), -number(cells[4])}; // The table's Y points up.
    part.angle = number(cells[5]);
    const Land dot{.front = part.side == Side::front,
                   .back = part.side == Side::back,
                   .form = LandForm::circle,
                   .size = {1, 1}};
    part.pads.push_back({.position = part.position, .lands = {dot}});
    part.bounds = fitted_bounds(part);
    return part;
}

class PositionsReader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        return text_head(bytes).starts_with(header) ? Confidence::certain : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const DecodedText text(source.bytes(), context); // Copes with UTF-16 and old code pages.
        Board board;
        add_layer(board, "Top", LayerRole::copper, Side::front);
        add_layer(board, "Bottom", LayerRole::copper, Side::back);
        Place place;
        for (const std::string_view whole_line : split(text.view(), '\n')) {
            ++place.line;
            if (const auto line = trimmed(whole_line); !line.empty() && line != header) {
                board.parts.push_back(part_of(cells_of(line), place));
            }
        }
        return board;
    }
};

} // namespace

PCBX_PLUGIN(PositionsReader, description)
