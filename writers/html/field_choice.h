// Which of the parts' fields a page may hold.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <string>
#include <string_view>
#include <vector>

namespace pcbx::html {

class FieldChoice {
public:
    /// Warns of a name in --hide-fields that no part has, since its field may then be published.
    FieldChoice(const Board& board, Context& context);

    /// Even a column of the BOM is then kept out.
    [[nodiscard]] bool hides(std::string_view name) const;
    [[nodiscard]] bool carries(std::string_view name) const;

private:
    std::vector<std::string> hidden_;
    std::vector<std::string> columns_;
    bool carries_all_;
};

} // namespace pcbx::html
