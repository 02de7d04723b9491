// The state of one board being written.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/json_writer.h>
#include <pcbx/support/lettering.h>

#include <functional>
#include <set>

namespace pcbx::ibom_json {

struct Document {
    const Board& board;
    JsonWriter& json;
    bool tracks = false;
    bool nets = false;
    bool text_as_paths = false;
    /// Keep to the generic format's schema and to what its reader in InteractiveHtmlBom takes.
    bool generic = false;
    /// Gives a zone's area with its pen, as the generic format has no zone `width`. It is set by
    /// that writer, which spares the other the clipping library.
    std::function<Polygon(const Zone&)> widened;

    std::set<char32_t> characters_used; ///< By stroke-font objects, for `font_data`.
    MissingGlyphs missing_glyphs;

    void write_net(NetId net) const {
        if (nets) {
            json.key("net").string(board.nets[net]);
        }
    }
};

constexpr const char* side_letter(Side side) { return side == Side::back ? "B" : "F"; }

} // namespace pcbx::ibom_json
