// Brings a file into memory, followed by `input_padding` zero bytes.
#pragma once

#include <pcbx/context.h>

#include <platform/files.h>
#include <platform/memory.h>

#include <cstddef>
#include <ctime>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::host {

struct Input {
    std::string name;
    std::filesystem::path path; ///< Empty if there is no folder to look for siblings in.
    std::optional<platform::FileIdentity> identity;
    std::optional<std::time_t> modified;
    platform::BulkMemory memory;
    std::size_t size = 0;

    [[nodiscard]] std::string_view bytes() const { return {memory.data(), size}; }
};

[[nodiscard]] std::string name_in_messages(const std::filesystem::path& path);
/// The file is copied, not mapped: a mapped file that shrinks kills the process.
[[nodiscard]] Input read_input(const std::filesystem::path& path, const Limits& limits);
[[nodiscard]] Input copy_input(std::string_view bytes, std::string_view name, const Limits& limits);

} // namespace pcbx::host
