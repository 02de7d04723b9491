#include "items.h"

#include "convert/copper.h"
#include "convert/parts.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/parallel.h>

#include <algorithm>
#include <atomic>

namespace pcbx::kicad {
namespace {

/// Less than this is read sooner than a thread starts.
constexpr std::size_t smallest_run = std::size_t{128} * 1024;
/// More runs than threads, since skipping is much quicker than reading.
constexpr std::size_t runs_per_thread = 16;

/// Thrown when a run turns out not to end between two items.
struct WrongCut : std::exception {};

class ItemReader {
public:
    ItemReader(std::string_view text, std::size_t start, Piece& piece)
        : text_(text), in_(text, start, piece.scope.context.limits()), piece_(piece) {}

    /// Reads the items that begin before `end`. Returns whether a list of the header was met.
    bool read_until(std::size_t end) {
        bool met_header = false;
        while (in_.peek() == '(' && in_.offset() < end) {
            piece_.item_offset = in_.offset();
            const Key key = in_.enter();
            const auto where = [&] { return place_in(text_, piece_.item_offset); };
            if (!located(where, [&] { return read_item(key); })) {
                met_header = met_header || is_header_key(key);
            }
            in_.leave();
        }
        if (end == text_.size()) {
            read_end_of_board();
        } else if (in_.offset() != end) {
            throw WrongCut();
        }
        return met_header;
    }

private:
    bool read_item(Key key) {
        const BoardScope& scope = piece_.scope;
        switch (key) {
        case "segment"_key:
        case "arc"_key:
            add_track(parse_shape(in_, key == "arc"_key ? ShapeKind::arc : ShapeKind::line,
                                  scope.context),
                      piece_);
            return true;
        case "via"_key: add_via(parse_via(in_), piece_); return true;
        case "module"_key:
        case "footprint"_key:
            parse_footprint(in_, footprint_, scope.context);
            add_part(footprint_, piece_);
            return true;
        case "zone"_key: {
            ZoneRecord zone = parse_zone(
                in_, [&](Key layer) { return wants_fills_on(scope, layer); }, scope.context);
            add_zone(zone, piece_);
            return true;
        }
        default:
            graphics_.clear();
            const bool is_drawing = graphics_.parse(in_, key, scope.context);
            add_board_graphics(graphics_, piece_);
            return is_drawing;
        }
    }

    void read_end_of_board() {
        if (in_.peek() != ')') {
            in_.fail_to_find("'(' or ')'");
        }
        in_.leave();
        // Zero bytes or a DOS end-of-file mark may follow, but no more of the board.
        if (in_.peek() != 0) {
            in_.fail("there is more after the end of the board; a ')' above may be one too many");
        }
    }

    std::string_view text_;
    Cursor in_;
    Piece& piece_;
    FootprintRecord footprint_;
    GraphicRecords graphics_;
};

/// Offsets at which items seem to begin, going by their indentation. The last is the text's size.
std::vector<std::size_t> guess_cuts(std::string_view text, std::size_t start, unsigned threads) {
    std::vector<std::size_t> cuts{start};
    const std::size_t line = text.rfind('\n', start);
    const std::size_t step =
        std::max(smallest_run, (text.size() - start) / (runs_per_thread * threads));
    if (threads > 1 && line != std::string_view::npos && start - line < 10) {
        while (text.size() - cuts.back() > 2 * step) {
            const char* const cut = next_indented_list(&text[cuts.back() + step], start - line - 1);
            if (*cut == 0) {
                break;
            }
            cuts.push_back(cut - text.data());
        }
    }
    cuts.push_back(text.size());
    return cuts;
}

Items read_runs(std::string_view text, const std::vector<std::size_t>& cuts,
                const BoardScope& scope) {
    Items items;
    while (items.pieces.size() + 1 < cuts.size()) {
        items.pieces.emplace_back(scope);
    }
    std::atomic<bool> met_header = false;
    run_in_parallel(items.pieces.size(), scope.context.threads(), [&](std::size_t run) {
        if (ItemReader(text, cuts[run], items.pieces[run]).read_until(cuts[run + 1])) {
            met_header = true;
        }
    });
    items.met_header = met_header;
    return items;
}

} // namespace

bool is_item_key(Key key) {
    switch (key) {
    case "module"_key:
    case "footprint"_key:
    case "segment"_key:
    case "arc"_key:
    case "via"_key:
    case "zone"_key:
    case "gr_text"_key:
    case "gr_text_box"_key:
    case "table"_key:
    case "dimension"_key:
    case "barcode"_key: return true;
    default: return shape_kind_of(key).has_value();
    }
}

Items read_items(std::string_view text, std::size_t start, const BoardScope& scope) {
    // The first run starts at an item, so each run that ends on its cut proves the next one's
    // start. The earliest failure is the one rethrown, which makes an error a true one.
    try {
        return read_runs(text, guess_cuts(text, start, scope.context.threads()), scope);
    } catch (const WrongCut&) {
        return read_runs(text, {start, text.size()}, scope);
    }
}

} // namespace pcbx::kicad
