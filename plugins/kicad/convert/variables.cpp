#include "convert/variables.h"

#include "convert/expressions.h"
#include "convert/markup.h"
#include "convert/variable_values.h"
#include "records/versions.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::kicad {
namespace {

/// A variable in a variable's value takes two steps of a Trail.
constexpr std::size_t max_trail = 20;
constexpr std::size_t max_reference_length = 1024;

/// The start of `text` up to the brace that matches its first. Empty if there is none.
std::string_view reference_at(std::string_view text) {
    text = text.substr(0, max_reference_length);
    int depth = 0;
    for (std::size_t i = 1; i < text.size(); ++i) {
        depth += text[i] == '{' ? 1 : text[i] == '}' ? -1 : 0;
        if (depth == 0) {
            return text.substr(0, i + 1);
        }
    }
    return {};
}

/// Such a variable is a message for the rule checker, and shows as nothing.
bool is_checker_message(std::string_view name) {
    constexpr std::array starts{"DRC_WARNING", "DRC_ERROR", "ERC_WARNING", "ERC_ERROR"};
    return std::ranges::any_of(starts, [&](const char* start) { return name.starts_with(start); });
}

} // namespace

bool has_variables(std::string_view text) {
    return text.find("${") != std::string_view::npos || text.find("@{") != std::string_view::npos;
}

Variables::Variables(const Header& header, Source& source, Context& context, const Board* earlier)
    : header_(&header), source_(&source), context_(&context), earlier_(earlier) {
    for (const Variant& variant : header.variants) {
        variants_.emplace(lower_case(variant.name), &variant);
    }
    if (const std::string name = context.options().text(variant_option.name); !name.empty()) {
        chosen_ = variant_named(name);
    }
    if (earlier == nullptr) {
        return;
    }
    for (PartId id = 0; id < earlier->parts.size(); ++id) {
        parts_.emplace(lower_case(earlier->parts[id].id), id);
        parts_.emplace(lower_case(earlier->parts[id].reference), id);
    }
    for (const Variant& variant : earlier->variants) {
        const Variant* listed = variant_named(variant.name);
        for (std::size_t i = 0; listed != nullptr && i < variant.changes.size(); ++i) {
            changes_[{listed, variant.changes[i].part}] = &variant.changes[i];
        }
    }
}

const Variant* Variables::variant_named(std::string_view name) const {
    const auto found = variants_.find(lower_case(name));
    return found != variants_.end() ? found->second : nullptr;
}

std::string Variables::shown(std::string text, const Owner& owner) const {
    if (text.find('{') == std::string::npos) {
        return text;
    }
    Trail trail;
    return without_name_escapes(expanded(text, owner, trail));
}

std::string Variables::expanded(std::string_view text, const Owner& owner, Trail& trail) const {
    const bool since_10 = header_->version >= version::kicad_10;
    std::string result;
    for (std::size_t brace = text.find('{', 1); brace != std::string_view::npos;
         brace = text.find('{', 1)) {
        result += text.substr(0, brace - 1);
        text.remove_prefix(brace - 1);
        std::string_view reference;
        if (text[0] == '$' || (since_10 && text[0] == '@')) {
            reference = reference_at(text);
            // The search for its end takes time even if nothing comes of it.
            context_->charge_geometry(reference.empty() ? max_reference_length : reference.size());
        }
        std::optional<std::string> value;
        if (!reference.empty() && since_10 && result.ends_with('\\')) {
            result.pop_back();
            value = reference;
        } else if (!reference.empty()) {
            value = replacement(reference, owner, trail);
        }
        const std::string_view taken = reference.empty() ? text.substr(0, 1) : reference;
        result += value ? std::string_view(*value) : taken;
        text.remove_prefix(taken.size());
    }
    return result += text;
}

std::optional<std::string> Variables::replacement(std::string_view reference, const Owner& owner,
                                                  Trail& trail) const {
    const std::string_view inside = reference.substr(2, reference.size() - 3);
    if (is_checker_message(inside)) {
        return "";
    }
    if (trail.size() >= max_trail) {
        return std::nullopt;
    }
    // Each further character may become a glyph, and even an empty value takes time.
    constexpr std::uint64_t bytes_per_character = 256;
    const auto charge_for = [&](const std::string& value) {
        const std::size_t growth = value.size() - std::min(value.size(), inside.size());
        context_->charge_geometry((growth + 1) * bytes_per_character);
    };
    trail.push_back(reference);
    const std::string name = expanded(inside, owner, trail);
    std::optional<std::string> value;
    Owner inner = owner;
    if (reference[0] == '@') {
        // One that fails throws, which takes as long as drawing some letters.
        context_->charge_geometry((name.size() + 8) * bytes_per_character);
        value = name.size() <= max_reference_length ? evaluated(name) : std::nullopt;
        if (!value) {
            left_expression_ = true;
        }
    } else if (std::ranges::find(trail, name) == trail.end()) {
        value = value_of(name, inner);
    }
    if (value && reference[0] == '$') {
        charge_for(*value);
        trail.emplace_back(name);
        value = expanded(*value, inner, trail);
        trail.pop_back();
    }
    trail.pop_back();
    return value;
}

std::optional<std::string> Variables::value_of(std::string_view name, Owner& owner) const {
    if (name == "LAYER" && !owner.layer.empty()) {
        return std::string(owner.layer);
    }
    const auto search_part = [&](std::string_view own_name) {
        constexpr std::uint64_t bytes_per_step = 2;
        const std::size_t changed = owner.change != nullptr ? owner.change->fields.size() : 0;
        context_->charge_geometry(
            (owner.part->fields.size() + changed + owner.part->pads.size() + owner.pads.size()) *
            bytes_per_step);
        return part_variable(own_name, owner);
    };
    if (auto value = owner.part != nullptr ? search_part(name) : std::nullopt) {
        return value;
    }
    if (header_->version >= version::kicad_10 && (name == "VARIANT" || name == "VARIANT_DESC")) {
        return owner.variant == nullptr ? ""
               : name == "VARIANT"      ? owner.variant->name
                                        : owner.variant->description;
    }
    if (const auto found = board_variables().find(name); found != board_variables().end()) {
        return found->second;
    }
    const std::size_t colon = name.find(':');
    if (auto other = colon != std::string_view::npos ? other_part(name.substr(0, colon), owner)
                                                     : std::nullopt) {
        owner = std::move(*other);
        return search_part(name.substr(colon + 1));
    }
    return std::nullopt;
}

std::optional<Variables::Owner> Variables::other_part(std::string_view name,
                                                      const Owner& owner) const {
    lacked_parts_ = earlier_ == nullptr;
    const auto part = parts_.find(lower_case(name));
    if (part == parts_.end()) {
        return std::nullopt;
    }
    const auto change = changes_.find({owner.variant, part->second});
    return Owner{.part = &earlier_->parts[part->second],
                 .net_name = [this](NetId net) { return earlier_->nets[net]; },
                 .variant = owner.variant,
                 .change = change != changes_.end() ? change->second : nullptr,
                 .layer = owner.layer};
}

const Variables::Table& Variables::board_variables() const {
    std::call_once(
        loaded_, [this] { board_variables_ = variables_of_board(*header_, *source_, *context_); });
    return board_variables_;
}

} // namespace pcbx::kicad
