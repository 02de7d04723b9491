#include "libarchive.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/shared_library.h>

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <new>

namespace pcbx {
namespace {

struct Libarchive {
    platform::SharedLibrary library{PCBX_ARCHIVE_SONAME, "reading an archive"};
    PCBX_BIND(library, archive_read_new);
    PCBX_BIND(library, archive_read_free);
    PCBX_BIND(library, archive_read_support_format_zip_seekable);
    PCBX_BIND(library, archive_read_support_format_tar);
    PCBX_BIND(library, archive_read_support_format_raw);
    PCBX_BIND(library, archive_read_support_filter_compress);
    PCBX_BIND(library, archive_read_open_memory);
    PCBX_BIND(library, archive_read_next_header);
    PCBX_BIND(library, archive_read_data);
    PCBX_BIND(library, archive_filter_bytes);
    PCBX_BIND(library, archive_error_string);
    PCBX_BIND(library, archive_entry_pathname);
    PCBX_BIND(library, archive_entry_hardlink);
    PCBX_BIND(library, archive_entry_filetype);
    PCBX_BIND(library, archive_entry_size);
    PCBX_BIND(library, archive_entry_is_encrypted);
};

const Libarchive& libarchive() {
    static const Libarchive loaded;
    return loaded;
}

} // namespace

ArchivePass::ArchivePass(std::string_view bytes, Packing packing)
    : bytes_(bytes), packing_(packing),
      handle_(libarchive().archive_read_new(), libarchive().archive_read_free) {
    const Libarchive& library = libarchive();
    if (!handle_) {
        throw std::bad_alloc();
    }
    switch (packing) {
    case Packing::zip: library.archive_read_support_format_zip_seekable(handle_.get()); break;
    case Packing::tar: library.archive_read_support_format_tar(handle_.get()); break;
    case Packing::unix_compress:
        library.archive_read_support_filter_compress(handle_.get());
        library.archive_read_support_format_raw(handle_.get());
        break;
    }
    if (library.archive_read_open_memory(handle_.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
        throw damage();
    }
}

bool ArchivePass::next() {
    const int result = libarchive().archive_read_next_header(handle_.get(), &entry_);
    if (result == ARCHIVE_EOF) {
        return false;
    }
    if (result != ARCHIVE_OK && result != ARCHIVE_WARN) {
        throw damage();
    }
    ++count_;
    return true;
}

ArchiveEntry ArchivePass::entry() const {
    const Libarchive& library = libarchive();
    const char* const link = library.archive_entry_hardlink(entry_);
    if (link == nullptr && library.archive_entry_filetype(entry_) != AE_IFREG) {
        return {};
    }
    const char* const name = library.archive_entry_pathname(entry_);
    return {std::string(packing_ == Packing::zip ? name_in_zip_header()
                        : name != nullptr        ? name
                                                 : ""),
            link != nullptr ? link : "",
            static_cast<std::uint64_t>(std::max<la_int64_t>(library.archive_entry_size(entry_), 0)),
            library.archive_entry_is_encrypted(entry_) != 0};
}

/// libarchive loses a name that the process's locale cannot spell. It has just read the entry's
/// header, which is 30 bytes that end in two lengths, then the name, then extra fields.
std::string_view ArchivePass::name_in_zip_header() const {
    constexpr std::size_t fixed = 30;
    const std::string_view before =
        bytes_.substr(0, libarchive().archive_filter_bytes(handle_.get(), 0));
    const auto length_at = [&](std::size_t at) {
        return static_cast<unsigned char>(before[at]) +
               std::size_t{256} * static_cast<unsigned char>(before[at + 1]);
    };
    for (std::size_t end = before.size(); end >= fixed; --end) {
        if (before.substr(end - fixed).starts_with("PK\3\4") &&
            end + length_at(end - 4) + length_at(end - 2) == before.size()) {
            return before.substr(end, length_at(end - 4));
        }
    }
    throw Error("the zip's list of members is damaged");
}

std::string_view ArchivePass::read(std::span<char> buffer, const Place& place) {
    const la_ssize_t count =
        libarchive().archive_read_data(handle_.get(), buffer.data(), buffer.size());
    if (count < 0) {
        throw Error(packing_ == Packing::unix_compress ? damage().what()
                                                       : "cannot unpack this member: " + cause(),
                    place);
    }
    return {buffer.data(), static_cast<std::size_t>(count)};
}

std::string ArchivePass::cause() const {
    const char* const text = libarchive().archive_error_string(handle_.get());
    return text != nullptr ? to_utf8(trimmed(text)) : "its data are wrong";
}

Error ArchivePass::damage() const {
    const std::string what = packing_ == Packing::zip   ? "zip"
                             : packing_ == Packing::tar ? "tar file"
                                                        : "compressed file";
    return Error("the " + what + " is damaged or cut short (" + cause() + ")");
}

} // namespace pcbx
