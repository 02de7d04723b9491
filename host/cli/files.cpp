#include "files.h"

#include <algorithm>
#include <cstdio>
#include <memory>

namespace pcbx::cli {

std::string file_head(const std::filesystem::path& path, std::size_t most_bytes) {
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    if (failure) {
        return {};
    }
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(path.c_str(), "rbe"),
                                                                 &std::fclose);
    std::string head(std::min<std::uintmax_t>(size, most_bytes), '\0');
    head.resize(stream ? std::fread(head.data(), 1, head.size(), stream.get()) : 0);
    return head;
}

bool same_file(const std::filesystem::path& a, const std::filesystem::path& b) {
    std::error_code ignored;
    if (a.empty() || b.empty()) {
        return false;
    }
    if (std::filesystem::exists(a, ignored)) {
        return std::filesystem::is_regular_file(a, ignored) &&
               std::filesystem::equivalent(a, b, ignored);
    }
    const auto resolved = [&](const std::filesystem::path& path) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path), ignored);
    };
    return !resolved(a).empty() && resolved(a) == resolved(b);
}

} // namespace pcbx::cli
