#include "binary/file.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace pcbx::eagle::binary {
namespace {

constexpr std::size_t record_size = 24;
constexpr std::uint32_t strings_mark = 0x19991213;
constexpr std::uint32_t rules_mark = 0x20000410;
constexpr std::uint32_t class_mark = 0x20000425;
constexpr std::uint32_t end_mark = 0x99999999;

struct Slot {
    std::size_t at = 0;
    std::size_t size = 0;
};

/// In the order in which their long strings are listed.
std::array<Slot, 2> string_slots(Kind kind) {
    switch (kind) {
    case Kind::layer: return {{{15, 9}}};
    case Kind::packages: return {{{16, 8}, {10, 6}}};
    case Kind::signal: return {{{16, 8}}};
    case Kind::package: return {{{18, 6}, {13, 5}}};
    case Kind::pad:
    case Kind::smd: return {{{19, 5}}};
    case Kind::element_names: return {{{10, 14}, {2, 8}}};
    case Kind::text:
    case Kind::attribute: return {{{18, 6}}};
    case Kind::global_attribute: return {{{7, 17}, {2, 5}}};
    default: return {};
    }
}

/// A block is its mark, the size of its content, that content, and a checksum.
std::pair<std::uint32_t, std::string_view> take_block(const File& file, std::string_view bytes,
                                                      std::size_t& at) {
    const Fields rest{bytes.substr(at)};
    if (rest.bytes.size() >= 4 && rest.unsigned_at(0, 4) == end_mark) {
        return {end_mark, {}};
    }
    if (rest.bytes.size() < 12 || rest.unsigned_at(4, 4) > rest.bytes.size() - 12) {
        file.fail("the file is cut short", bytes.size());
    }
    const std::string_view content = rest.bytes.substr(8, rest.unsigned_at(4, 4));
    at += content.size() + 12;
    return {rest.unsigned_at(0, 4), content};
}

/// A slot that begins with 0x7F stands for the next of the long strings. Nothing else ties them, so
/// any that are missing or left over would give parts the wrong names.
void resolve_strings(File& file, std::string_view long_strings, std::size_t offset) {
    for (Record& record : file.records) {
        const std::array<Slot, 2> slots = string_slots(record.kind());
        for (std::size_t i = 0; i < slots.size(); ++i) {
            const std::string_view slot = record.bytes.substr(slots[i].at, slots[i].size);
            if (!slot.starts_with('\x7F')) {
                record.strings[i] = slot.substr(0, slot.find('\0'));
                continue;
            }
            const std::size_t end = long_strings.find('\0');
            if (end == std::string_view::npos || long_strings.size() - end < 2) {
                file.fail("the list of long names ends before this record's", record.offset);
            }
            record.strings[i] = long_strings.substr(0, end);
            long_strings.remove_prefix(end + 1);
        }
    }
    if (long_strings.find_first_not_of('\0') != std::string_view::npos) {
        file.fail("the list of long names has more than the records use", offset);
    }
}

void require_board_among(const File& file) {
    for (const Record& record : file.records) {
        switch (record.kind()) {
        case Kind::board: return;
        case Kind::schematic:
            throw Error(
                "this is an Eagle schematic, not a board; give the .brd file of the same name",
                file.origin);
        case Kind::library:
            throw Error("this is an Eagle library, not a board; give a .brd file", file.origin);
        default: break;
        }
    }
    throw Error("this Eagle file has no board", file.origin);
}

} // namespace

std::uint32_t Fields::unsigned_at(std::size_t at, std::size_t size) const {
    std::uint32_t value = 0;
    for (std::size_t i = size; i > 0; --i) {
        value = value << 8U | static_cast<unsigned char>(bytes[at + i - 1]);
    }
    return value;
}

double Fields::double_at(std::size_t at) const {
    return std::bit_cast<double>(std::uint64_t{unsigned_at(at + 4, 4)} << 32U | unsigned_at(at, 4));
}

bool is_binary(std::string_view bytes) {
    const Fields start{bytes};
    // The second record is one of the settings, the grid or a layer.
    return bytes.size() > record_size && start.byte(0) == 0x10 && (start.byte(1) & 0x3FU) == 0 &&
           start.byte(8) <= 5 && start.byte(record_size) >= 0x11 && start.byte(record_size) <= 0x13;
}

File::File(std::string_view bytes, Place from) : origin(std::move(from)) {
    const Fields start{bytes};
    major = start.byte(8);
    minor = start.byte(9);
    if (major < 4) {
        throw Error("this file is from before Eagle 4; open and save it with a later version",
                    origin);
    }
    const std::size_t count = start.unsigned_at(4, 4);
    if (count > bytes.size() / record_size) {
        fail("the file is cut short", bytes.size());
    }
    records.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        records.push_back({{bytes.substr(i * record_size, record_size)}, i * record_size});
    }
    require_board_among(*this);
    std::size_t at = count * record_size;
    const auto [first_mark, long_strings] = take_block(*this, bytes, at);
    if (first_mark != strings_mark) {
        fail("the list of long names does not follow the records", count * record_size);
    }
    resolve_strings(*this, long_strings, count * record_size);
    for (auto block = take_block(*this, bytes, at); block.first != end_mark;
         block = take_block(*this, bytes, at)) {
        if (block.first == rules_mark) {
            design_rules = block.second;
        } else if (block.first == class_mark) {
            net_classes.push_back(block.second);
        }
    }
}

void File::fail(const std::string& cause, std::size_t offset) const {
    Place place = origin;
    place.offset = offset;
    throw Error(cause, std::move(place));
}

Records File::take(Records& rest, std::size_t count, const Record& owner) const {
    if (count > rest.size()) {
        fail("this record claims more records than follow it", owner.offset);
    }
    const Records taken = rest.first(count);
    rest = rest.subspan(count);
    return taken;
}

} // namespace pcbx::eagle::binary
