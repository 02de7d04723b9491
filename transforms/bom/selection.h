// Decides which parts a BOM leaves out.
#pragma once

#include "field_lookup.h"

#include <pcbx/board.h>
#include <pcbx/options.h>

#include <functional>
#include <set>
#include <string>
#include <string_view>

namespace pcbx::bom {

class Selection {
public:
    Selection(const Options& options, const FieldLookup& fields);

    [[nodiscard]] bool skips(const Part& part) const;
    /// Whether its fields say that the part is not fitted in this build.
    [[nodiscard]] bool is_marked_unfitted(const Part& part) const;
    [[nodiscard]] bool is_blacklisted(std::string_view reference) const;

private:
    using Names = std::set<std::string, std::less<>>;

    [[nodiscard]] bool is_of_other_variant(const Part& part) const;

    const FieldLookup* fields_;
    bool skip_unfitted_;
    bool skip_virtual_;
    bool skip_without_value_;
    std::string dnp_field_;
    std::string variant_field_;
    Names blacklist_;
    Names wanted_variants_;
    Names unwanted_variants_;
};

} // namespace pcbx::bom
