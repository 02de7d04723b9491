#include <pcbx/support/outline_fonts.h>
#include <pcbx/support/strings.h>

#include <platform/shared_library.h>

#include <fontconfig/fontconfig.h>

#include <map>
#include <span>
#include <string_view>
#include <utility>

namespace pcbx {
namespace {

struct Fontconfig {
    platform::SharedLibrary library{PCBX_FONTCONFIG_SONAME, "finding an installed font"};
    PCBX_BIND(library, FcInitLoadConfigAndFonts);
    PCBX_BIND(library, FcConfigDestroy);
    PCBX_BIND(library, FcConfigSubstitute);
    PCBX_BIND(library, FcDefaultSubstitute);
    PCBX_BIND(library, FcPatternCreate);
    PCBX_BIND(library, FcPatternDestroy);
    PCBX_BIND(library, FcPatternAddBool);
    PCBX_BIND(library, FcPatternAddInteger);
    PCBX_BIND(library, FcPatternAddString);
    PCBX_BIND(library, FcPatternGetCharSet);
    PCBX_BIND(library, FcPatternGetInteger);
    PCBX_BIND(library, FcPatternGetString);
    PCBX_BIND(library, FcPatternGetWithBinding);
    PCBX_BIND(library, FcFontMatch);
    PCBX_BIND(library, FcFontSort);
    PCBX_BIND(library, FcFontSetDestroy);
    PCBX_BIND(library, FcCharSetHasChar);
};

const char* chars(const FcChar8* text) { return reinterpret_cast<const char*>(text); }
const FcChar8* bytes_of(const char* text) { return reinterpret_cast<const FcChar8*>(text); }

} // namespace

class InstalledFonts::State {
public:
    explicit State(Context& context) : context_(context) {}

    OutlineFont* like(const std::string& family, FontStyle style) {
        if (!start()) {
            return nullptr;
        }
        const Owned<FcPattern> wanted = pattern(family.c_str(), style);
        FcResult result{};
        const Owned<FcPattern> found(calls_->FcFontMatch(config_.get(), wanted.get(), &result),
                                     calls_->FcPatternDestroy);
        return found && is_equivalent(found.get(), wanted.get()) ? open(found.get()) : nullptr;
    }

    std::optional<Letterform> letter(char32_t character, FontStyle style) {
        if (!start()) {
            return std::nullopt;
        }
        if (!sans_serif_) {
            FcResult result{};
            sans_serif_ = {calls_->FcFontSort(config_.get(), pattern("sans-serif", {}).get(),
                                              FcTrue, nullptr, &result),
                           calls_->FcFontSetDestroy};
        }
        for (int i = 0; sans_serif_ && i < sans_serif_->nfont; ++i) {
            const FcPattern* candidate = sans_serif_->fonts[i];
            FcCharSet* set = nullptr;
            if (calls_->FcPatternGetCharSet(candidate, FC_CHARSET, 0, &set) != FcResultMatch ||
                calls_->FcCharSetHasChar(set, character) == FcFalse) {
                continue;
            }
            if (OutlineFont* font = open(candidate)) {
                if (auto form = font->letter(character, style)) {
                    return form;
                }
            }
        }
        return std::nullopt;
    }

private:
    template <typename Object>
    using Owned = std::unique_ptr<Object, void (*)(Object*)>;

    bool start() {
        if (!std::exchange(started_, true)) {
            try {
                static const Fontconfig calls;
                calls_ = &calls;
                config_ = {calls.FcInitLoadConfigAndFonts(), calls.FcConfigDestroy};
            } catch (const Error&) {
                return false; // The caller warns of the text that it could not draw.
            }
        }
        return config_ != nullptr;
    }

    Owned<FcPattern> pattern(const char* family, FontStyle style) const {
        Owned<FcPattern> made(calls_->FcPatternCreate(), calls_->FcPatternDestroy);
        FcPattern* wanted = made.get();
        calls_->FcPatternAddString(wanted, FC_FAMILY, bytes_of(family));
        // Or else the user's locale would choose among the fonts.
        calls_->FcPatternAddString(wanted, FC_LANG, bytes_of("en"));
        calls_->FcPatternAddBool(wanted, FC_OUTLINE, FcTrue);
        calls_->FcPatternAddInteger(wanted, FC_WEIGHT,
                                    style.bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
        calls_->FcPatternAddInteger(wanted, FC_SLANT,
                                    style.italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
        calls_->FcConfigSubstitute(config_.get(), wanted, FcMatchPattern);
        calls_->FcDefaultSubstitute(wanted);
        return made;
    }

    /// Fontconfig binds the families of like metrics strongly, and mere fallbacks weakly.
    bool is_equivalent(const FcPattern* found, const FcPattern* wanted) const {
        FcChar8* name = nullptr;
        for (int n = 0; calls_->FcPatternGetString(found, FC_FAMILY, n, &name) == FcResultMatch;
             ++n) {
            FcValue value{};
            FcValueBinding binding{};
            for (int i = 0; calls_->FcPatternGetWithBinding(wanted, FC_FAMILY, i, &value,
                                                            &binding) == FcResultMatch;
                 ++i) {
                if (binding != FcValueBindingWeak && value.type == FcTypeString &&
                    equal_ignoring_case(chars(value.u.s), chars(name))) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Null if it cannot be read.
    OutlineFont* open(const FcPattern* font) {
        FcChar8* path = nullptr;
        int index = 0;
        if (calls_->FcPatternGetString(font, FC_FILE, 0, &path) != FcResultMatch) {
            return nullptr;
        }
        calls_->FcPatternGetInteger(font, FC_INDEX, 0, &index);
        const auto [entry, is_new] = fonts_.try_emplace({chars(path), index});
        try {
            if (is_new) {
                entry->second = std::make_unique<OutlineFont>(chars(path), index, context_);
            }
        } catch (const Error&) {
            return nullptr;
        }
        return entry->second.get();
    }

    Context& context_;
    bool started_ = false;
    const Fontconfig* calls_ = nullptr;
    Owned<FcConfig> config_{nullptr, nullptr};
    Owned<FcFontSet> sans_serif_{nullptr, nullptr};
    std::map<std::pair<std::string, int>, std::unique_ptr<OutlineFont>> fonts_;
};

InstalledFonts::InstalledFonts(Context& context) : state_(std::make_unique<State>(context)) {}

InstalledFonts::~InstalledFonts() = default;

OutlineFont* InstalledFonts::like(const std::string& family, FontStyle style) {
    return state_->like(family, style);
}

std::optional<Letterform> InstalledFonts::letter(char32_t character, FontStyle style) {
    return state_->letter(character, style);
}

} // namespace pcbx
