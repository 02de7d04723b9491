#include "allowance.h"
#include "freetype_calls.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/outline_fonts.h>

#include <cstdint>
#include <exception>
#include <map>
#include <new>
#include <string_view>
#include <tuple>
#include <utility>

namespace pcbx {
namespace {

std::size_t big_endian(std::string_view bytes, std::size_t at, std::size_t length) {
    if (at > bytes.size() || length > bytes.size() - at) {
        throw Error("it is cut short");
    }
    std::size_t value = 0;
    for (const char byte : bytes.substr(at, length)) {
        value = value * 256 + static_cast<unsigned char>(byte);
    }
    return value;
}

/// Refuses what FontAllowance cannot bound: other kinds of font, whose glyphs are programs, and
/// hosts of character maps, each of which FreeType would check in memory.
void check_plain_true_type(std::string_view bytes) {
    constexpr std::size_t most_tables = 256;
    constexpr std::size_t most_maps = 32;
    const std::size_t start = bytes.starts_with("ttcf") ? big_endian(bytes, 12, 4) : 0;
    if (big_endian(bytes, start, 4) != 0x10000 && bytes.substr(start, 4) != "true") {
        throw Error("it is not a TrueType font");
    }
    const std::size_t tables = big_endian(bytes, start + 4, 2);
    for (std::size_t i = 0; i < tables; ++i) {
        const std::size_t entry = start + 12 + 16 * i;
        const std::size_t offset = big_endian(bytes, entry + 8, 4);
        if (i == most_tables ||
            (bytes.substr(entry, 4) == "cmap" && big_endian(bytes, offset + 2, 2) > most_maps)) {
            throw Error("it has too many tables");
        }
    }
}

/// Turns a glyph's contours into rings, in ems with Y down.
struct GlyphTracer {
    Context* context;
    double per_unit;
    double slant;
    Polygon shape;
    std::exception_ptr failure; ///< None may pass through FreeType.

    [[nodiscard]] Point at(const FT_Vector* vector) const {
        const auto y = static_cast<double>(vector->y);
        return Point{static_cast<double>(vector->x) + y * slant, -y} * per_unit;
    }

    void curve(Point first, Point second, Point end) {
        constexpr double tolerance = 0.002;
        Ring& ring = shape.rings.back();
        flatten_charged(Curve{ring.back(), first, second, end}, ring, *context, tolerance);
    }

    template <typename Step>
    static int guarded(void* user, Step step) {
        auto& tracer = *static_cast<GlyphTracer*>(user);
        try {
            tracer.context->charge_geometry(sizeof(Point));
            step(tracer);
            return 0;
        } catch (...) {
            tracer.failure = std::current_exception();
            return 1;
        }
    }

    static int move_to(const FT_Vector* to, void* user) {
        return guarded(user, [&](GlyphTracer& t) { t.shape.rings.push_back({t.at(to)}); });
    }
    static int line_to(const FT_Vector* to, void* user) {
        return guarded(user, [&](GlyphTracer& t) { t.shape.rings.back().push_back(t.at(to)); });
    }
    static int conic_to(const FT_Vector* control, const FT_Vector* to, void* user) {
        return guarded(user, [&](GlyphTracer& t) {
            const Point pull = t.at(control) * (2.0 / 3);
            t.curve(t.shape.rings.back().back() * (1.0 / 3) + pull, t.at(to) * (1.0 / 3) + pull,
                    t.at(to));
        });
    }
    static int cubic_to(const FT_Vector* first, const FT_Vector* second, const FT_Vector* to,
                        void* user) {
        return guarded(user, [&](GlyphTracer& t) { t.curve(t.at(first), t.at(second), t.at(to)); });
    }

    /// False if the outline is damaged.
    bool trace(FT_Outline& outline) {
        const FT_Outline_Funcs steps{move_to, line_to, conic_to, cubic_to, 0, 0};
        const FT_Error error = FreeType::loaded().FT_Outline_Decompose(&outline, &steps, this);
        if (failure) {
            std::rethrow_exception(failure);
        }
        for (Ring& ring : shape.rings) {
            if (ring.front() == ring.back()) {
                ring.pop_back();
            }
        }
        std::erase_if(shape.rings, [](const Ring& ring) { return ring.size() < 3; });
        return error == 0;
    }
};

} // namespace

class OutlineFont::State {
public:
    State(std::string bytes, Context& context) : context_(context), allowance_(std::move(bytes)) {
        if (calls_.FT_New_Library(allowance_.memory(), &library_) != 0) {
            throw std::bad_alloc();
        }
        calls_.FT_Add_Default_Modules(library_);
    }
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() { calls_.FT_Done_Library(library_); }

    void open_bytes() {
        FT_Open_Args source{};
        source.flags = FT_OPEN_STREAM | FT_OPEN_DRIVER;
        source.stream = allowance_.stream();
        source.driver = calls_.FT_Get_Module(library_, "truetype");
        accept(calls_.FT_Open_Face(library_, &source, 0, &face_));
    }
    void open_file(const std::string& path, int index) {
        accept(calls_.FT_New_Face(library_, path.c_str(), index, &face_));
    }

    [[nodiscard]] double line_height() const {
        const auto* windows = static_cast<TT_OS2*>(calls_.FT_Get_Sfnt_Table(face_, FT_SFNT_OS2));
        const int units = windows != nullptr ? windows->usWinAscent + windows->usWinDescent
                                             : face_->ascender - face_->descender;
        return units > 0 ? static_cast<double>(units) / face_->units_per_EM : 1;
    }

    std::optional<Letterform> letter(char32_t character, FontStyle style) {
        const auto [entry, is_new] = letters_.try_emplace({character, style.bold, style.italic});
        if (is_new) {
            load(character, style, entry->second);
        }
        return entry->second.form;
    }

private:
    struct Letter {
        std::optional<Letterform> form;
        Polygon shape;
    };

    void accept(FT_Error error) {
        if (error != 0 || !FT_IS_SCALABLE(face_) || face_->units_per_EM == 0) {
            throw Error("it is damaged");
        }
        is_symbol_font_ = calls_.FT_Select_Charmap(face_, FT_ENCODING_MS_SYMBOL) == 0;
    }

    void load(char32_t character, FontStyle style, Letter& letter) {
        constexpr char32_t first_symbol = 0xF000;
        FT_UInt index = calls_.FT_Get_Char_Index(face_, character);
        if (index == 0 && is_symbol_font_) {
            index = calls_.FT_Get_Char_Index(face_, first_symbol + character);
        }
        // Unscaled, a glyph is not hinted, so none of the font's programs runs.
        if (index == 0 || calls_.FT_Load_Glyph(face_, index, FT_LOAD_NO_SCALE) != 0 ||
            face_->glyph->format != FT_GLYPH_FORMAT_OUTLINE) {
            return;
        }
        const auto imitates = [this](bool wanted, FT_Long flag) {
            return wanted && (face_->style_flags & flag) == 0;
        };
        constexpr double imitated_slant = 0.2;
        GlyphTracer tracer{&context_, 1.0 / face_->units_per_EM,
                           imitates(style.italic, FT_STYLE_FLAG_ITALIC) ? imitated_slant : 0};
        if (imitates(style.bold, FT_STYLE_FLAG_BOLD)) {
            const FT_Pos thicker = face_->units_per_EM / 50;
            calls_.FT_Outline_EmboldenXY(&face_->glyph->outline, thicker, thicker);
        }
        if (!tracer.trace(face_->glyph->outline)) {
            return;
        }
        letter.shape = std::move(tracer.shape);
        const double width = static_cast<double>(face_->glyph->advance.x) * tracer.per_unit;
        letter.form = letter.shape.rings.empty()
                          ? Letterform{.advance = width, .ink = {{}, {width, 0}}}
                          : Letterform{.advance = width,
                                       .ink = box_around(letter.shape.rings),
                                       .outline = &letter.shape};
    }

    const FreeType& calls_ = FreeType::loaded();
    Context& context_;
    FontAllowance allowance_;
    FT_Library library_ = nullptr;
    FT_Face face_ = nullptr;
    bool is_symbol_font_ = false;
    std::map<std::tuple<char32_t, bool, bool>, Letter> letters_;
};

OutlineFont::OutlineFont(std::string bytes, Context& context) {
    check_plain_true_type(bytes);
    state_ = std::make_unique<State>(std::move(bytes), context);
    state_->open_bytes();
}

OutlineFont::OutlineFont(const std::string& path, int index, Context& context)
    : state_(std::make_unique<State>("", context)) {
    state_->open_file(path, index);
}

OutlineFont::~OutlineFont() = default;

double OutlineFont::line_height() const { return state_->line_height(); }

std::optional<Letterform> OutlineFont::letter(char32_t character, FontStyle style) {
    return state_->letter(character, style);
}

Letterform scaled(Letterform form, double factor) {
    form.advance *= factor;
    form.ink = {form.ink.min * factor, form.ink.max * factor};
    form.scale = form.scale * factor;
    form.shift = form.shift * factor;
    return form;
}

} // namespace pcbx
