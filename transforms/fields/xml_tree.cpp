#include "tree.h"

#include <pcbx/support/encoding.h>

#include <boost/property_tree/ptree.hpp>
#include <boost/property_tree/xml_parser.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <sstream>

namespace pcbx::fields {
namespace {

namespace property_tree = boost::property_tree;

constexpr std::size_t nowhere = std::string_view::npos;

/// The '>' of the tag that opens at `at`. One inside an attribute's value does not count.
std::size_t end_of_tag(std::string_view text, std::size_t at) {
    at = text.find_first_of("=>", text.find_first_of(" \t\r\n>", at));
    while (at != nowhere && text[at] == '=') {
        at = text.find_first_not_of(" \t\r\n", at + 1);
        if (at != nowhere && (text[at] == '"' || text[at] == '\'')) {
            at = text.find(text[at], at + 1);
        }
        at = text.find_first_of("=>", at);
    }
    return at;
}

/// PropertyTree recurses without a bound, so the depth is checked first.
void check_structure(std::string_view text, const Place& origin, const Limits& limits) {
    std::uint64_t depth = 0;
    for (std::size_t at = text.find('<'); at != nowhere; at = text.find('<', at)) {
        const std::string_view rest = text.substr(at);
        if (rest.starts_with("<!--")) {
            at = text.find("-->", at + 4);
        } else if (rest.starts_with("<![CDATA[")) {
            at = text.find("]]>", at);
        } else if (rest.starts_with("<?")) {
            at = text.find("?>", at + 2);
        } else if (rest.starts_with("<!")) {
            throw Error("a netlist may not declare a document type or entities",
                        place_in(text, at, origin));
        } else if (rest.starts_with("</")) {
            depth -= std::min<std::uint64_t>(depth, 1);
            at = text.find('>', at);
        } else {
            if (depth == deepest_tree(limits)) {
                throw nested_too_deeply(limits, place_in(text, at, origin));
            }
            at = end_of_tag(text, at);
            depth += at != nowhere && text[at - 1] == '/' ? 0 : 1;
        }
    }
}

void add_children(Node& node, const property_tree::ptree& element) {
    for (const auto& [name, child] : element) {
        if (name == "<xmlattr>") {
            add_children(node, child);
        } else {
            // A character reference can spell what is not UTF-8.
            add_children(node.children.emplace_back(Node{name, to_utf8(child.data())}), child);
        }
    }
}

} // namespace

Node parse_xml(std::string_view text, const Place& origin, const Limits& limits) {
    check_structure(text, origin, limits);
    property_tree::ptree document;
    try {
        std::istringstream stream{std::string(text)};
        property_tree::read_xml(stream, document, property_tree::xml_parser::no_comments);
    } catch (const property_tree::xml_parser_error& error) {
        Place place = origin;
        place.line = error.line();
        throw Error("malformed XML: " + error.message(), place);
    }
    Node top;
    add_children(top, document);
    return top;
}

} // namespace pcbx::fields
