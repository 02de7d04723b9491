// Builds small tar, gzip and Unix compress files.
#pragma once

#include "zip.h"

#include <boost/crc.hpp>

#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>
#include <vector>

namespace pcbx::test {

inline std::string little_endian(std::size_t value, int length) {
    std::string bytes;
    for (int index = 0; index < length; ++index, value >>= 8U) {
        bytes += static_cast<char>(value & 0xFFU);
    }
    return bytes;
}

/// In the oldest form, which has no magic number.
inline std::string tar_of(const std::vector<ZipMember>& members) {
    std::string tar;
    for (const ZipMember& member : members) {
        std::string header(512, '\0');
        const auto put = [&](std::size_t at, std::size_t number) {
            std::ostringstream octal;
            octal << std::oct << number;
            header.replace(at, octal.str().size(), octal.str());
        };
        header.replace(0, member.name.size(), member.name);
        put(100, 0644);
        put(124, member.bytes.size());
        std::size_t sum = std::size_t{8} * ' ';
        for (const char c : header) {
            sum += static_cast<unsigned char>(c);
        }
        put(148, sum);
        tar += header + member.bytes + std::string(-member.bytes.size() % 512, '\0');
    }
    return tar + std::string(1024, '\0');
}

/// One stored block, so at most 65535 bytes.
inline std::string gzip_of(const std::string& bytes) {
    boost::crc_32_type checksum;
    checksum.process_bytes(bytes.data(), bytes.size());
    return "\x1F\x8B\x08" + std::string(7, '\0') + "\x01" + little_endian(bytes.size(), 2) +
           little_endian(~bytes.size(), 2) + bytes + little_endian(checksum.checksum(), 4) +
           little_endian(bytes.size(), 4);
}

/// A code of nine bits for each byte, so at most 255 bytes.
inline std::string compress_of(const std::string& bytes) {
    std::string file = "\x1F\x9D\x90";
    std::uint32_t pending = 0;
    unsigned bits = 0;
    for (const char c : bytes) {
        pending |= std::uint32_t{static_cast<unsigned char>(c)} << bits;
        for (bits += 9; bits >= 8; bits -= 8, pending >>= 8U) {
            file += static_cast<char>(pending & 0xFFU);
        }
    }
    return file + little_endian(pending, bits == 0 ? 0 : 1);
}

} // namespace pcbx::test
