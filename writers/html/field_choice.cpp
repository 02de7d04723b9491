#include "field_choice.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <cstddef>
#include <set>

namespace pcbx::html {
namespace {

/// Without regard to case. A star stands for any text.
bool fits_pattern(std::string_view name, std::string_view pattern) {
    const std::string text = lower_case(name);
    const std::string lower_pattern = lower_case(pattern);
    const std::vector<std::string_view> pieces = split(lower_pattern, '*');
    if (pieces.size() == 1) {
        return text == lower_pattern;
    }
    std::size_t at = pieces.front().size();
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        at = text.find(pieces[i], at);
        if (at == std::string::npos) {
            return false;
        }
        at += pieces[i].size();
    }
    return text.starts_with(pieces.front()) && text.ends_with(pieces.back()) &&
           at + pieces.back().size() <= text.size();
}

} // namespace

FieldChoice::FieldChoice(const Board& board, Context& context)
    : hidden_(context.options().list("hide-fields")),
      columns_(board.bom ? board.bom->columns : std::vector<std::string>()),
      carries_all_(context.options().flag("all-fields")) {
    if (hidden_.empty()) {
        return;
    }
    std::set<std::string_view> present(columns_.begin(), columns_.end());
    for (const Part& part : board.parts) {
        for (const Field& field : part.fields) {
            present.insert(field.name);
        }
    }
    const std::vector<std::string> names(present.begin(), present.end());
    for (const std::string& pattern : hidden_) {
        // One with a star is a standing rule, which a board need not have a use for.
        if (pattern.find('*') == std::string::npos &&
            std::ranges::none_of(names, [&](auto& name) { return fits_pattern(name, pattern); })) {
            context.warn_as("unknown-field", "no part has a field '" + pattern + "' to hide" +
                                                 suggestion(pattern, names));
        }
    }
}

bool FieldChoice::hides(std::string_view name) const {
    return std::ranges::any_of(hidden_, [&](auto& pattern) { return fits_pattern(name, pattern); });
}

bool FieldChoice::carries(std::string_view name) const {
    return (carries_all_ || std::ranges::count(columns_, name) != 0) && !hides(name);
}

} // namespace pcbx::html
