#include "tree.h"

#include <pcbx/support/encoding.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace pcbx::fields {
namespace {

/// Moves `at` past a word or a quoted string. Nothing if the string is never closed.
std::optional<std::string> take_atom(std::string_view text, std::size_t& at) {
    if (text[at] != '"') {
        const std::size_t end = std::min(text.find_first_of(" \t\r\n()", at), text.size());
        const std::size_t start = std::exchange(at, end);
        return std::string(text.substr(start, end - start));
    }
    std::string atom;
    for (std::size_t i = at + 1; i < text.size(); ++i) {
        if (text[i] == '"') {
            at = i + 1;
            return atom;
        }
        const bool escaped = text[i] == '\\' && i + 1 < text.size();
        const char c = text[escaped ? ++i : i];
        atom += escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : c;
    }
    return std::nullopt;
}

} // namespace

Node parse_sexpression(std::string_view text, const Place& origin, const Limits& limits) {
    std::vector<Node> open(1);
    std::size_t at = 0;
    while ((at = text.find_first_not_of(" \t\r\n", at)) != std::string_view::npos) {
        if (text[at] == '(') {
            if (open.size() > deepest_tree(limits)) {
                throw nested_too_deeply(limits, place_in(text, at, origin));
            }
            open.emplace_back();
            ++at;
        } else if (text[at] == ')') {
            if (open.size() == 1) {
                throw Error("this ')' closes nothing", place_in(text, at, origin));
            }
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
            ++at;
        } else if (std::optional<std::string> atom = take_atom(text, at)) {
            (open.back().name.empty() ? open.back().name : open.back().text) = std::move(*atom);
        } else {
            throw Error("a quotation mark is never closed", place_in(text, at, origin));
        }
    }
    if (open.size() != 1) {
        throw Error("the netlist is cut off", place_in(text, text.size(), origin));
    }
    return std::move(open.front());
}

} // namespace pcbx::fields
