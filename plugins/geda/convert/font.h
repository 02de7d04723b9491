// Sets text in the font that the file carries.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/lettering.h>

#include <cstdint>
#include <limits>
#include <map>
#include <vector>

namespace pcbx::geda {

/// A character that the file's font lacks is taken from the built-in one.
class Font {
public:
    Font(const std::map<char32_t, SymbolRecord>& symbols, Context& context);

    /// The pen is never thinner than `least_width`.
    [[nodiscard]] Drawing set(const TextRecord& record, TextRole role, LayerId layer,
                              double least_width);
    void report_missing_glyphs() const { missing_.report(*context_); }

private:
    static constexpr double no_pen = std::numeric_limits<double>::infinity();

    /// At full scale, with the origin at the top left.
    struct Letter {
        std::vector<Polyline> strokes;
        double advance = 0;
        double pen = no_pen;
        std::uint64_t bytes = 0;
    };

    static Letter letter_from(const SymbolRecord& symbol, double top);
    const Letter& letter_for(char32_t character);

    Context* context_;
    std::map<char32_t, Letter> letters_;
    // As in pcb's default font, unless the file's has an H to measure.
    double capital_height_ = 40 * mil;
    double baseline_ = 45 * mil;
    MissingGlyphs missing_;
};

} // namespace pcbx::geda
