#include "true_type.h"

#include "builder.h"

#include <cstdint>
#include <initializer_list>
#include <map>

namespace pcbx::test::altium {
namespace {

/// Each as 16 bits, high byte first.
std::string words(std::initializer_list<long> values) {
    std::string bytes;
    for (const long value : values) {
        bytes += static_cast<char>(value >> 8);
        bytes += static_cast<char>(value);
    }
    return bytes;
}

/// A zlib stream of one block that is not compressed.
std::string stored(std::string_view bytes) {
    long low = 1;
    long high = 0;
    for (const char byte : bytes) {
        low = (low + static_cast<unsigned char>(byte)) % 65521;
        high = (high + low) % 65521;
    }
    const auto size = static_cast<long>(bytes.size());
    const std::string sizes = words({~size, size});
    return "\x78\x01\x01" + std::string(sizes.rbegin(), sizes.rend()) + std::string(bytes) +
           words({high, low});
}

std::string wide_name(std::string_view name) {
    std::string units;
    for (const char letter : name) {
        units += {letter, '\0'};
    }
    return block(units + std::string(2, '\0'));
}

} // namespace

std::string block_font() {
    const std::string rectangle = words({1, 100, 0, 500, 700, 3, 0, 0x0101, 0x0101}) +
                                  words({100, 0, 400, 0}) + words({0, 700, 0, -700});
    const std::map<std::string, std::string> tables{
        {"cmap", words({0, 1, 3, 1, 0, 12}) + words({4, 40, 0, 6, 4, 1, 2, ' ', 'A', 0xFFFF, 0}) +
                     words({' ', 'A', 0xFFFF, 1 - ' ', 2 - 'A', 1, 0, 0, 0})},
        {"glyf", rectangle},
        {"head", words({1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000}) + std::string(34, '\0')},
        {"hhea", words({1, 0, 1000, -250}) + std::string(26, '\0') + words({3})},
        {"hmtx", words({600, 0, 300, 0, 600, 100})},
        {"loca", words({0, 0, 0, static_cast<long>(rectangle.size() / 2)})},
        {"maxp", words({1, 0, 3, 4, 1}) + std::string(22, '\0')},
    };
    std::string directory = words({1, 0, static_cast<long>(tables.size()), 0, 0, 0});
    std::string data;
    for (const auto& [tag, bytes] : tables) {
        directory += tag + words({0, 0, 0, static_cast<long>(12 + 16 * tables.size() + data.size()),
                                  0, static_cast<long>(bytes.size())});
        data += bytes;
    }
    return directory + data;
}

std::string embedded_font(std::string_view family, std::string_view bytes) {
    return wide_name(family) + wide_name(family) + wide_name("Regular") + std::string{0, 0, 1} +
           block(stored(bytes));
}

} // namespace pcbx::test::altium
