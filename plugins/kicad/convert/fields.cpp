#include "convert/fields.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::kicad {
namespace {

Variables::Owner owner_with(const Variant* variant, const PartChange* change,
                            const FootprintRecord& record, const Piece& piece) {
    return {.part = &piece.parts.back(),
            .pads = record.pads,
            .net_name = [&piece](NetId net) { return piece.net_name(net); },
            .variant = variant,
            .change = change};
}

/// A text of the part that has something to resolve.
struct Resolved {
    std::string* text = nullptr;
    const std::string* field = nullptr; ///< Its name, if it is a field.
    std::string shown;                  ///< In the default variant.
};

std::vector<Resolved> resolved_texts(Part& part, const Variables::Owner& owner,
                                     const Variables& variables) {
    std::vector<Resolved> texts;
    const auto resolve = [&](std::string& text, const std::string* field) {
        if (text.find('{') != std::string::npos) {
            texts.push_back({&text, field, variables.shown(text, owner)});
        }
    };
    resolve(part.reference, nullptr);
    resolve(part.value, nullptr);
    for (Field& field : part.fields) {
        resolve(field.value, &field.name);
    }
    return texts;
}

/// The owner's own change with its variables resolved, and the texts that come out otherwise.
PartChange resolved_change(const Variables::Owner& owner, const std::vector<Resolved>& texts,
                           const BoardScope& scope) {
    PartChange change = owner.change != nullptr ? *owner.change : PartChange{};
    if (change.value) {
        change.value = scope.variables.shown(*change.value, owner);
    }
    std::set<std::string> overridden;
    for (Field& field : change.fields) {
        field.value = scope.variables.shown(field.value, owner);
        overridden.insert(field.name);
    }
    for (const Resolved& text : texts) {
        // Every variant goes through every such text.
        scope.context.charge_geometry(sizeof(PartChange) + text.text->size());
        std::string shown = scope.variables.shown(*text.text, owner);
        if (shown == text.shown) {
            continue;
        }
        if (text.text == &owner.part->value && !change.value) {
            change.value = std::move(shown);
        } else if (text.field != nullptr && !overridden.contains(*text.field)) {
            change.fields.push_back({*text.field, std::move(shown)});
        }
    }
    return change;
}

} // namespace

Variables::Owner owner_in(const Variant* variant, const FootprintRecord& record,
                          const Piece& piece) {
    const auto own = std::ranges::find_if(record.variants, [&](const auto& entry) {
        return variant != nullptr && equal_ignoring_case(entry.first, variant->name);
    });
    return owner_with(variant, own != record.variants.end() ? &own->second : nullptr, record,
                      piece);
}

void resolve_fields(const FootprintRecord& record, Piece& piece) {
    const BoardScope& scope = piece.scope;
    std::vector<Resolved> texts =
        resolved_texts(piece.parts.back(), owner_in(nullptr, record, piece), scope.variables);
    const auto add_change = [&](const std::string& name, const Variant* variant,
                                const PartChange* own) {
        PartChange change = resolved_change(owner_with(variant, own, record, piece), texts, scope);
        change.part = static_cast<PartId>(piece.parts.size() - 1);
        if (own != nullptr || change.value || !change.fields.empty()) {
            piece.variant_changes.emplace_back(name, std::move(change));
        }
    };
    std::set<const Variant*> stated;
    for (const auto& [name, change] : record.variants) {
        add_change(name, *stated.insert(scope.variables.variant_named(name)).first, &change);
    }
    for (std::size_t i = 0; !texts.empty() && i < scope.header.variants.size(); ++i) {
        if (const Variant& variant = scope.header.variants[i]; !stated.contains(&variant)) {
            add_change(variant.name, &variant, nullptr);
        }
    }
    // Until now the part had to keep its texts as they are written.
    for (Resolved& text : texts) {
        *text.text = std::move(text.shown);
    }
}

} // namespace pcbx::kicad
