// KiCad's two netlist formats spell the same tree, one in XML and one in s-expressions.
#pragma once

#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::fields {

struct Node {
    std::string name;
    std::string text;
    std::vector<Node> children; ///< An XML element's attributes too.
};

/// Each returns a nameless node that holds the document's root.
[[nodiscard]] Node parse_xml(std::string_view text, const Place& origin, const Limits& limits);
[[nodiscard]] Node parse_sexpression(std::string_view text, const Place& origin,
                                     const Limits& limits);

/// Trees are built and freed by recursion, so --max-nesting cannot raise this without end.
[[nodiscard]] inline std::uint64_t deepest_tree(const Limits& limits) {
    return std::min<std::uint64_t>(limits.max_nesting, 2000);
}

[[nodiscard]] inline Error nested_too_deeply(const Limits& limits, const Place& place) {
    return Error("nested more than " + std::to_string(deepest_tree(limits)) +
                     " levels deep; see --max-nesting",
                 place);
}

} // namespace pcbx::fields
