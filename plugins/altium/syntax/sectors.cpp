#include "syntax/sectors.h"

#include <algorithm>

namespace pcbx::altium {
namespace {

constexpr std::size_t entry_size = 128;
constexpr std::size_t small_piece_size = 64;

std::size_t size_of_stream(const Bytes& entry) { return entry.get<std::uint32_t>(120); }

} // namespace

Sectors::Sectors(std::string_view file) : file_(file, "") {
    const Bytes header = file_.slice(0, 512);
    const auto shift = header.get<std::uint16_t>(30);
    if ((shift != 9 && shift != 12) || header.get<std::uint16_t>(32) != 6) {
        header.fail("the compound file has an impossible sector size", 30);
    }
    const std::size_t size = std::size_t{1} << shift;
    const std::size_t count = file.size() / size;
    large_ = {file.substr(std::min(size, file.size())), size, {}, std::vector<bool>(count)};

    // The header lists the first sectors of the table; a chain of sectors lists the others.
    const auto table_length = header.get<std::uint32_t>(44);
    if (table_length > count || header.get<std::uint32_t>(64) > count ||
        header.get<std::uint32_t>(72) > count) {
        header.fail("the compound file's tables are larger than the file", 44);
    }
    Bytes list = header.slice(76, 436);
    auto more = header.get<std::uint32_t>(68);
    while (large_.table.size() < table_length) {
        if (list.empty()) {
            const Bytes next = sector_at(more);
            list = next.slice(0, size - 4);
            more = next.get<std::uint32_t>(size - 4);
        }
        const std::uint32_t sector = list.take_count();
        large_.table.push_back(sector < first_marker ? sector_at(sector).view() : "");
    }
}

Bytes Sectors::sector_at(std::size_t index) const {
    const std::size_t size = large_.piece_size;
    if (index >= large_.bytes.size() / size) {
        file_.fail("the compound file is cut short or damaged: a sector lies past its end",
                   file_.size());
    }
    return file_.slice((index + 1) * size, size);
}

/// Past the end of the table lies the last number that is no marker, and no file has that piece.
std::uint32_t Sectors::after(const Chains& chains, std::uint32_t piece) const {
    const std::size_t in_a_sector = large_.piece_size / sizeof piece;
    const std::size_t sector = piece / in_a_sector;
    if (sector >= chains.table.size() || chains.table[sector].empty()) {
        return first_marker - 1;
    }
    return Bytes(chains.table[sector], "").get<std::uint32_t>(piece % in_a_sector * sizeof piece);
}

std::vector<Bytes> Sectors::take_sectors(std::uint32_t first, std::string_view what) {
    std::vector<Bytes> sectors;
    for (std::uint32_t index = first; index < first_marker; index = after(large_, index)) {
        sectors.push_back(sector_at(index));
        if (large_.taken[index]) {
            sectors.back().fail(fmt::format("the compound file's {} runs in a circle", what));
        }
        large_.taken[index] = true;
    }
    return sectors;
}

std::vector<Bytes> Sectors::take_directory() {
    std::vector<Bytes> entries;
    for (Bytes rest : take_sectors(file_.get<std::uint32_t>(48), "directory")) {
        while (!rest.empty()) {
            entries.push_back(rest.take(entry_size));
        }
    }
    return entries;
}

std::optional<std::string_view> Sectors::take(Chains& chains, const Bytes& entry) {
    std::vector<std::string_view> runs;
    auto piece = entry.get<std::uint32_t>(116);
    for (std::size_t left = size_of_stream(entry); left > 0; piece = after(chains, piece)) {
        const std::size_t start = piece * chains.piece_size;
        const std::size_t length = std::min(left, chains.piece_size);
        if (start + length > chains.bytes.size() || chains.taken[piece]) {
            return std::nullopt;
        }
        chains.taken[piece] = true;
        const std::string_view bytes = chains.bytes.substr(start, length);
        if (!runs.empty() && runs.back().end() == bytes.begin()) {
            runs.back() = {runs.back().begin(), bytes.end()};
        } else {
            runs.push_back(bytes);
        }
        left -= length;
    }
    if (runs.size() == 1) {
        return runs.front();
    }
    std::string& whole = joined_.emplace_back();
    whole.reserve(size_of_stream(entry));
    for (const std::string_view run : runs) {
        whole += run;
    }
    return whole;
}

std::optional<std::string_view> Sectors::take_stream(const Bytes& entry, const Bytes& root) {
    if (size_of_stream(entry) >= file_.get<std::uint32_t>(56)) {
        return take(large_, entry);
    }
    if (!small_) {
        const std::string_view bytes = take(large_, root).value_or("");
        small_ = {
            bytes, small_piece_size, {}, std::vector<bool>(bytes.size() / small_piece_size + 1)};
        for (const Bytes& sector :
             take_sectors(file_.get<std::uint32_t>(60), "table of short streams")) {
            small_->table.push_back(sector.view());
        }
    }
    return take(*small_, entry);
}

} // namespace pcbx::altium
