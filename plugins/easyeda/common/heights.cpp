#include "common/heights.h"

#include <pcbx/support/strings.h>

#include <vector>

namespace pcbx::easyeda {

std::optional<double> height_in_name(std::string_view name) {
    // Only after a length, width or diameter, as a maker's part number may have such a piece too.
    bool has_size = false;
    for (std::string_view piece : split(name, '-')) {
        piece = piece.substr(piece.rfind('_') + 1);
        if (piece.starts_with('H') && has_size) {
            const std::optional<double> height = parse_number(piece.substr(1));
            return height > 0 ? height : std::nullopt;
        }
        const std::size_t letters = piece.starts_with("BD") ? 2 : 1;
        has_size = has_size || (piece.find_first_of("LWDB") == 0 && piece.size() > letters &&
                                parse_number(piece.substr(letters)));
    }
    return std::nullopt;
}

} // namespace pcbx::easyeda
