#include "input.h"

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace pcbx::host {
namespace {

constexpr std::size_t first_capacity = std::size_t{1} << 16U;

void check_input_size(std::uint64_t size, const std::string& name, const Limits& limits) {
    if (size > limits.max_input_bytes) {
        throw Error("the file is larger than " + std::to_string(limits.max_input_bytes) +
                        " bytes; --max-input-bytes raises the limit",
                    {.file = name});
    }
}

void read_to_end(const platform::InputFile& file, std::size_t capacity, const Limits& limits,
                 Input& input) {
    input.memory = platform::BulkMemory(capacity + input_padding);
    while (const std::size_t count =
               file.read(input.memory.data() + input.size, capacity - input.size)) {
        input.size += count;
        check_input_size(input.size, input.name, limits);
        if (input.size == capacity) {
            capacity = std::min<std::uint64_t>(capacity * 2, limits.max_input_bytes) + 1;
            platform::BulkMemory larger(capacity + input_padding);
            std::memcpy(larger.data(), input.memory.data(), input.size);
            input.memory = std::move(larger);
        }
    }
    std::memset(input.memory.data() + input.size, 0, input_padding);
}

} // namespace

std::string name_in_messages(const std::filesystem::path& path) {
    return path == "/dev/stdin" ? "stdin" : path.native();
}

Input read_input(const std::filesystem::path& path, const Limits& limits) {
    const bool standard = path == "/dev/stdin";
    Input input{.name = name_in_messages(path)};
    const platform::InputFile file(path, input.name);
    const platform::FileStatus status = file.status();
    if (status.is_folder) {
        throw Error("this is a folder, not a file", {.file = input.name});
    }
    if (!status.is_regular) {
        read_to_end(file, first_capacity, limits, input);
        return input;
    }
    input.path = standard ? "" : path;
    input.identity = status.identity;
    input.modified = status.modified;
    const std::size_t expected = status.size;
    check_input_size(expected, input.name, limits);
    read_to_end(file, expected + 1, limits, input);
    if (file.status().size != expected) {
        throw Error("the file changed while it was being read", {.file = input.name});
    }
    return input;
}

Input copy_input(std::string_view bytes, std::string_view name, const Limits& limits) {
    Input input{.name = std::string(name), .size = bytes.size()};
    check_input_size(bytes.size(), input.name, limits);
    input.memory = platform::BulkMemory(bytes.size() + input_padding);
    std::fill_n(std::ranges::copy(bytes, input.memory.data()).out, input_padding, '\0');
    return input;
}

} // namespace pcbx::host
