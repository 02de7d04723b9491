// The text variables of the board, its project and its parts.
#pragma once

#include "records/header.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <atomic>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::kicad {

/// Expands `${NAME}`. It may be used from several threads at once.
class Variables {
public:
    /// Where a text stands.
    struct Owner {
        const Part* part = nullptr;
        std::function<std::string(NetId)> net_name;
        std::string_view layer;
    };

    /// `parts`, from an earlier reading of the board, serve `${R1:VALUE}`.
    Variables(const Header& header, Source& source, Context& context,
              const std::vector<Part>* parts);

    /// A variable that is unknown, or that refers to itself, stays as it is.
    [[nodiscard]] std::string expand(std::string text, const Owner& owner) const;
    /// Whether a text named another part when none were known.
    [[nodiscard]] bool lacked_parts() const { return lacked_parts_; }

private:
    using Table = std::map<std::string, std::string, std::less<>>;

    void append_expanded(std::string_view text, const Owner& owner,
                         std::vector<std::string_view>& open_names, std::string& result) const;
    [[nodiscard]] std::optional<std::string> value_of(std::string_view name, Owner& owner) const;
    [[nodiscard]] const Table& board_variables() const;

    const Header* header_;
    Source* source_;
    Context* context_;
    bool knows_parts_;
    std::map<std::string_view, const Part*> parts_; ///< By identifier and by reference.
    mutable std::atomic<bool> lacked_parts_ = false;
    mutable std::once_flag loaded_;
    mutable Table board_variables_;
};

} // namespace pcbx::kicad
