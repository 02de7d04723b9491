#include "convert/purpose.h"

#include "convert/members.h"

#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::gerber {
namespace {

using Kind = Purpose::Kind;

constexpr Purpose on_layer(LayerRole role, Side side = Side::none) {
    return {Kind::layer, role, side};
}

struct Role {
    std::string_view name; ///< In --layer-map.
    Purpose purpose;
    std::string_view extensions;
};

constexpr std::array roles{
    Role{"front-copper", on_layer(LayerRole::copper, Side::front), "gtl cmp top"},
    Role{"back-copper", on_layer(LayerRole::copper, Side::back), "gbl sol bot"},
    Role{"front-silkscreen", on_layer(LayerRole::silkscreen, Side::front), "gto plc sst tsk slk"},
    Role{"back-silkscreen", on_layer(LayerRole::silkscreen, Side::back), "gbo pls ssb bsk"},
    Role{"front-mask", on_layer(LayerRole::mask, Side::front), "gts stc smt tsm"},
    Role{"back-mask", on_layer(LayerRole::mask, Side::back), "gbs sts smb bsm"},
    Role{"front-paste", on_layer(LayerRole::paste, Side::front), "gtp crc spt tsp"},
    Role{"back-paste", on_layer(LayerRole::paste, Side::back), "gbp crs spb bsp"},
    Role{"front-fabrication", on_layer(LayerRole::fabrication, Side::front), "ast gta"},
    Role{"back-fabrication", on_layer(LayerRole::fabrication, Side::back), "asb gba"},
    Role{"front-courtyard", on_layer(LayerRole::courtyard, Side::front), ""},
    Role{"back-courtyard", on_layer(LayerRole::courtyard, Side::back), ""},
    Role{"outline", on_layer(LayerRole::outline), "gm dim oln bor"},
    Role{"other", on_layer(LayerRole::other), "gpt gpb gdl gdd fab"},
    Role{"drill", {Kind::drill}, "drl xln drd"},
    Role{"placement", {Kind::placement}, ""},
    Role{"bom", {Kind::bom}, ""},
    Role{"ignore", {Kind::ignored}, ""},
};

/// The number of an extension or a name such as "g2", if that is all that follows the prefix.
std::optional<double> numbered(std::string_view text, std::string_view prefix) {
    const bool fits = text.starts_with(prefix) && text.size() > prefix.size() &&
                      std::ranges::all_of(text.substr(prefix.size()), is_digit);
    return fits ? parse_number(text.substr(prefix.size())) : std::nullopt;
}

/// The runs of letters and the runs of digits, in lower case. A capital begins a new word.
std::vector<std::string> words_in(std::string_view text) {
    const auto type_of = [](char c) {
        return is_digit(c) ? '0' : c >= 'a' && c <= 'z' ? 'a' : c >= 'A' && c <= 'Z' ? 'A' : ' ';
    };
    std::vector<std::string> words;
    char before = ' ';
    for (const char c : text) {
        const char type = type_of(c);
        if (type != ' ') {
            if (type != before && (before != 'A' || type != 'a')) {
                words.emplace_back();
            }
            words.back() += type == 'A' ? static_cast<char>(c - 'A' + 'a') : c;
        }
        before = type;
    }
    return words;
}

class Wording {
public:
    explicit Wording(std::string_view text) : words_(words_in(text)), run_(joined(words_, "")) {}

    /// Even inside a word, or across two.
    [[nodiscard]] bool mentions(std::string_view list) const { return mentions_any(run_, list); }
    [[nodiscard]] bool has_word(std::string_view list) const {
        return std::ranges::any_of(words_,
                                   [&](const std::string& word) { return is_among(word, list); });
    }
    [[nodiscard]] std::optional<double> number_after_word(std::string_view list) const {
        for (std::size_t i = 1; i < words_.size(); ++i) {
            if (is_among(words_[i - 1], list) && is_digit(words_[i].front())) {
                return parse_number(words_[i]);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] Side side() const {
        if (mentions("bottom") || has_word("bot btm back")) {
            return Side::back;
        }
        if (has_word("top front")) {
            return Side::front;
        }
        // "Stop" is the mask, and no side.
        if (mentions_any(replaced(run_, "stop", ""), "top front primary") ||
            has_word("f t a tcream prm pri comp cmp tslk tsilk smc spc sst smt spt tl to ts tp")) {
            return Side::front;
        }
        return mentions("bot back secondary") ||
                       has_word("b bcream sec sol bslk bsilk sms sps ssb smb spb bl bo bs bp")
                   ? Side::back
                   : Side::none;
    }

private:
    std::vector<std::string> words_;
    std::string run_;
};

std::optional<LayerRole> sided_role(const Wording& name) {
    if (name.mentions("paste cream stencil metalmask smdmask") ||
        name.has_word("spt spb spc sps tp bp")) {
        return LayerRole::paste;
    }
    if (name.mentions("silk legend overlay slk") || name.has_word("ss sst ssb posi symbol to bo")) {
        return LayerRole::silkscreen;
    }
    if (name.mentions("mask resist") || name.has_word("stop solder sm smt smb smc sms ts bs")) {
        return LayerRole::mask;
    }
    if (name.mentions("assembly componentoutline") || name.has_word("assy asm fab")) {
        return LayerRole::fabrication;
    }
    return name.mentions("courtyard crtyd") ? std::optional(LayerRole::courtyard) : std::nullopt;
}

} // namespace

Purpose purpose_by_function(const std::vector<std::string>& function) {
    if (function.empty()) {
        return {};
    }
    const std::string kind = lower_case(function[0]);
    const auto says = [&](std::string_view word) {
        return std::ranges::find(function, word) != function.end();
    };
    const Side side = says("Top") ? Side::front : says("Bot") ? Side::back : Side::none;
    if (kind == "copper") {
        const double order = function.size() > 1 ? numbered(function[1], "L").value_or(0) : 0;
        return {Kind::layer, LayerRole::copper, side == Side::none ? Side::inner : side, order};
    }
    if (kind == "plated" || kind == "nonplated") {
        return {Kind::drill};
    }
    if (kind == "component") {
        return {Kind::components, LayerRole::fabrication, side};
    }
    if (kind == "other") {
        return {Kind::outline_candidate};
    }
    return on_layer(kind == "profile"                     ? LayerRole::outline
                    : side == Side::none                  ? LayerRole::other
                    : kind == "legend"                    ? LayerRole::silkscreen
                    : kind == "soldermask"                ? LayerRole::mask
                    : is_among(kind, "paste solderpaste") ? LayerRole::paste
                    : kind == "assemblydrawing"           ? LayerRole::fabrication
                                                          : LayerRole::other,
                    side);
}

Purpose purpose_by_extension(std::string_view extension) {
    for (const Role& entry : roles) {
        if (!extension.empty() && is_among(extension, entry.extensions)) {
            return entry.purpose;
        }
    }
    if (is_among(extension, "gko gml") || numbered(extension, "gm")) {
        return {Kind::outline_candidate};
    }
    if (numbered(extension, "gd") || numbered(extension, "gg")) {
        return on_layer(LayerRole::other);
    }
    extension.remove_suffix(extension.ends_with('l') ? 1 : 0);
    for (const std::string_view prefix : {"g", "gl", "gp", "ly", "in"}) {
        if (const std::optional<double> order = numbered(extension, prefix)) {
            // Altium plots its planes as negatives.
            return {Kind::layer, LayerRole::copper, Side::inner, *order, prefix == "gp"};
        }
    }
    return {};
}

Purpose purpose_by_pads_name(std::string_view stem) {
    constexpr std::size_t digits = 6;
    const std::string name = lower_case(stem);
    for (const auto& [prefix, role] :
         {std::pair(std::string_view("sm"), LayerRole::mask), {"smd", LayerRole::paste}}) {
        if (numbered(name, prefix) && name.size() == prefix.size() + digits) {
            return on_layer(role,
                            name.substr(prefix.size(), 3) == "001" ? Side::front : Side::back);
        }
    }
    return {};
}

Purpose purpose_by_words(std::string_view words) {
    const Wording name(words);
    const Side side = name.side();
    if (name.mentions("draw guide drlmap drillmap glue adhes document comment cmts dwgs margin "
                      "padmaster ratsnest vscor vcut") ||
        name.has_word("user eco map notes")) {
        return on_layer(LayerRole::other);
    }
    if (const std::optional<LayerRole> role = sided_role(name)) {
        const bool needs_side = *role != LayerRole::fabrication;
        return side != Side::none ? on_layer(*role, side)
               : needs_side       ? Purpose{.role = *role}
                                  : on_layer(LayerRole::other);
    }
    if (name.mentions("outl edge profile border contour boardshape") || name.has_word("ko")) {
        return on_layer(LayerRole::outline);
    }
    if (name.mentions("mech keepout dimension mill") || name.has_word("board route")) {
        return {Kind::outline_candidate};
    }
    if (name.mentions("drill") ||
        name.has_word("drl pth npth hole holes roundholes slotholes rectholes")) {
        return {Kind::drill};
    }
    const std::optional<double> order = name.number_after_word(
        "l layer lyr ly in inner int internal mid plane conductive copper group art signal gnd");
    const bool inner = name.mentions("inner internal") || name.has_word("in int mid group");
    const bool plane = name.has_word("gnd ground pwr power vcc plane");
    if (side == Side::none && !order && !inner && !plane) {
        return {};
    }
    const Side known = inner || (side == Side::none && plane) ? Side::inner : side;
    return {Kind::layer, LayerRole::copper, known, order.value_or(0)};
}

std::optional<Purpose> purpose_named(std::string_view name) {
    if (const auto* entry = std::ranges::find(roles, name, &Role::name); entry != roles.end()) {
        return entry->purpose;
    }
    for (const std::string_view prefix : {"inner", "plane"}) {
        if (const std::optional<double> order = numbered(name, prefix)) {
            return Purpose{Kind::layer, LayerRole::copper, Side::inner, *order, prefix == "plane"};
        }
    }
    return std::nullopt;
}

std::string name_of(const Purpose& purpose) {
    if (purpose.side == Side::inner) {
        return (purpose.negative ? "plane" : "inner") + number_text(purpose.order);
    }
    const auto* entry = std::ranges::find_if(roles, [&](const Role& other) {
        return other.purpose.kind == purpose.kind && other.purpose.role == purpose.role &&
               other.purpose.side == purpose.side;
    });
    return std::string(entry == roles.end() ? "other" : entry->name);
}

std::vector<std::string> purpose_names() {
    std::vector<std::string> names{"inner1", "plane1"};
    for (const Role& entry : roles) {
        names.emplace_back(entry.name);
    }
    return names;
}

} // namespace pcbx::gerber
