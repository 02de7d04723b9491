// Writes lists of drawings, tracks and zones for viewer/data/figures.ts.
#pragma once

#include "layer_content.h"
#include "lines.h"
#include "number_stream.h"

#include <pcbx/board.h>

#include <set>
#include <span>
#include <vector>

namespace pcbx::html {

class FigureEncoder {
public:
    FigureEncoder(const Board& board, bool with_nets);

    /// Each writes one list.
    void artwork(Artwork artwork);
    void tracks(std::span<const Track* const> tracks);
    void zones(std::span<const Zone* const> zones);

    void rings(const std::vector<Ring>& all);
    /// Adds what the other has written, as a run that a reader can pass over.
    void append(const FigureEncoder& other);

    [[nodiscard]] NumberStream& stream() { return out_; }
    /// Those whose glyphs the texts use.
    [[nodiscard]] const std::set<char32_t>& characters() const { return characters_; }

private:
    struct Style {
        int traits = 0;
        NetId net = no_net;
        double width = 0;
    };

    template <typename... Ranges>
    void list(const Ranges&... ranges);
    void net(NetId id);
    void begin(int kind, const Style& style);
    void shape(const Segment& segment, const Style& style);
    void shape(const Polyline& line, const Style& style);
    void shape(const Arc& arc, const Style& style);
    void shape(const Circle& circle, const Style& style);
    void shape(const Curve& curve, const Style& style);
    void shape(const Polygon& polygon, const Style& style);
    void shape(const Text& text, Style style);
    void letters(const Text& text, const Style& style);
    void put(const Drawing* drawing);
    void put(const Bundle& bundle);
    void put(const Track* track);
    void put(const Zone* zone);

    const Board* board_;
    bool with_nets_;
    NumberStream out_;
    std::set<char32_t> characters_;
};

} // namespace pcbx::html
