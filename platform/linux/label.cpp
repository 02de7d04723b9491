#include "descriptor.h"

#include <platform/label.h>

#include <fcntl.h>
#include <link.h>

#include <algorithm>
#include <cstring>
#include <string_view>

namespace pcbx::platform {
namespace {

constexpr std::uint64_t max_table_bytes = 1U << 16U;

/// The headers and notes are nearly always in the first page, so one read serves.
class LibraryFile {
public:
    explicit LibraryFile(const std::filesystem::path& path)
        : file_(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
        struct stat status {};
        if (!file_ || ::fstat(file_.get(), &status) != 0) {
            throw system_failure("it cannot be opened", path);
        }
        size_ = S_ISREG(status.st_mode) ? status.st_size : 0;
        head_ = bytes(0, std::min<std::uint64_t>(size_, 4096));
    }

    [[nodiscard]] std::string_view head() const { return head_; }

    void require(std::uint64_t offset, std::uint64_t length) const {
        if (offset > size_ || length > size_ - offset) {
            throw Error("the library is cut off");
        }
    }

    [[nodiscard]] std::string bytes(std::uint64_t offset, std::uint64_t length) const {
        require(offset, length);
        if (offset + length <= head_.size()) {
            return head_.substr(offset, length);
        }
        std::string result(std::min(length, max_table_bytes), '\0');
        if (::pread(file_.get(), result.data(), result.size(), static_cast<off_t>(offset)) !=
            static_cast<ssize_t>(result.size())) {
            throw Error("the library cannot be read");
        }
        return result;
    }

private:
    Descriptor file_;
    std::uint64_t size_ = 0;
    std::string head_;
};

template <typename Record>
std::optional<Record> record_at(std::string_view bytes, std::uint64_t offset) {
    if (offset > bytes.size() || bytes.size() - offset < sizeof(Record)) {
        return std::nullopt;
    }
    Record record;
    std::memcpy(&record, bytes.data() + offset, sizeof record);
    return record;
}

std::optional<StoredLabel> find_label(std::string_view notes, std::uint64_t alignment) {
    const auto aligned = [&](std::uint64_t at) { return (at + alignment - 1) & ~(alignment - 1); };
    std::uint64_t at = 0;
    while (const auto note = record_at<ElfW(Nhdr)>(notes, at)) {
        const std::uint64_t owner = at + sizeof *note;
        const std::uint64_t text = aligned(owner + note->n_namesz);
        if (text + note->n_descsz > notes.size()) {
            break;
        }
        if (notes.substr(owner, note->n_namesz) == std::string_view("pcbx", sizeof "pcbx")) {
            return StoredLabel{note->n_type, std::string(notes.substr(text, note->n_descsz))};
        }
        at = aligned(text + note->n_descsz);
    }
    return std::nullopt;
}

} // namespace

std::optional<StoredLabel> stored_label(const std::filesystem::path& library) {
    const LibraryFile file(library);
    const auto header = record_at<ElfW(Ehdr)>(file.head(), 0);
    if (!header || !file.head().starts_with(ELFMAG) || header->e_type != ET_DYN) {
        throw Error("it is not a shared library");
    }
    if (header->e_phentsize != sizeof(ElfW(Phdr))) {
        throw Error("it was built for another kind of processor");
    }
    const std::string table = file.bytes(header->e_phoff, header->e_phnum * sizeof(ElfW(Phdr)));
    std::optional<StoredLabel> label;
    for (std::size_t at = 0; const auto segment = record_at<ElfW(Phdr)>(table, at);
         at += sizeof *segment) {
        // The loader would map a missing part and crash on it.
        file.require(segment->p_offset, segment->p_filesz);
        if (segment->p_type == PT_NOTE && !label) {
            label = find_label(file.bytes(segment->p_offset, segment->p_filesz),
                               segment->p_align == 8 ? 8 : 4);
        }
    }
    return label;
}

} // namespace pcbx::platform
