#include "support/zip.h"

#include <boost/crc.hpp>

#include <cstddef>

namespace pcbx::test {
namespace {

std::string zip_field(std::size_t value, int length) {
    std::string bytes;
    for (int index = 0; index < length; ++index, value >>= 8U) {
        bytes += static_cast<char>(value & 0xFFU);
    }
    return bytes;
}

} // namespace

std::string zip_of(const std::vector<ZipMember>& members) {
    const std::string version = zip_field(20, 2);
    std::string zip;
    std::string directory;
    for (const ZipMember& member : members) {
        const std::string packed = member.deflated.value_or(member.bytes);
        boost::crc_32_type checksum;
        checksum.process_bytes(member.bytes.data(), member.bytes.size());
        const std::string header = version + zip_field(member.marked_encrypted ? 1 : 0, 2) +
                                   zip_field(member.deflated ? 8 : 0, 2) + zip_field(0, 4) +
                                   zip_field(checksum.checksum(), 4) + zip_field(packed.size(), 4) +
                                   zip_field(member.stated_size.value_or(member.bytes.size()), 4) +
                                   zip_field(member.name.size(), 2) + zip_field(0, 2);
        directory +=
            "PK\1\2" + version + header + zip_field(0, 10) + zip_field(zip.size(), 4) + member.name;
        zip += "PK\3\4" + header + member.name + packed;
    }
    const std::string count = zip_field(members.size(), 2);
    return zip + directory + "PK\5\6" + zip_field(0, 4) + count + count +
           zip_field(directory.size(), 4) + zip_field(zip.size(), 4) + zip_field(0, 2);
}

} // namespace pcbx::test
