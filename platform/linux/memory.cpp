#include <platform/memory.h>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace pcbx::platform {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20U;

std::uintptr_t address(const void* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); }

/// A block that is never touched or freed takes the heap to the end of a huge page, and makes it
/// grow by `padding`. What follows is then asked for in huge pages.
void grow_heap_in_huge_pages(std::size_t padding) {
    const std::size_t size = -address(::sbrk(0)) % huge_page + huge_page;
    static char* const filler = static_cast<char*>(std::malloc(size));
    const std::size_t to_boundary = size + -(address(filler) + size) % huge_page;
    const std::size_t to_end = address(::sbrk(0)) - address(filler);
    if (to_boundary < to_end && to_end <= padding + 4 * huge_page) {
        ::madvise(filler + to_boundary, to_end - to_boundary, MADV_HUGEPAGE);
    }
}

} // namespace

BulkMemory::BulkMemory(std::size_t size) {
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

BulkMemory& BulkMemory::operator=(BulkMemory&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(mapping_, other.mapping_);
    std::swap(mapped_, other.mapped_);
    return *this;
}

BulkMemory::~BulkMemory() {
    if (mapping_ != nullptr) {
        ::munmap(mapping_, mapped_);
    } else {
        delete[] data_;
    }
}

void tune_heap() {
    constexpr int megabyte = 1 << 20;
    constexpr int usual_growth = 16 * megabyte;
    // Address space that is never touched costs nothing, unless `ulimit -v` counts it.
    rlimit space{};
    const bool unlimited = ::getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY;
    const int first_growth = unlimited ? 512 * megabyte : usual_growth;
    // NOLINTBEGIN(concurrency-mt-unsafe): there is no other thread yet
    ::mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    ::mallopt(M_TRIM_THRESHOLD, first_growth + 64 * megabyte);
    ::mallopt(M_TOP_PAD, first_growth);
    grow_heap_in_huge_pages(first_growth);
    ::mallopt(M_TOP_PAD, usual_growth);
    // NOLINTEND(concurrency-mt-unsafe)
}

/// glibc gives a thread a heap of 64 MB, aligned to that size. As on the main heap, a block that is
/// never touched or freed fills the first huge page. It can grow in place only by the padding that
/// tune_heap has set, and lies at the start only of a heap that is new.
void tune_thread_heap() {
    constexpr std::size_t heap_size = std::size_t{64} << 20U;
    constexpr std::size_t small_page = 4096;
    void* filler = std::malloc(1);
    const std::uintptr_t start = address(filler);
    const std::size_t offset = start % heap_size;
    void* const grown =
        offset < small_page ? std::realloc(filler, huge_page - 2 * small_page) : nullptr;
    if (grown != nullptr && address(grown) == start) {
        ::madvise(static_cast<char*>(grown) - offset + huge_page, heap_size - huge_page,
                  MADV_HUGEPAGE);
    } else {
        std::free(grown != nullptr ? grown : filler);
    }
}

} // namespace pcbx::platform
