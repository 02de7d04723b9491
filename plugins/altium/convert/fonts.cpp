#include "convert/fonts.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/shared_library.h>

#include <libdeflate.h>

#include <algorithm>
#include <new>
#include <string_view>
#include <utility>

namespace pcbx::altium {
namespace {

/// A board with more styles of font than this is no real one, and each costs time and memory.
constexpr std::size_t most_fonts = 32;
constexpr std::uint64_t most_font_bytes = std::uint64_t{128} << 20U;

struct Inflater {
    platform::SharedLibrary library{PCBX_DEFLATE_SONAME, "reading an embedded font"};
    PCBX_BIND(library, libdeflate_alloc_decompressor);
    PCBX_BIND(library, libdeflate_free_decompressor);
    PCBX_BIND(library, libdeflate_zlib_decompress);
};

/// Takes from `room` what it uses, whether or not it succeeds.
std::string unpacked_font(std::string_view packed, std::uint64_t& room) {
    static const Inflater calls;
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater(
        calls.libdeflate_alloc_decompressor(), calls.libdeflate_free_decompressor);
    if (!inflater) {
        throw std::bad_alloc();
    }
    for (std::uint64_t size = packed.size() * 5 / 2 + 1024;; size *= 3) {
        std::string bytes(std::min(size, room), '\0');
        std::size_t given = 0;
        const libdeflate_result outcome = calls.libdeflate_zlib_decompress(
            inflater.get(), packed.data(), packed.size(), bytes.data(), bytes.size(), &given);
        if (outcome != LIBDEFLATE_INSUFFICIENT_SPACE || size >= room) {
            room -= bytes.size();
            if (outcome != LIBDEFLATE_SUCCESS) {
                throw Error(outcome == LIBDEFLATE_BAD_DATA ? "it is damaged" : "it is too large");
            }
            bytes.resize(given);
            return bytes;
        }
    }
}

} // namespace

// The cells are measured on Altium's plots.
Typeface stroke_face(int number) {
    if (number == 2 || number == 3) {
        // Its letters are as wide as Hershey's.
        static const StrokeFace sans_serif(21, {.gap = 4.7},
                                           {{U" ", 11.6, 4.7},
                                            {U"1", 5, 4.7},
                                            {U"I", 0, 4.4},
                                            {U"/", 14, 1.4, {{-3, 21}}},
                                            {U"+-", 18, 4.7, {{0, 18}}},
                                            {U"LTVr", {}, 2.4},
                                            {U"Efiktvy", {}, 3.4},
                                            {U"9CHMNUagnu", {}, 5.7},
                                            {U"dhm", {}, 6.6}});
        return [](char32_t character) { return sans_serif(character); };
    }
    static const StrokeFace plain(6, {.width = 4, .gap = 2},
                                  {{U"1Ifilt", 2, 3},
                                   {U"()[]", 2, 3, {{0, 6}}},
                                   {U"r", 3, 3},
                                   {U".:!", 1, 4},
                                   {U"'", 1, 2},
                                   {U",;", 2, 4},
                                   {U"+-*", 4, 2, {{1, 5}}},
                                   {U"/\\", 4, 2, {{0, 4}}},
                                   {U"_", 4, 2, {{-1, -1}}}});
    return [](char32_t character) { return plain(character); };
}

BoardFonts::BoardFonts(const std::vector<EmbeddedFont>& embedded, Context& context)
    : embedded_(embedded), context_(context), installed_(context),
      unpack_room_(std::min(most_font_bytes, context.limits().max_unpacked_bytes)) {}

OutlineFont* BoardFonts::embedded_font(const std::string& family, FontStyle style) {
    // A style can be imitated, but not taken away.
    const auto misfit = [&](const EmbeddedFont& font) {
        const auto off = [](bool has, bool wanted) { return has == wanted ? 0 : has ? 3 : 1; };
        return off(font.bold, style.bold) + off(font.italic, style.italic);
    };
    const EmbeddedFont* best = nullptr;
    for (const EmbeddedFont& font : embedded_) {
        if ((equal_ignoring_case(font.family, family) ||
             equal_ignoring_case(font.full_name, family)) &&
            (best == nullptr || misfit(font) < misfit(*best))) {
            best = &font;
        }
    }
    if (best == nullptr) {
        return nullptr;
    }
    const auto [entry, is_new] = opened_.try_emplace(best);
    try {
        if (is_new) {
            entry->second =
                std::make_unique<OutlineFont>(unpacked_font(best->packed, unpack_room_), context_);
        }
    } catch (const Error& fault) {
        context_.note_as("missing-font", fmt::format("the embedded font '{}' cannot be used: {}",
                                                     best->full_name.substr(0, 80), fault.what()));
    }
    return entry->second.get();
}

OutlineFont* BoardFonts::font_for(const std::string& family, FontStyle style) {
    const std::tuple key{family, style.bold, style.italic};
    if (const auto known = chosen_.find(key); known != chosen_.end()) {
        return known->second;
    }
    if (chosen_.size() == most_fonts) {
        return nullptr;
    }
    OutlineFont* own = embedded_font(family, style);
    return chosen_[key] = own != nullptr ? own : installed_.like(family, style);
}

Typeface BoardFonts::outline_face(const TextRecord& text, double size) {
    if (!needs_lettering(context_)) {
        return {};
    }
    const FontStyle style{text.bold, text.italic};
    const std::string family = text.font.empty() ? "Arial" : text.font;
    OutlineFont* font = font_for(family, style);
    if (font == nullptr) {
        lacking_.insert(family);
        return {};
    }
    // A text's height is that of a whole line.
    const double em = text.height / font->line_height() / size;
    std::map<char32_t, Letterform> letters{{' ', {}}};
    for (std::string_view rest = text.content; !rest.empty();) {
        const char32_t character = std::max(take_character(rest), U' ');
        std::optional<Letterform> letter = font->letter(character, style);
        // Windows too borrows what a font lacks.
        letter = letter ? letter : installed_.letter(character, style);
        if (!letter) {
            return {};
        }
        letters[character] = scaled(*letter, em);
    }
    return [letters = std::move(letters)](char32_t character) { return letters.at(character); };
}

void BoardFonts::report() const {
    std::vector<std::string> names;
    for (auto name = lacking_.begin(); name != lacking_.end() && names.size() < 8; ++name) {
        names.push_back(name->substr(0, 80));
    }
    if (!names.empty()) {
        context_.note_as("missing-font",
                         "text in these fonts is drawn with strokes, as they are neither embedded "
                         "nor installed: " +
                             joined(names, ", "));
    }
}

} // namespace pcbx::altium
