// Writes small boards in the binary form of Eagle 5.
#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <string>
#include <vector>

namespace pcbx::test {

class RawBytes {
public:
    explicit RawBytes(std::size_t size, int first = 0) : bytes(size, '\0') { number(0, 1, first); }

    RawBytes& number(std::size_t at, std::size_t size, std::int64_t value) {
        for (std::size_t i = 0; i < size; ++i) {
            bytes.at(at + i) = static_cast<char>(value >> (8 * i));
        }
        return *this;
    }
    RawBytes& real(std::size_t at, double value) {
        return number(at, 8, std::bit_cast<std::int64_t>(value));
    }
    RawBytes& lengths(std::size_t at, std::initializer_list<double> millimetres) {
        for (const double length : millimetres) {
            number(at, 4, std::llround(length * 1e4));
            at += 4;
        }
        return *this;
    }
    RawBytes& size(std::size_t at, double millimetres) {
        return number(at, 2, std::llround(millimetres * 5e3));
    }
    /// Give a record's later string first.
    RawBytes& text(std::size_t at, std::size_t room, const std::string& content) {
        if (content.size() > room) {
            long_strings += content + '\0';
            return number(at, 1, 0x7F);
        }
        bytes.replace(at, content.size(), content);
        return *this;
    }

    std::string bytes;
    std::string long_strings;
};

using RawRecords = std::vector<RawBytes>;

inline RawBytes raw_record(int kind) { return RawBytes(24, kind); }

inline RawRecords operator+(RawRecords first, const RawRecords& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The head counts the records that follow it.
inline RawRecords raw_group(RawBytes head, const RawRecords& members, std::size_t count_at = 2) {
    return RawRecords{head.number(count_at, 2, std::ssize(members))} + members;
}

inline RawBytes raw_wire(int layer, std::initializer_list<double> ends, double width = 0) {
    return raw_record(0x22).number(3, 1, layer).lengths(4, ends).size(20, width);
}

inline RawRecords raw_frame(int layer, double right, double top) {
    return {raw_wire(layer, {0, 0, right, 0}), raw_wire(layer, {right, 0, right, top}),
            raw_wire(layer, {right, top, 0, top}), raw_wire(layer, {0, top, 0, 0})};
}

inline RawBytes raw_lettering(int kind, int layer, double x, double y) {
    return raw_record(kind)
        .number(3, 1, layer)
        .lengths(4, {x, y})
        .size(12, 1)
        .number(14, 1, 8 << 2);
}

inline RawBytes raw_contact(int element, int pad) {
    return raw_record(0x3E).number(4, 2, element).number(6, 2, pad);
}

/// `rotation` is in 4096ths of a turn, plus 0x1000 for the back.
inline RawRecords raw_element(const std::string& name, const std::string& value, int package,
                              std::initializer_list<double> position, int rotation = 0,
                              const RawRecords& labels = {}) {
    return raw_group(raw_record(0x2E)
                         .lengths(4, position)
                         .number(12, 2, 1)
                         .number(14, 2, package)
                         .number(16, 2, rotation),
                     RawRecords{raw_record(0x2F).text(10, 14, value).text(2, 8, name)} + labels);
}

/// A lamp of 20 by 12: a connector, a resistor, a diode on the back, and a ground pour.
struct BinaryDesign {
    BinaryDesign() {
        const auto smd = [](const std::string& name, double x) {
            return raw_record(0x2B)
                .number(3, 1, 1)
                .lengths(4, {x, 0})
                .size(12, 1)
                .size(14, 1.2)
                .text(19, 5, name);
        };
        const auto pad = [](const std::string& name, int shape, double y) {
            return raw_record(0x2A)
                .number(2, 1, shape)
                .lengths(4, {0, y})
                .size(12, 1)
                .text(19, 5, name);
        };
        const RawBytes name = raw_lettering(0x31, 25, -1.5, 2.5).text(18, 6, ">NAME");
        packages = raw_group(raw_record(0x1E).text(18, 6, "0805").text(13, 5, "A chip"),
                             {smd("1", -1), name, smd("2", 1)}) +
                   raw_group(raw_record(0x1E).text(18, 6, "HEADER-2").text(13, 5, "Two pins"),
                             {pad("1", 0, 1.27), pad("GROUND", 3, -1.27), name});
        elements = raw_element("J1", "Supply, 5 V at most", 2, {4, 6}) +
                   raw_element("R1", "330", 1, {10, 7.27}) +
                   raw_element("D1", "red", 1, {15, 6}, 0x1400,
                               {raw_lettering(0x34, 26, 18, 9).number(16, 2, 0x1000),
                                raw_lettering(0x41, 28, 15, 6).text(18, 6, "MPN!RED-0805")});
        const RawBytes pour = raw_record(0x21).size(12, 0.2).number(18, 1, 16).number(19, 1, 0x82);
        signals =
            raw_group(raw_record(0x1C).text(16, 8, "5V"), {raw_contact(1, 1), raw_contact(2, 1),
                                                           raw_wire(1, {4, 7.27, 9, 7.27}, 0.4)}) +
            raw_group(raw_record(0x1C).text(16, 8, "LAMP_ANODE").number(13, 1, 1),
                      {raw_contact(2, 2), raw_contact(3, 2), raw_wire(1, {11, 7.27, 13, 7.27}, 0.4),
                       raw_wire(16, {13, 7.27, 15, 7}, 0.4),
                       raw_record(0x29)
                           .number(2, 1, 1)
                           .lengths(4, {13, 7.27})
                           .size(12, 0.4)
                           .number(16, 1, 0xF0)}) +
            raw_group(raw_record(0x1C).text(16, 8, "GND"),
                      RawRecords{raw_contact(1, 2), raw_contact(3, 1)} +
                          raw_group(pour, raw_frame(16, 20, 12)));
    }

    [[nodiscard]] std::string file() const {
        const RawRecords library = raw_group(raw_record(0x19).text(16, 8, "lamp"), packages, 4);
        RawBytes board = raw_record(0x1B);
        board.number(2, 2, std::ssize(plain)).number(8, 2, 788).number(10, 2, 473);
        board.number(12, 4, std::ssize(library)).number(16, 4, std::ssize(elements));
        board.number(20, 4, std::ssize(signals));
        const RawRecords rest = layers + RawRecords{board} + library + plain + elements + signals;
        RawBytes start = raw_record(0x10);
        start.number(2, 2, std::ssize(layers)).number(4, 4, std::ssize(rest) + 1);
        std::string bytes = start.number(8, 1, 5).number(9, 1, 11).bytes;
        std::string long_strings;
        for (const RawBytes& record : rest) {
            bytes += record.bytes;
            long_strings += record.long_strings;
        }
        const RawBytes net_class =
            RawBytes(52, 1).number(4, 4, 0x87654321).lengths(20, {0.5}).number(48, 4, 0x89ABCDEF);
        return bytes + block(0x19991213, long_strings + '\0') + block(0x20000410, rules()) +
               block(0x20000425, std::string("wide\0", 5) + net_class.bytes) +
               RawBytes(8).number(0, 4, 0x99999999).bytes;
    }

    RawRecords layers{raw_record(0x13).number(3, 1, 1).text(15, 9, "Top"),
                      raw_record(0x13).number(3, 1, 16).text(15, 9, "Bottom")};
    std::string setup = "(1*16)";
    RawRecords packages;
    RawRecords plain = raw_frame(20, 20, 12);
    RawRecords elements;
    RawRecords signals;

private:
    /// Its checksum is left as zero.
    static std::string block(std::int64_t mark, const std::string& content) {
        return RawBytes(8).number(0, 4, mark).number(4, 4, std::ssize(content)).bytes + content +
               std::string(4, '\0');
    }

    /// Gaps of 0.2, rings of 0.3, and long pads half as long again as they are wide.
    [[nodiscard]] std::string rules() const {
        RawBytes values(426);
        values.lengths(0, {0.2, 0.2, 0.2}).lengths(44, {0.5}).lengths(196, {-1e-4, -1e-4, -1e-4});
        for (std::size_t ring = 0; ring < 7; ++ring) {
            values.real(84 + 8 * ring, 0.25).lengths(140 + 8 * ring, {0.3, 0.5});
        }
        values.lengths(276, {0.6, 0.25}).number(296, 1, 50).number(422, 4, 0xFEDCBA98);
        return std::string("default\0\0", 9) + setup + '\0' + "\x78\x56\x34\x12" + values.bytes;
    }
};

} // namespace pcbx::test
