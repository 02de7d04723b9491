#include "references.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

namespace pcbx::parts_table {
namespace {

/// From the most exact to the loosest.
std::array<std::string, 3> keys_of(std::string_view reference, std::string_view id) {
    const std::string exact = '=' + std::string(reference);
    return {id.empty() ? "" : exact + '\n' + std::string(id), exact, '~' + upper_case(reference)};
}

struct Numbered {
    std::string_view prefix;
    std::size_t number = 0;
    std::size_t width = 0;
};

std::optional<Numbered> as_numbered(std::string_view reference) {
    constexpr std::size_t longest = 32;
    const std::string_view digits = reference.substr(reference.find_last_not_of("0123456789") + 1);
    Numbered numbered{reference.substr(0, reference.size() - digits.size()), 0, digits.size()};
    if (digits.empty() || digits.size() > 9 || reference.size() > longest) {
        return std::nullopt;
    }
    std::from_chars(digits.data(), digits.data() + digits.size(), numbered.number);
    return numbered;
}

/// With one kind of dash, no space around it, and commas between the items.
std::string in_plain_form(std::string_view cell) {
    std::string dashed(cell);
    for (const std::string_view dash : {"...", "..", "\u2026", "\u2013", "\u2014", "~"}) {
        dashed = replaced(dashed, dash, "-");
    }
    std::string plain;
    bool parted = false;
    for (const char c : dashed) {
        if (std::string_view(" \t\r\n,;").find(c) != std::string_view::npos) {
            // A reference such as B- ends at a comma, though a range goes on after a space.
            if ((c == ',' || c == ';') && plain.ends_with('-')) {
                plain += ',';
            }
            parted = true;
            continue;
        }
        if (parted && c != '-' && !plain.empty() && plain.back() != '-' && plain.back() != ',') {
            plain += ',';
        }
        plain += c;
        parted = false;
    }
    return plain;
}

/// False if the item is no range.
bool add_range(std::string_view item, std::vector<std::string>& references, std::size_t most) {
    const std::vector<std::string_view> ends = split(item, '-');
    const auto first = as_numbered(ends.front());
    const auto last = as_numbered(ends.back());
    if (ends.size() != 2 || !first || !last || first->number > last->number ||
        !(last->prefix.empty() || equal_ignoring_case(first->prefix, last->prefix))) {
        return false;
    }
    for (std::size_t n = first->number; n <= last->number && references.size() <= most; ++n) {
        const std::string digits = std::to_string(n);
        const std::size_t zeros = first->width - std::min(first->width, digits.size());
        references.push_back(std::string(first->prefix).append(zeros, '0').append(digits));
    }
    return true;
}

} // namespace

PartIndex::PartIndex(const Board& board) {
    for (PartId id = 0; id < board.parts.size(); ++id) {
        for (const std::string& key : keys_of(board.parts[id].reference, board.parts[id].id)) {
            if (!key.empty()) {
                parts_[key].push_back(id);
            }
        }
    }
}

std::span<const PartId> PartIndex::find(std::string_view reference, std::string_view id) const {
    for (const std::string& key : keys_of(reference, id)) {
        if (const auto found = parts_.find(key); found != parts_.end()) {
            return found->second;
        }
    }
    return {};
}

std::vector<std::string> references_in(std::string_view cell, const PartIndex& index,
                                       std::size_t most) {
    if (!cell.empty() && !index.find(cell).empty()) {
        return {std::string(cell)};
    }
    std::vector<std::string> references;
    const std::string plain = in_plain_form(cell);
    for (const std::string_view item : split(plain, ',')) {
        if (!item.empty() && (!index.find(item).empty() || !add_range(item, references, most))) {
            references.emplace_back(item);
        }
    }
    return references;
}

} // namespace pcbx::parts_table
