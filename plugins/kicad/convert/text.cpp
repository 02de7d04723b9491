#include "convert/text.h"

#include "records/versions.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>

namespace pcbx::kicad {
namespace {

double pen_of(const TextRecord& record) {
    const double size = std::min(record.size.width, record.size.height);
    const double usual = size / (record.bold ? 5 : 8);
    return std::min(record.thickness > 0 ? record.thickness : usual, size / 4);
}

/// From KiCad's anchor to the model's, in the text's frame.
Point anchor_offset(const TextRecord& record, double pen, double file_version) {
    const double towards_right = static_cast<int>(record.horizontal) - 1.0;
    const double towards_bottom = static_cast<int>(record.vertical) / 2.0;
    const double hershey_unit = record.size.height / 21;
    if (file_version < version::kicad_7) {
        return {-towards_right * pen / 2, -hershey_unit};
    }
    // Since KiCad 7 the first line counts as 17% higher than its capitals.
    return {-towards_right * pen / 1.52,
            hershey_unit - 0.052 * pen - 0.17 * record.size.height * towards_bottom};
}

std::string content_of(const TextRecord& record, LayerId layer, const Canvas& canvas) {
    const BoardScope& scope = canvas.piece.scope;
    std::string text = scope.current_text(record.content);
    if (canvas.part != nullptr && scope.header.version < version::kicad_7 &&
        text.find('%') != std::string::npos && record.role == TextRole::plain) {
        text = replaced(replaced(text, "%R", "${REFERENCE}"), "%V", "${VALUE}");
    }
    text = shown_text(std::move(text), layer, canvas);
    if (text.ends_with('\n')) {
        text.pop_back();
    }
    return text;
}

/// A script that edits a text leaves its cache behind. Line breaks are not compared, as a text
/// box's cache has more of them, nor is text whose variables KiCad may have known better.
bool cache_is_current(const TextRecord& record, std::string shown, LayerId layer, Canvas canvas) {
    // The glyphs are those of the default variant.
    if (canvas.owner.variant != nullptr) {
        canvas.owner.variant = nullptr;
        canvas.owner.change = nullptr;
        if (content_of(record, layer, canvas) != shown) {
            return false;
        }
    }
    std::string cached = record.cache.text.text();
    std::erase_if(shown, is_blank);
    std::erase_if(cached, is_blank);
    return !record.cache.glyphs.rings.empty() &&
           (shown == cached || has_variables(record.content.raw));
}

} // namespace

std::string shown_text(std::string text, LayerId layer, const Canvas& canvas) {
    Variables::Owner owner = canvas.owner;
    owner.layer = canvas.piece.scope.layers[layer].name;
    return canvas.piece.scope.variables.shown(std::move(text), owner);
}

std::optional<Drawing> lettered(TextRecord& record, Point position, double angle,
                                const Canvas& canvas) {
    const BoardScope& scope = canvas.piece.scope;
    const LayerId layer = canvas.piece.layer(record.layer);
    if (record.hidden || !scope.wants_drawings_on(layer)) {
        return std::nullopt;
    }
    Text text{.content = content_of(record, layer, canvas),
              .position = position,
              .angle = normalised_angle(angle),
              .size = record.size,
              .line_pitch = record.size.height * line_pitch_ratio * record.line_spacing,
              .horizontal = record.horizontal,
              .vertical = record.vertical,
              .role = record.role,
              .mirrored = record.mirrored,
              .italic = record.italic,
              .markup = true};
    if (trimmed(text.content).empty()) {
        return std::nullopt;
    }
    const double pen = pen_of(record);
    text.position = placement_of(text)(anchor_offset(record, pen, scope.header.version));
    if (record.outline_font && cache_is_current(record, text.content, layer, canvas)) {
        text.outline = std::move(record.cache.glyphs);
        return Drawing{.shape = std::move(text), .layer = layer};
    }
    if (record.outline_font) {
        canvas.piece.note(Loss::outline_font);
    }
    return Drawing{.shape = std::move(text), .width = pen, .layer = layer};
}

Box upright_bounds(const Drawing& lettering) {
    Drawing upright_copy = lettering;
    const Text& text = std::get<Text>(lettering.shape);
    Placement(text.position, text.angle).inverse().apply(upright_copy);
    return bounds_of(upright_copy);
}

void draw_text(TextRecord& record, const Canvas& canvas) {
    const double angle = record.keep_upright ? upright_angle(record.angle) : record.angle;
    auto drawing = lettered(record, canvas.frame(record.position), angle, canvas);
    if (!drawing) {
        return;
    }
    if (record.knockout) {
        draw_missing_letters(std::get<Text>(drawing->shape), canvas.piece.fonts,
                             canvas.piece.scope.context);
    }
    if (const Box ink = record.knockout ? upright_bounds(*drawing) : Box{}; !ink.empty()) {
        const Text& text = std::get<Text>(drawing->shape);
        Ring plate = corners(inflated(ink, std::max(pen_of(record) / 2, record.size.height / 9)));
        Placement(text.position, text.angle).apply(plate);
        knock_out(*drawing, plate, canvas.piece.scope.context);
    }
    canvas.drawings.push_back(std::move(*drawing));
}

} // namespace pcbx::kicad
