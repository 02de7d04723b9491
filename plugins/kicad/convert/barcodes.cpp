#include "convert/barcodes.h"

#include "convert/text.h"
#include "records/versions.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <platform/shared_library.h>

#include <zint.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::kicad {
namespace {

struct Zint {
    platform::SharedLibrary library{PCBX_ZINT_SONAME, "drawing a barcode"};
    PCBX_BIND(library, ZBarcode_Create);
    PCBX_BIND(library, ZBarcode_Delete);
    PCBX_BIND(library, ZBarcode_Encode);
    PCBX_BIND(library, ZBarcode_Buffer_Vector);
};

/// Null if it is not installed.
const Zint* loaded_zint() {
    static const std::optional<Zint> zint = []() -> std::optional<Zint> {
        try {
            return Zint{};
        } catch (const Error&) {
            return std::nullopt;
        }
    }();
    return zint ? &*zint : nullptr;
}

/// Zero, which libzint does not know, if KiCad does not either.
int symbology_of(Key type) {
    switch (type) {
    case "code39"_key: return BARCODE_CODE39;
    case "code128"_key: return BARCODE_CODE128;
    case "datamatrix"_key:
    case "data_matrix"_key: return BARCODE_DATAMATRIX;
    case "qr"_key:
    case "qrcode"_key: return BARCODE_QRCODE;
    case "microqr"_key:
    case "micro_qr"_key: return BARCODE_MICROQR;
    default: return 0;
    }
}

int correction_level(Key level) {
    switch (level) {
    case "M"_key: return 2;
    case "Q"_key: return 3;
    case "H"_key: return 4;
    default: return 1;
    }
}

/// The dark rectangles, at any scale. None if the symbol cannot hold the text.
std::vector<Ring> encoded_bars(const BarcodeRecord& record, const std::string& text,
                               const Zint& zint) {
    constexpr int utf8_eci = 26;
    const int symbology = symbology_of(record.type);
    const std::unique_ptr<zint_symbol, decltype(zint.ZBarcode_Delete)> symbol(
        zint.ZBarcode_Create(), zint.ZBarcode_Delete);
    if (!symbol || symbology == 0 || text.size() > ZINT_MAX_DATA_LEN) {
        return {};
    }
    symbol->symbology = symbology;
    symbol->input_mode = UNICODE_MODE;
    symbol->show_hrt = 0;
    if (symbology == BARCODE_QRCODE || symbology == BARCODE_MICROQR) {
        symbol->option_1 = correction_level(record.error_correction);
    }
    if ((symbology == BARCODE_QRCODE || symbology == BARCODE_DATAMATRIX) &&
        std::ranges::any_of(text, [](unsigned char c) { return c >= 0x80; })) {
        symbol->eci = utf8_eci;
    }
    const std::vector<unsigned char> data(text.begin(), text.end());
    if (zint.ZBarcode_Encode(symbol.get(), data.data(), static_cast<int>(data.size())) >=
            ZINT_ERROR ||
        zint.ZBarcode_Buffer_Vector(symbol.get(), 0) >= ZINT_ERROR) {
        return {};
    }
    std::vector<Ring> bars;
    for (const auto* bar = symbol->vector->rectangles; bar != nullptr; bar = bar->next) {
        bars.push_back(corners({{bar->x, bar->y}, {bar->x + bar->width, bar->y + bar->height}}));
    }
    return bars;
}

/// Stretches the bars to `size`, around the origin.
void fit_bars(std::vector<Ring>& bars, Size size) {
    const Box box = box_around(bars);
    const Point extent = box.max - box.min;
    for (Ring& bar : bars) {
        for (Point& point : bar) {
            point = point - midpoint(box.min, box.max);
            point = {point.x / extent.x * size.width, point.y / extent.y * size.height};
        }
    }
}

/// The text, with its ink centred a millimetre below the symbol.
Drawing caption_of(const BarcodeRecord& record, std::string content, Piece& piece) {
    const double height = record.text_height;
    Drawing caption{.shape = Text{.content = std::move(content),
                                  .size = {height, height},
                                  .line_pitch = height * line_pitch_ratio,
                                  .horizontal = HorizontalAlign::centre},
                    .width = height / 8};
    draw_missing_letters(std::get<Text>(caption.shape), piece.fonts, piece.scope.context);
    if (const Box ink = bounds_of(caption); !ink.empty()) {
        Placement({-midpoint(ink.min, ink.max).x, record.size.height / 2 + 1 - ink.min.y}, 0)
            .apply(caption);
    }
    return caption;
}

/// The plate's margin is at least a tenth of the symbol's shorter side, rounded up to 0.1 mm.
Polygon knocked_out(Polygon ink, const BarcodeRecord& record, Context& context) {
    const double least = std::ceil(std::min(record.size.width, record.size.height)) / 10;
    const Point margin{std::max(record.margins.width, least),
                       std::max(record.margins.height, least)};
    const Box box = box_around(ink.rings);
    Drawing lettering{.shape = Text{.outline = std::move(ink)}};
    knock_out(lettering, corners({box.min - margin, box.max + margin}), context);
    return std::move(std::get<Text>(lettering.shape).outline);
}

} // namespace

void draw_barcode(const BarcodeRecord& record, const Canvas& canvas) {
    const BoardScope& scope = canvas.piece.scope;
    const LayerId layer = canvas.piece.layer(record.layer);
    std::string text =
        scope.wants_drawings_on(layer) ? shown_text(record.content.text(), layer, canvas) : "";
    if (text.empty()) {
        return;
    }
    // This stands for the time that encoding takes.
    constexpr std::uint64_t bytes_per_symbol = 65536;
    constexpr std::uint64_t bytes_per_character = 1024;
    scope.context.charge_geometry(bytes_per_symbol + bytes_per_character * text.size());
    const Zint* zint = loaded_zint();
    std::vector<Ring> bars;
    if (zint != nullptr) {
        bars = encoded_bars(record, text, *zint);
    }
    if (bars.empty()) {
        canvas.piece.note(zint != nullptr ? Loss::barcode : Loss::barcode_library);
        return;
    }
    fit_bars(bars, record.size);
    std::vector<Drawing> ink{{.shape = Polygon{std::move(bars)}, .filled = true}};
    if (!record.text_hidden) {
        ink.push_back(caption_of(record, std::move(text), canvas.piece));
    }
    Polygon area = covered_area(ink, scope.context);
    if (area.rings.empty()) {
        return;
    }
    if (record.knockout) {
        area = knocked_out(std::move(area), record, scope.context);
    }
    const bool mirrored = scope.layers[layer].side == Side::back;
    Placement(record.position, record.angle + (mirrored ? 180 : 0), mirrored).apply(area);
    if (scope.header.version >= version::all_in_footprint_frame) {
        canvas.frame.apply(area);
    }
    canvas.drawings.push_back({.shape = std::move(area), .filled = true, .layer = layer});
}

} // namespace pcbx::kicad
