#include "syntax/sectors.h"

#include "syntax/bytes.h"

#include <vector>

namespace pcbx::altium {
namespace {

/// This number and those above it name no sector or directory entry.
constexpr std::uint32_t first_marker = 0xFFFFFFFA;
constexpr std::size_t entry_size = 128;

class Sectors {
public:
    explicit Sectors(std::string_view file) : file_(file, "") {
        const Bytes header = file_.slice(0, 512);
        const auto shift = header.get<std::uint16_t>(30);
        if ((shift != 9 && shift != 12) || header.get<std::uint16_t>(32) != 6) {
            header.fail("the compound file has an impossible sector size", 30);
        }
        size_ = std::size_t{1} << shift;

        // The header lists the first sectors of the table; a chain of sectors lists the others.
        const auto table_length = header.get<std::uint32_t>(44);
        if (table_length > count() || header.get<std::uint32_t>(64) > count() ||
            header.get<std::uint32_t>(72) > count()) {
            header.fail("the compound file's tables are larger than the file", 44);
        }
        Bytes list = header.slice(76, 436);
        auto more = header.get<std::uint32_t>(68);
        while (table_.size() < table_length) {
            if (list.empty()) {
                const Bytes next = at(more);
                list = next.slice(0, size_ - 4);
                more = next.get<std::uint32_t>(size_ - 4);
            }
            table_.push_back(list.take_count());
        }
    }

    [[nodiscard]] std::vector<Bytes> directory() const {
        std::vector<Bytes> entries;
        for (auto sector = file_.get<std::uint32_t>(48); sector < first_marker;
             sector = after(sector)) {
            if (entries.size() * entry_size > file_.size()) {
                at(sector).fail("the compound file's directory runs in a circle");
            }
            for (Bytes rest = at(sector); !rest.empty();) {
                entries.push_back(rest.take(entry_size));
            }
        }
        return entries;
    }

private:
    [[nodiscard]] std::size_t count() const { return file_.size() / size_; }

    [[nodiscard]] Bytes at(std::size_t sector) const {
        if (sector + 2 > count()) {
            file_.fail("the compound file is cut short or damaged: a sector lies past its end",
                       file_.size());
        }
        return file_.slice((sector + 1) * size_, size_);
    }

    [[nodiscard]] std::uint32_t after(std::size_t sector) const {
        const std::size_t place = sector * 4;
        if (place / size_ >= table_.size()) {
            at(sector).fail("a sector of the compound file is missing from its table");
        }
        return at(table_[place / size_]).get<std::uint32_t>(place % size_);
    }

    Bytes file_;
    std::size_t size_ = 0;
    std::vector<std::uint32_t> table_;
};

} // namespace

void check_directory(std::string_view file) {
    constexpr std::size_t deepest = 5'000;
    constexpr std::uint64_t most_comparisons = 50'000'000;
    constexpr std::uint8_t storage = 1;
    constexpr std::uint8_t stream = 2;
    constexpr std::uint8_t root = 5;

    struct Link {
        std::uint32_t entry;
        std::uint32_t parent;
        std::size_t depth;
    };
    const std::vector<Bytes> entries = Sectors(file).directory();
    if (entries.empty()) {
        Bytes(file, "").fail("the compound file has no directory", 48);
    }
    std::vector<bool> seen(entries.size());
    std::vector<std::uint32_t> children(entries.size());
    std::uint64_t comparisons = 0;
    for (std::vector<Link> pending{{0, 0, 0}}; !pending.empty();) {
        const Link link = pending.back();
        pending.pop_back();
        const Bytes& entry = entries[link.entry];
        const std::uint8_t type = entry.byte(66);
        if (seen[link.entry] ||
            (link.entry == 0 ? type != root : type != storage && type != stream)) {
            entry.fail("an entry of the compound file's directory is damaged");
        }
        if (type != storage && entry.get<std::uint32_t>(120) > file.size()) {
            entry.fail("the compound file is cut short or damaged: a stream is larger than it");
        }
        seen[link.entry] = true;
        comparisons += children[link.parent]++;
        if (link.depth > deepest || comparisons > most_comparisons) {
            entry.fail("the compound file has too many entries");
        }
        const auto follow = [&](std::size_t at, std::uint32_t parent) {
            if (const auto next = entry.get<std::uint32_t>(at); next < entries.size()) {
                pending.push_back({next, parent, link.depth + 1});
            } else if (next < first_marker) {
                entry.fail("the compound file's directory names an entry that it lacks", at);
            }
        };
        follow(68, link.parent);
        follow(72, link.parent);
        if (type != stream) {
            follow(76, link.entry);
        }
    }
}

} // namespace pcbx::altium
