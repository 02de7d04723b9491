// Finds the fields that the user names in options.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::bom {

inline constexpr std::string_view value_field = "Value";
inline constexpr std::string_view footprint_field = "Footprint";

/// Besides its own fields, every part has Value, Footprint, Reference and kicad_dnp.
class FieldLookup {
public:
    /// Warns about each of the `names` that no part has. If case is all that is wrong with one,
    /// it is found all the same.
    FieldLookup(const Board& board, std::span<const std::string> names, Context& context);

    /// Whether the name that the user typed means that field.
    [[nodiscard]] bool same(std::string_view typed, std::string_view name) const;
    /// Empty if the part has no such field.
    [[nodiscard]] std::string_view text(const Part& part, std::string_view name) const;

private:
    bool ignore_case_;
    std::vector<std::string> in_other_case_;
};

} // namespace pcbx::bom
