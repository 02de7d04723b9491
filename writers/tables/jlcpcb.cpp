#include "jlcpcb.h"

#include "bom_table.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <unordered_map>
#include <unordered_set>

namespace pcbx::tables::jlcpcb {
namespace {

/// In lower case, without spaces and punctuation.
std::string bare_name(std::string_view field_name) {
    std::string name = lower_case(field_name);
    std::erase_if(name, [](char c) { return !is_digit(c) && (c < 'a' || c > 'z'); });
    return name;
}

bool is_catalogue_field(std::string_view name) {
    constexpr auto endings = std::to_array<std::string_view>(
        {"", "part", "partnumber", "partnum", "partno", "pn", "number", "no", "id", "code"});
    return std::ranges::any_of(
        std::array<std::string_view, 3>{"lcsc", "jlcpcb", "jlc"}, [&](auto shop) {
            return name.starts_with(shop) &&
                   std::ranges::count(endings, name.substr(shop.size())) != 0;
        });
}

bool looks_like_catalogue_number(std::string_view text) {
    return text.size() > 1 && text.front() == 'C' && std::ranges::all_of(text.substr(1), is_digit);
}

} // namespace

std::vector<std::string> designators(const Board& board, Context& context) {
    std::vector<std::string> names(board.parts.size());
    std::vector<PartId> listed;
    for (const BomRow& row : bom_of(board).both) {
        listed.insert(listed.end(), row.begin(), row.end());
    }
    std::ranges::sort(listed);
    std::unordered_set<std::string> taken;
    std::vector<PartId> repeats;
    for (const PartId id : listed) {
        names[id] = upper_case(trimmed(board.parts[id].reference));
        // These would part one designator into two.
        std::ranges::replace_if(
            names[id], [](char c) { return c == ',' || c == ' '; }, '_');
        if (names[id].empty() || !taken.insert(names[id]).second) {
            repeats.push_back(id);
        }
    }
    std::unordered_map<std::string, std::size_t> last_copy;
    for (const PartId id : repeats) {
        const std::string stem = names[id];
        std::size_t& copy = last_copy.try_emplace(stem, 1).first->second;
        do {
            names[id] = stem + '_' + std::to_string(++copy);
        } while (!taken.insert(names[id]).second);
    }
    if (!repeats.empty()) {
        context.warn(std::to_string(repeats.size()) +
                     " reference(s) repeat or are empty, and are numbered for JLCPCB, as in " +
                     names[repeats.front()]);
    }
    return names;
}

std::string lcsc_number(const Part& part) {
    std::string doubtful;
    for (const Field& field : part.fields) {
        const std::string name = bare_name(field.name);
        const std::string_view text = trimmed(field.value);
        const bool is_own_field = is_catalogue_field(name);
        // EasyEDA keeps it in a field that other suppliers' numbers may fill too.
        if ((is_own_field || name.ends_with("supplierpart")) &&
            looks_like_catalogue_number(upper_case(text))) {
            return upper_case(text);
        }
        if (is_own_field && doubtful.empty() && text != "~") {
            doubtful = text;
        }
    }
    return doubtful;
}

std::string_view rotation_offset(const Part& part) {
    for (const Field& field : part.fields) {
        const std::string name = bare_name(field.name);
        if ((name == "ftrotationoffset" || name == "jlcpcbrotationoffset" ||
             name == "jlcrotoffset") &&
            !trimmed(field.value).empty()) {
            return field.value;
        }
    }
    return {};
}

} // namespace pcbx::tables::jlcpcb
