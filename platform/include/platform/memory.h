// Memory that costs few page faults.
#pragma once

#include <cstddef>
#include <utility>

namespace pcbx::platform {

/// Uninitialised memory that, when large, comes in huge pages.
class BulkMemory {
public:
    BulkMemory() = default;
    explicit BulkMemory(std::size_t size);
    BulkMemory(BulkMemory&& other) noexcept { *this = std::move(other); }
    BulkMemory& operator=(BulkMemory&& other) noexcept;
    ~BulkMemory();

    [[nodiscard]] char* data() const { return data_; }

private:
    char* data_ = nullptr;
    void* mapping_ = nullptr;
    std::size_t mapped_ = 0;
};

/// Trades memory that would be returned to the system for fewer page faults. It is for a program
/// to call before it starts a thread.
void tune_heap();
/// The same for the heap of a thread that has just started. It has an effect only after tune_heap.
void tune_thread_heap();

} // namespace pcbx::platform
