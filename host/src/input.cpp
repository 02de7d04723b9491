#include "input.h"

#include <fcntl.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <new>

namespace pcbx::host {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20U;
constexpr std::size_t first_capacity = std::size_t{1} << 16U;

void check_input_size(std::uint64_t size, const std::string& name, const Limits& limits) {
    if (size > limits.max_input_bytes) {
        throw Error("the file is larger than " + std::to_string(limits.max_input_bytes) +
                        " bytes; --max-input-bytes raises the limit",
                    {.file = name});
    }
}

void read_to_end(int file, std::size_t capacity, const Limits& limits, Input& input) {
    input.memory = InputMemory(capacity + input_padding);
    while (true) {
        const ssize_t count = ::read(file, input.memory.data() + input.size, capacity - input.size);
        if (count == 0) {
            break;
        }
        if (count < 0 && errno != EINTR) {
            throw system_failure("cannot read the file", input.name);
        }
        input.size += std::max<ssize_t>(count, 0);
        check_input_size(input.size, input.name, limits);
        if (input.size == capacity) {
            capacity = std::min<std::uint64_t>(capacity * 2, limits.max_input_bytes) + 1;
            InputMemory larger(capacity + input_padding);
            std::memcpy(larger.data(), input.memory.data(), input.size);
            input.memory = std::move(larger);
        }
    }
    std::memset(input.memory.data() + input.size, 0, input_padding);
}

} // namespace

InputMemory::InputMemory(std::size_t size) {
    if (size < huge_page / 2) {
        data_ = new char[size];
        return;
    }
    mapped_ = (size / huge_page + 2) * huge_page;
    mapping_ = ::mmap(nullptr, mapped_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping_ == MAP_FAILED) {
        throw std::bad_alloc();
    }
    ::madvise(mapping_, mapped_, MADV_HUGEPAGE);
    data_ = static_cast<char*>(mapping_) + -reinterpret_cast<std::uintptr_t>(mapping_) % huge_page;
}

InputMemory& InputMemory::operator=(InputMemory&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(mapping_, other.mapping_);
    std::swap(mapped_, other.mapped_);
    return *this;
}

InputMemory::~InputMemory() {
    if (mapping_ != nullptr) {
        ::munmap(mapping_, mapped_);
    } else {
        delete[] data_;
    }
}

Input read_input(const std::filesystem::path& path, const Limits& limits) {
    // Standard input may be a socket, which cannot be opened by name.
    const bool standard = path == "/dev/stdin";
    Input input{.name = standard ? "stdin" : path.native()};
    const Descriptor file(standard ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                   : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY));
    struct stat status {};
    if (!file || ::fstat(file.get(), &status) != 0) {
        throw system_failure("cannot open the file", input.name);
    }
    if (S_ISDIR(status.st_mode)) {
        throw Error("this is a folder, not a file", {.file = input.name});
    }
    if (!S_ISREG(status.st_mode)) {
        read_to_end(file.get(), first_capacity, limits, input);
        return input;
    }
    input.path = standard ? "" : path;
    input.identity = identity_of(status);
    input.modified = status.st_mtime;
    const std::size_t expected = status.st_size;
    check_input_size(expected, input.name, limits);
    read_to_end(file.get(), expected + 1, limits, input);
    if (::fstat(file.get(), &status) == 0 && static_cast<std::size_t>(status.st_size) != expected) {
        throw Error("the file changed while it was being read", {.file = input.name});
    }
    return input;
}

Input copy_input(std::string_view bytes, std::string_view name, const Limits& limits) {
    Input input{.name = std::string(name), .size = bytes.size()};
    check_input_size(bytes.size(), input.name, limits);
    input.memory = InputMemory(bytes.size() + input_padding);
    std::fill_n(std::ranges::copy(bytes, input.memory.data()).out, input_padding, '\0');
    return input;
}

} // namespace pcbx::host
