// Texts that stand for something else, such as ".Designator" or "Rev '.Revision'".
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <map>
#include <string>
#include <string_view>

namespace pcbx::altium {

/// Values by name in lower case.
using Variables = std::map<std::string, std::string, std::less<>>;

/// Those of the document. Paths and the time of printing are not repeated in an output.
[[nodiscard]] Variables document_variables(std::string_view file_name, const std::string& date);
[[nodiscard]] Variables part_variables(const Part& part);

[[nodiscard]] bool may_be_special(std::string_view text);
/// Looks in `own` first. An unknown name stays as it is, as in Altium. Values are not expanded.
[[nodiscard]] std::string expanded(std::string_view text, const Variables& own,
                                   const Variables& shared, Context& context);

} // namespace pcbx::altium
