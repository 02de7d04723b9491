#include "libarchive.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/archive.h>

#include <platform/shared_library.h>

#include <libdeflate.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>

namespace pcbx {
namespace {

bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B\x08"); }

/// libarchive reads gzip too, but does not check its checksum.
struct Libdeflate {
    platform::SharedLibrary library{PCBX_DEFLATE_SONAME, "reading a gzip file"};
    PCBX_BIND(library, libdeflate_alloc_decompressor);
    PCBX_BIND(library, libdeflate_free_decompressor);
    PCBX_BIND(library, libdeflate_gzip_decompress_ex);
};

/// The file ends in its unpacked size, unless it is damaged or several were joined.
std::uint64_t likely_size(std::string_view gzip) {
    std::uint64_t stated = 0;
    for (std::size_t back = 1; back <= 4 && back <= gzip.size(); ++back) {
        stated = stated * 256 + static_cast<unsigned char>(gzip[gzip.size() - back]);
    }
    return std::min<std::uint64_t>(stated, gzip.size() * 32);
}

std::string gunzipped(std::string_view bytes, UnpackLimit& limit, const Place& place) {
    static const Libdeflate deflate;
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater(
        deflate.libdeflate_alloc_decompressor(), deflate.libdeflate_free_decompressor);
    if (!inflater) {
        throw std::bad_alloc();
    }
    std::string result;
    std::size_t done = 0;
    std::uint64_t size = likely_size(bytes);
    while (is_gzip(bytes)) {
        size = std::min(size, limit.room());
        if (result.size() < size + input_padding) {
            result.resize(done);
            result.shrink_to_fit();
            result.resize(size + input_padding);
        }
        std::size_t taken = 0;
        std::size_t given = 0;
        const libdeflate_result outcome = deflate.libdeflate_gzip_decompress_ex(
            inflater.get(), bytes.data(), bytes.size(), &result[done], size - done, &taken, &given);
        if (outcome == LIBDEFLATE_SUCCESS) {
            bytes.remove_prefix(taken);
            done += given;
        } else if (outcome == LIBDEFLATE_INSUFFICIENT_SPACE && size < limit.room()) {
            size = size * 4 + 1024;
        } else {
            limit.charge(size, place); // Or else each of many files could ask this work again.
            limit.require(outcome == LIBDEFLATE_INSUFFICIENT_SPACE ? 1 : 0, place);
            throw Error("the gzip file is damaged or cut short", place);
        }
    }
    limit.charge(done, place);
    result.resize(done);
    return result;
}

std::string uncompressed(std::string_view bytes, UnpackLimit& limit, const Place& place) {
    constexpr std::size_t header_bytes = 3;
    std::string result;
    try {
        if (bytes.size() != header_bytes) {
            ArchivePass pass(bytes, Packing::unix_compress);
            pass.next();
            std::array<char, 32768> buffer;
            for (std::string_view piece; !(piece = pass.read(buffer, place)).empty();) {
                limit.charge(piece.size(), place);
                result += piece;
            }
        }
    } catch (const Error& failure) {
        throw Error(failure.what(), place);
    }
    result.reserve(result.size() + input_padding);
    return result;
}

} // namespace

void UnpackLimit::require(std::uint64_t bytes, const Place& place) const {
    if (bytes > room()) {
        throw Error("the archive unpacks to more than " + std::to_string(limit_) +
                        " bytes; raise --max-unpacked-bytes if that is intended",
                    place);
    }
}

void UnpackLimit::charge(std::uint64_t bytes, const Place& place) {
    require(bytes, place);
    used_ += bytes;
}

bool UnpackLimit::allow_ahead(std::uint64_t bytes) {
    const bool fits = bytes <= limit_ - ahead_;
    ahead_ += fits ? bytes : 0;
    return fits;
}

bool is_compressed(std::string_view bytes) {
    return is_gzip(bytes) || bytes.starts_with("\x1F\x9D");
}

std::string decompressed(std::string_view bytes, UnpackLimit& limit, const Place& place) {
    return is_gzip(bytes) ? gunzipped(bytes, limit, place) : uncompressed(bytes, limit, place);
}

} // namespace pcbx
