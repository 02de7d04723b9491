// Makes binary Altium files from the records of the ASCII form, so that one case tests both.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace pcbx::test::altium {

/// Contents by path, such as "Pads6/Data".
using Streams = std::map<std::string, std::string>;

/// Nets, components and polygons must have their IDs in order, from 0.
Streams binary_streams(std::string_view ascii);
std::string compound_file(const Streams& streams);

/// The bytes after their 32-bit length.
std::string block(std::string_view bytes);

} // namespace pcbx::test::altium
