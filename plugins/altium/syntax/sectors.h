// A look at a compound file's sectors before libgsf gets them.
#pragma once

#include <string_view>

namespace pcbx::altium {

/// Throws unless the directory is sound. libgsf would drop damaged entries, and the streams below
/// them, without failing. It also recurses along the entries' links and sorts them by insertion,
/// so a crafted directory could exhaust the stack or take hours.
void check_directory(std::string_view file);

} // namespace pcbx::altium
