// The text variables of the board, its project and its parts.
#pragma once

#include "records/footprint.h"
#include "records/header.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/shared_options.h>

#include <atomic>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::kicad {

[[nodiscard]] bool has_variables(std::string_view text);

/// Expands `${NAME}` and `@{expression}`. It may be used from several threads at once.
class Variables {
public:
    /// Where a text stands.
    struct Owner {
        const Part* part = nullptr;
        std::span<const PadRecord> pads;
        std::function<std::string(NetId)> net_name;
        const Variant* variant = nullptr;   ///< Null for the default one.
        const PartChange* change = nullptr; ///< What that makes of the part, if anything.
        std::string_view layer;
    };

    /// `earlier`, a first reading of the board, serves `${R1:VALUE}`.
    Variables(const Header& header, Source& source, Context& context, const Board* earlier);

    /// The text as KiCad shows it, with `{slash}` and its like resolved too. A variable that is
    /// unknown or refers to itself stays as it is, and so does an expression that has no result.
    [[nodiscard]] std::string shown(std::string text, const Owner& owner) const;

    /// Of those that the board lists. Case does not matter. Null if there is none.
    [[nodiscard]] const Variant* variant_named(std::string_view name) const;
    /// The one that the user asked for, or null.
    [[nodiscard]] const Variant* chosen_variant() const { return chosen_; }

    /// Whether a text named another part when none were known.
    [[nodiscard]] bool lacked_parts() const { return lacked_parts_; }
    /// Whether an expression had no result.
    [[nodiscard]] bool left_expression() const { return left_expression_; }

private:
    using Table = std::map<std::string, std::string, std::less<>>;
    /// The variables and expressions that are being expanded, from the outermost in.
    using Trail = std::vector<std::string_view>;

    [[nodiscard]] std::string expanded(std::string_view text, const Owner& owner,
                                       Trail& trail) const;
    [[nodiscard]] std::optional<std::string> replacement(std::string_view reference,
                                                         const Owner& owner, Trail& trail) const;
    [[nodiscard]] std::optional<std::string> value_of(std::string_view name, Owner& owner) const;
    [[nodiscard]] std::optional<Owner> other_part(std::string_view name, const Owner& owner) const;
    [[nodiscard]] const Table& board_variables() const;

    const Header* header_;
    Source* source_;
    Context* context_;
    const Board* earlier_;
    std::map<std::string, const Variant*> variants_; ///< By name, in lower case.
    const Variant* chosen_ = nullptr;
    std::map<std::string, PartId> parts_; ///< By identifier and by reference, in lower case.
    std::map<std::pair<const Variant*, PartId>, const PartChange*> changes_;
    mutable std::atomic<bool> lacked_parts_ = false;
    mutable std::atomic<bool> left_expression_ = false;
    mutable std::once_flag loaded_;
    mutable Table board_variables_;
};

} // namespace pcbx::kicad
