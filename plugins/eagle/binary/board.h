// Reads a binary board into the tree that its XML would give, so that conversion is shared.
#pragma once

#include <pcbx/context.h>

#include <pugixml.hpp>

#include <string_view>

namespace pcbx::eagle::binary {

/// Adds the `eagle` element. What is made from a record has that record's `offset` as an attribute.
void build_tree(std::string_view bytes, const Place& origin, Context& context, pugi::xml_node tree);

} // namespace pcbx::eagle::binary
