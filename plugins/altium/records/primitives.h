// The binary records of primitives. Blocks have grown from release to release, so fields that came
// later are read only where the block is long enough.
#pragma once

#include "records/records.h"
#include "syntax/bytes.h"

#include <pcbx/context.h>

#include <cstdint>
#include <map>
#include <string>

namespace pcbx::altium {

/// The true characters of texts, by the index that each text holds.
using WideStrings = std::map<std::uint32_t, std::string>;

/// Reads a stream of records into the document, which has its nets, components and pours already.
/// In a library they all go to the last component.
void read_primitives(Bytes stream, const WideStrings& wide_strings, Document& document,
                     Context& context);

} // namespace pcbx::altium
