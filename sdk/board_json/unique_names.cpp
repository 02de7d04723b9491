#include "unique_names.h"

#include <cstddef>
#include <unordered_map>

namespace pcbx::board_json {

std::vector<std::string> unique_names(const std::vector<std::string_view>& names) {
    std::unordered_map<std::string_view, std::size_t> uses;
    std::vector<std::string> spelled;
    spelled.reserve(names.size());
    for (const std::string_view name : names) {
        std::string& text = spelled.emplace_back(name);
        if (const std::size_t use = ++uses[name]; use > 1 || name.find('\0') != std::string::npos) {
            text += '\0' + std::to_string(use);
        }
    }
    return spelled;
}

std::string plain_name(std::string_view spelled) {
    return std::string(spelled.substr(0, spelled.rfind('\0')));
}

} // namespace pcbx::board_json
