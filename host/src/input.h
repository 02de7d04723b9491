// Brings a file into memory, followed by `input_padding` zero bytes.
#pragma once

#include "system.h"

#include <pcbx/context.h>

#include <cstddef>
#include <ctime>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::host {

/// Uninitialised memory that, when large, comes in huge pages: filling it then costs few faults.
class InputMemory {
public:
    InputMemory() = default;
    explicit InputMemory(std::size_t size);
    InputMemory(InputMemory&& other) noexcept { *this = std::move(other); }
    InputMemory& operator=(InputMemory&& other) noexcept;
    ~InputMemory();

    [[nodiscard]] char* data() const { return data_; }

private:
    char* data_ = nullptr;
    void* mapping_ = nullptr;
    std::size_t mapped_ = 0;
};

struct Input {
    std::string name;
    std::filesystem::path path; ///< Empty if there is no folder to look for siblings in.
    std::optional<FileIdentity> identity;
    std::optional<std::time_t> modified;
    InputMemory memory;
    std::size_t size = 0;

    [[nodiscard]] std::string_view bytes() const { return {memory.data(), size}; }
};

/// The file is copied, not mapped: a mapped file that shrinks kills the process.
[[nodiscard]] Input read_input(const std::filesystem::path& path, const Limits& limits);
[[nodiscard]] Input copy_input(std::string_view bytes, std::string_view name, const Limits& limits);

} // namespace pcbx::host
