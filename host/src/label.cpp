#include "label.h"

#include "system.h"

#include <pcbx/abi.h>
#include <pcbx/entry.h>
#include <pcbx/support/strings.h>

#include <fcntl.h>
#include <link.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>

namespace pcbx::host {
namespace {

constexpr std::array<std::string_view, 3> kind_names{"reader", "transform", "writer"};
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

Label parse_label(std::string_view text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    const auto* const kind = std::ranges::find(kind_names, lines.front());
    if (lines.size() != 5 || kind == kind_names.end()) {
        throw Error("its label is damaged");
    }
    return {static_cast<PluginKind>(kind - kind_names.begin()), std::string(lines[1]),
            std::string(lines[2]), !lines[3].empty(), std::string(lines[4])};
}

std::optional<Label> find_label(std::string_view notes, std::uint64_t alignment) {
    const auto aligned = [&](std::uint64_t at) { return (at + alignment - 1) & ~(alignment - 1); };
    std::uint64_t at = 0;
    while (const auto note = record_at<ElfW(Nhdr)>(notes, at)) {
        const std::uint64_t owner = at + sizeof *note;
        const std::uint64_t text = aligned(owner + note->n_namesz);
        if (text + note->n_descsz > notes.size()) {
            break;
        }
        if (notes.substr(owner, note->n_namesz) == std::string_view("pcbx", sizeof "pcbx")) {
            if (note->n_type != interface_version) {
                throw Error("it was built for plugin interface " + std::to_string(note->n_type) +
                            ", and this host has interface " + std::to_string(interface_version));
            }
            return parse_label(notes.substr(text, note->n_descsz));
        }
        at = aligned(text + note->n_descsz);
    }
    return std::nullopt;
}

} // namespace

Label read_label(const std::filesystem::path& library) {
    const LibraryFile file(library);
    const auto header = record_at<ElfW(Ehdr)>(file.head(), 0);
    if (!header || !file.head().starts_with(ELFMAG) || header->e_type != ET_DYN) {
        throw Error("it is not a shared library");
    }
    if (header->e_phentsize != sizeof(ElfW(Phdr))) {
        throw Error("it was built for another kind of processor");
    }
    const std::string table = file.bytes(header->e_phoff, header->e_phnum * sizeof(ElfW(Phdr)));
    std::optional<Label> label;
    for (std::size_t at = 0; const auto segment = record_at<ElfW(Phdr)>(table, at);
         at += sizeof *segment) {
        // The loader would map a missing part and crash on it.
        file.require(segment->p_offset, segment->p_filesz);
        if (segment->p_type == PT_NOTE && !label) {
            label = find_label(file.bytes(segment->p_offset, segment->p_filesz),
                               segment->p_align == 8 ? 8 : 4);
        }
    }
    if (!label) {
        throw Error("it has no plugin label, which PCBX_PLUGIN adds");
    }
    return *label;
}

Label label_of(PluginKind kind, const Description& description) {
    std::string text;
    detail::spell_label(kind, description, [&](std::string_view piece) { text += piece; });
    return parse_label(text);
}

std::string kind_name(PluginKind kind) {
    return std::string(kind_names.at(static_cast<std::size_t>(kind)));
}

bool listed(std::string_view list, std::string_view item) {
    while (!list.empty() && !item.empty()) {
        const std::string_view first = list.substr(0, list.find(','));
        if (first == item) {
            return true;
        }
        list.remove_prefix(std::min(list.size(), first.size() + 1));
    }
    return false;
}

bool matches_extension(const Label& label, std::string_view file_name) {
    const std::string name = lower_case(file_name);
    return std::ranges::any_of(split(label.extensions, ','), [&](std::string_view extension) {
        return !extension.empty() && name.ends_with(extension);
    });
}

} // namespace pcbx::host
