// Finds the fields that the user names in options.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>
#include <string>
#include <string_view>

namespace pcbx::bom {

inline constexpr std::string_view value_field = "Value";
inline constexpr std::string_view footprint_field = "Footprint";

/// Besides its own fields, every part has Value, Footprint, Reference and kicad_dnp.
class FieldLookup {
public:
    explicit FieldLookup(bool ignore_case) : ignore_case_(ignore_case) {}

    [[nodiscard]] bool same(std::string_view name, std::string_view other) const;
    /// Empty if the part has no such field.
    [[nodiscard]] std::string_view text(const Part& part, std::string_view name) const;
    /// Warns about each name that no part has.
    void check_names(std::span<const std::string> names, const Board& board,
                     Context& context) const;

private:
    bool ignore_case_;
};

} // namespace pcbx::bom
