// Reads .kicad_pcb files of KiCad 4 to 10.
#include "assembly.h"
#include "items.h"
#include "records/versions.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>

#include <array>
#include <optional>

namespace pcbx::kicad {
namespace {

constexpr std::array options{variant_option};

constexpr Description description{.name = "kicad",
                                  .summary = "KiCad 4 to 10 boards",
                                  .extensions = ".kicad_pcb",
                                  .options = options};

/// Offset of the first character that is neither blank nor in a comment line.
std::size_t start_of_board(std::string_view text) {
    std::size_t at = text.find_first_not_of(" \t\r\n");
    while (at < text.size() && text[at] == '#') {
        at = text.find_first_not_of(" \t\r\n", text.find('\n', at));
    }
    return std::min(at, text.size());
}

struct Outline {
    Header header;
    std::size_t first_item = 0;
};

/// KiCad writes the header first. `whole_file` is for files that were put together otherwise.
Outline read_header(std::string_view text, const Limits& limits, bool whole_file) {
    Cursor in(text, start_of_board(text), limits);
    if (in.peek() != '(' || in.enter() != "kicad_pcb"_key) {
        Cursor(text, start_of_board(text), limits)
            .fail("this is not a KiCad board, which begins with '(kicad_pcb'");
    }
    Header header;
    std::optional<std::size_t> first_item;
    while (in.peek() == '(' && (whole_file || !first_item)) {
        const std::size_t start = in.offset();
        const Key key = in.enter();
        if (!first_item && is_item_key(key)) {
            first_item = start;
        }
        parse_header_list(in, key, header);
        in.leave();
    }
    return {std::move(header), first_item.value_or(in.offset())};
}

Board read_board(std::string_view text, Source& source, Context& context) {
    bool whole_file = false;
    std::optional<Board> earlier;
    // Once for nearly every board. Each of the two reasons to go round again holds only once.
    while (true) {
        const auto [header, first_item] = read_header(text, context.limits(), whole_file);
        const BoardScope scope(header, text, source, context, earlier ? &*earlier : nullptr);
        Items items = read_items(text, first_item, scope);
        if (items.met_header && !whole_file) {
            whole_file = true;
            continue;
        }
        Board board = assemble(items, scope);
        if (scope.variables.lacked_parts()) {
            earlier = std::move(board);
            continue;
        }
        if (header.version > version::newest_known) {
            context.warn_as("newer-version", "the file's version, " + number_text(header.version) +
                                                 ", is newer than KiCad 10's; check the result");
        }
        if (scope.variables.left_expression()) {
            context.note_as("unevaluated-expression",
                            "an expression in @{...} stays as it is written: it is wrong, or needs "
                            "the date or another function that only KiCad has");
        }
        report_losses(items, text, context);
        return board;
    }
}

class KicadReader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        const std::string head = text_head(bytes);
        const std::size_t keyword = head.find("kicad_pcb");
        if (keyword == std::string::npos || keyword == 0) {
            return Confidence::none;
        }
        const std::size_t opening = head.find_last_not_of(" \t\r\n", keyword - 1);
        return opening == start_of_board(head) && head[opening] == '(' ? Confidence::certain
                                                                       : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const DecodedText text(source.bytes(), context);
        // The markers are valid words, so both sides of a conflict could be taken for the board.
        reject_merge_conflict(text.view());
        return read_board(text.view(), source, context);
    }
};

} // namespace
} // namespace pcbx::kicad

PCBX_PLUGIN(pcbx::kicad::KicadReader, pcbx::kicad::description)
