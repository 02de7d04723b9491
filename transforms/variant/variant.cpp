#include <pcbx/entry.h>
#include <pcbx/support/building.h>
#include <pcbx/support/shared_options.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <variant>
#include <vector>

namespace pcbx::variant {
namespace {

constexpr std::array options{variant_option};

constexpr Description description{
    .name = "variant",
    .summary = "Applies one of the board's own assembly variants",
    .options = options,
};

const Variant& variant_named(const Board& board, const std::string& name) {
    std::vector<std::string> names(board.variants.size());
    std::ranges::transform(board.variants, names.begin(), &Variant::name);
    auto found = std::ranges::find(names, name);
    if (found == names.end()) {
        found = std::ranges::find_if(names,
                                     [&](auto& other) { return equal_ignoring_case(other, name); });
    }
    if (found == names.end()) {
        throw Error("there is no variant '" + name + "': the board has " +
                    (names.empty() ? "none" : "'" + joined(names, "', '") + "'") +
                    suggestion(name, names));
    }
    return board.variants[found - names.begin()];
}

void respell_value(Part& part, const std::string& value, Context& context) {
    constexpr double pen_per_height = 0.15;
    for (Drawing& drawing : part.drawings) {
        auto* text = std::get_if<Text>(&drawing.shape);
        // Plain text that spells the value, as KiCad's ${VALUE} does, follows it too.
        if (text == nullptr || (text->role != TextRole::value &&
                                (text->role != TextRole::plain || text->content != part.value ||
                                 part.value.empty()))) {
            continue;
        }
        // The file's glyphs spell the old value, so the built-in font takes over.
        text->content = value;
        text->strokes.clear();
        text->outline.rings.clear();
        context.charge_geometry(geometry_bytes(drawing));
        if (drawing.width == 0) {
            drawing.width = text->size.height * pen_per_height;
        }
    }
}

/// Whether `later` states anew every part, flag and value that `earlier` has set.
bool undoes(const Variant& later, const Variant& earlier) {
    std::map<PartId, const PartChange*> restated;
    for (const PartChange& change : later.changes) {
        restated.emplace(change.part, &change);
    }
    return std::ranges::all_of(earlier.changes, [&](const PartChange& old) {
        const auto found = restated.find(old.part);
        const auto covers = [&](auto member) {
            return !(old.*member).has_value() || (found->second->*member).has_value();
        };
        return found != restated.end() && covers(&PartChange::fitted) &&
               covers(&PartChange::in_bom) && covers(&PartChange::in_placement) &&
               covers(&PartChange::value);
    });
}

class VariantTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::none; }

    void apply(Board& board, Context& context) const override {
        const std::string name = context.options().text(variant_option.name);
        if (name.empty()) {
            return;
        }
        if (board.bom) {
            throw Error("the BOM is already made and would not follow the variant; put the "
                        "variant transform before bom");
        }
        const Variant& chosen = variant_named(board, name);
        const auto applied =
            std::ranges::find(board.variants, board.metadata.variant, &Variant::name);
        if (applied != board.variants.end() && !undoes(chosen, *applied)) {
            context.warn_as("stacked-variants",
                            "the variant '" + applied->name +
                                "' is already applied, and its changes stay where '" + chosen.name +
                                "' has none");
        }
        for (const PartChange& change : chosen.changes) {
            Part& part = board.parts.at(change.part);
            if (change.value && *change.value != part.value) {
                respell_value(part, *change.value, context);
            }
            apply_change(part, change);
        }
        board.metadata.variant = chosen.name;
    }
};

} // namespace
} // namespace pcbx::variant

PCBX_PLUGIN(pcbx::variant::VariantTransform, pcbx::variant::description)
