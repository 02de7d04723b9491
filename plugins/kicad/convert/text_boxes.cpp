#include "convert/text_boxes.h"

#include "convert/dashes.h"
#include "convert/text.h"
#include "records/versions.h"

#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>

namespace pcbx::kicad {
namespace {

/// A box in the frame in which its text reads from left to right.
struct UprightBox {
    Box box;
    Placement to_board;

    UprightBox(const TextBoxRecord& record, const Canvas& canvas)
        : to_board(canvas.frame({}), canvas.frame.turn(record.text.angle)) {
        const Placement unturned({}, -record.text.angle);
        for (const Point corner : record.corners) {
            extend(box, unturned(corner));
        }
    }

    /// Clockwise from the top left.
    [[nodiscard]] Ring on_board() const {
        Ring ring = corners(box);
        to_board.apply(ring);
        return ring;
    }
};

/// Breaks lines at spaces so that they fit, as far as words allow.
void wrap(Text& text, double room) {
    Text sample{.size = text.size, .markup = true};
    const auto width_of = [&](std::string_view words) {
        sample.content = words;
        return lay_out(sample).width;
    };
    const double space = width_of(" ");
    std::string wrapped;
    for (const std::string_view line : split(text.content, '\n')) {
        double used = -1;
        std::ptrdiff_t open_braces = 0;
        for (const std::string_view word : split(line, ' ')) {
            const double width = width_of(word);
            const bool breaks =
                used > 0 && !word.empty() && open_braces <= 0 && used + space + width > room;
            wrapped += used < 0 ? "" : breaks ? "\n" : " ";
            wrapped += word;
            used = used < 0 || breaks ? width : used + space + width;
            open_braces += std::ranges::count(word, '{') - std::ranges::count(word, '}');
        }
        wrapped += '\n';
    }
    wrapped.pop_back();
    text.content = std::move(wrapped);
}

void draw_boxed_text(TextBoxRecord& record, const UprightBox& frame, const Canvas& canvas) {
    TextRecord& text = record.text;
    const double usual_margin = std::max(record.stroke.width, 0.0) / 2 + 0.75 * text.size.height;
    const auto [left, top, right, bottom] =
        record.margins.value_or(std::array{usual_margin, usual_margin, usual_margin, usual_margin});
    const Box inner{frame.box.min + Point{left, top}, frame.box.max - Point{right, bottom}};

    const double across = static_cast<int>(text.horizontal) / 2.0;
    const Point anchor{std::lerp(inner.min.x, inner.max.x, text.mirrored ? 1 - across : across),
                       std::lerp(inner.min.y, inner.max.y, static_cast<int>(text.vertical) / 2.0)};
    auto drawing = lettered(text, frame.to_board(anchor), frame.to_board.turn(0), canvas);
    if (!drawing) {
        return;
    }
    wrap(std::get<Text>(drawing->shape), inner.max.x - inner.min.x - drawing->width);
    if (text.knockout) {
        draw_missing_letters(std::get<Text>(drawing->shape), canvas.piece.fonts,
                             canvas.piece.scope.context);
        knock_out(*drawing, frame.on_board(), canvas.piece.scope.context);
    }
    canvas.drawings.push_back(std::move(*drawing));
}

void draw_rule(Shape shape, Stroke stroke, LayerId layer, const Canvas& canvas) {
    Drawing line{.shape = std::move(shape), .width = std::max(stroke.width, 0.0), .layer = layer};
    for (Drawing& dash : dashed(std::move(line), stroke.style, canvas.piece)) {
        canvas.drawings.push_back(std::move(dash));
    }
}

} // namespace

void draw_text_box(TextBoxRecord& record, const Canvas& canvas) {
    const LayerId layer = canvas.piece.layer(record.text.layer);
    if (!canvas.piece.scope.wants_drawings_on(layer)) {
        return;
    }
    const UprightBox frame(record, canvas);
    draw_boxed_text(record, frame, canvas);
    const bool before_flag = canvas.piece.scope.header.version < version::text_box_border_flag;
    if (record.border.value_or(!before_flag || record.stroke.width > 0)) {
        draw_rule(Polygon{{frame.on_board()}}, record.stroke, layer, canvas);
    }
}

void draw_table(TableRecord& record, const Canvas& canvas) {
    const LayerId layer = canvas.piece.layer(record.layer);
    if (!canvas.piece.scope.wants_drawings_on(layer) || record.cells.empty()) {
        return;
    }
    const auto rule = [&](Point from, Point to, Stroke stroke) {
        draw_rule(Segment{from, to}, stroke, layer, canvas);
    };
    const auto columns = static_cast<std::size_t>(record.column_count);
    const auto rows =
        std::ceil(static_cast<double>(record.cells.size()) / static_cast<double>(columns));
    UprightBox whole(record.cells.front(), canvas);
    for (std::size_t i = 0; i < record.cells.size(); ++i) {
        TextBoxRecord& cell = record.cells[i];
        if (cell.span.width == 0 || cell.span.height == 0) {
            continue;
        }
        cell.text.layer = record.layer;
        const UprightBox frame(cell, canvas);
        extend(whole.box, frame.box);
        draw_boxed_text(cell, frame, canvas);

        const std::size_t row = i / columns;
        const bool in_header = row == 0 && record.header_border;
        const Stroke stroke = in_header ? record.border : record.separators;
        const Ring corner = frame.on_board();
        if ((in_header || record.column_separators) &&
            static_cast<double>(i % columns) + cell.span.width < record.column_count) {
            // A mirrored table runs from right to left.
            rule(corner[cell.text.mirrored ? 0 : 1], corner[cell.text.mirrored ? 3 : 2], stroke);
        }
        if ((in_header || record.row_separators) &&
            static_cast<double>(row) + cell.span.height < rows) {
            rule(corner[2], corner[3], stroke);
        }
    }
    if (record.outer_border) {
        draw_rule(Polygon{{whole.on_board()}}, record.border, layer, canvas);
    }
}

} // namespace pcbx::kicad
