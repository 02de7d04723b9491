// The records that are drawn: wires, pads, polygons, text and the like.
#pragma once

#include "binary/file.h"
#include "binary/tag.h"

#include <string>

namespace pcbx::eagle::binary {

/// A child that messages can place, by its record's offset.
[[nodiscard]] Tag add_for(const Record& record, const char* name, Tag parent);

/// The `rot` of the angle and flags at this offset.
[[nodiscard]] std::string rotation_at(const Record& record, std::size_t at);

/// Sets what text, smashed names and attributes have in common.
void set_lettering(const Record& record, Tag tag);

/// Takes the first record, with those that belong to it. An unknown one becomes an element that
/// conversion warns of.
void take_shape(const File& file, Records& rest, Tag parent);

} // namespace pcbx::eagle::binary
