#include "bundle.h"

#include <algorithm>

namespace pcbx::fuzz {
namespace {

constexpr std::string_view file_mark = "\n@@ ";

} // namespace

std::string bundled(const Files& files) {
    std::string input;
    for (const auto& [name, bytes] : files) {
        input.append(file_mark).append(name).append("\n").append(bytes);
    }
    return input;
}

Files unbundled(std::string_view input) {
    Files files;
    while (input.starts_with(file_mark)) {
        input.remove_prefix(file_mark.size());
        const std::string_view file = input.substr(0, input.find(file_mark));
        const std::string_view name = file.substr(0, file.find('\n'));
        files.emplace(name, file.substr(std::min(name.size() + 1, file.size())));
        input.remove_prefix(file.size());
    }
    return files;
}

} // namespace pcbx::fuzz
