// Pick-and-place files, as the design tools write them.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/csv_reader.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

/// In the order in which files are preferred. JLCPCB's come last, as they often hold corrections.
enum class Dialect : std::uint8_t {
    kicad,
    altium,
    easyeda,
    eagle,
    geda,
    allegro,
    fritzing,
    other,
    jlcpcb
};

struct Pin {
    Point position;
    std::string number;
    std::string function;
};

struct PlacedPart {
    Part part; ///< Without pads. Its angle is the model's; its position is in the file's unit.
    std::vector<Pin> pins; ///< As many as are known.
    std::optional<double> height;
};

struct Placements {
    Dialect dialect = Dialect::other;
    std::optional<double> unit; ///< In millimetres, if the file says.
    std::string variant;
    std::vector<PlacedPart> parts; ///< With Y pointing down.
};

/// Looks a part up by its reference. Fabrication Toolkit calls the copies on a panel C1_2, C1_3
/// and so on, where the plots call them all C1.
[[nodiscard]] auto find_by_reference(auto& parts, std::string_view reference) {
    const auto found = parts.find(reference);
    const std::size_t bar = reference.find_last_not_of("0123456789");
    const bool is_copy = bar != std::string_view::npos && bar > 0 && reference[bar] == '_';
    return found == parts.end() && is_copy ? parts.find(reference.substr(0, bar)) : found;
}

/// Whether the start of a text is laid out as a placement file is.
[[nodiscard]] bool is_placement_text(std::string_view start);
/// Whatever parts its columns.
[[nodiscard]] std::vector<CsvRow> placement_rows(std::string_view text, const Place& origin);

/// Nothing if the rows are no placement file. `name` is the file's, which may tell the side.
[[nodiscard]] std::optional<Placements> read_placements(std::vector<CsvRow> rows,
                                                        std::string_view name, const Place& origin,
                                                        Context& context);

} // namespace pcbx::gerber
