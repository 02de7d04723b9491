// Reads a pick-and-place table in KiCad's CSV layout, in millimetres. Each part becomes a dot.
#include <pcbx/entry.h>
#include <pcbx/support/building.h>
#include <pcbx/support/csv_reader.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

namespace {

using namespace pcbx;

constexpr std::string_view header = "Ref,Val,Package,PosX,PosY,Rot,Side";

constexpr Description description{
    .name = "positions", .summary = "Pick-and-place tables", .extensions = ".csv"};

bool is_header(const CsvRow& row) { return row.cell(0) == "Ref" && row.cell(3) == "PosX"; }

Part part_of(const CsvRow& row) {
    const std::vector<std::string>& cells = row.cells;
    const Place place{.line = row.line};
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
        for (const CsvRow& row : read_csv(text.view(), {}, is_header)) {
            if (!is_header(row)) {
                board.parts.push_back(part_of(row));
            }
        }
        return board;
    }
};

} // namespace

PCBX_PLUGIN(PositionsReader, description)
