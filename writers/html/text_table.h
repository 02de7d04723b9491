#pragma once

#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace pcbx::html {

/// Numbers texts, so that the page holds each once. They must outlive it.
class TextTable {
public:
    std::size_t index_of(std::string_view text) {
        const auto [entry, is_new] = indices_.try_emplace(text, texts_.size());
        if (is_new) {
            texts_.push_back(text);
        }
        return entry->second;
    }

    [[nodiscard]] const std::vector<std::string_view>& texts() const { return texts_; }

private:
    std::vector<std::string_view> texts_;
    std::unordered_map<std::string_view, std::size_t> indices_;
};

} // namespace pcbx::html
