// What a part is called in a BOM, and the numbers that it is bought by.
#pragma once

#include "records/records.h"

#include <string>
#include <vector>

namespace pcbx::altium {

/// The parameter named Value, in any case. Null if it is missing or says nothing.
[[nodiscard]] const std::string* value_parameter(const std::vector<Field>& fields);

/// A stock comment such as "Res1" gives way to the value. Any other stays, and if it is `shared`
/// with a part of another value, the value follows it in brackets.
[[nodiscard]] std::string shown_value(const std::string& comment, const std::string& value,
                                      bool shared);

/// Gives each part its `shown_value`, so that no BOM can merge parts whose values differ.
void settle_values(std::vector<Component>& components);

/// For "Supplier 2" = LCSC with "Supplier Part Number 2", adds the field "LCSC Part Number".
void name_supplier_numbers(std::vector<Field>& fields);
/// Adds those fields to a variant's `changes` to a part with the fields `own`, where they change.
void vary_supplier_numbers(std::vector<Field>& changes, const std::vector<Field>& own);

} // namespace pcbx::altium
