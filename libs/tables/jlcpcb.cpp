#include "jlcpcb.h"

#include "bom_table.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <unordered_map>
#include <unordered_set>

namespace pcbx::tables::jlcpcb {
namespace {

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

bool holds_catalogue_number(const Field& field) {
    const std::string name = bare_name(field.name);
    // EasyEDA keeps it in a field that other suppliers' numbers may fill too.
    return (is_catalogue_field(name) || name.ends_with("supplierpart")) &&
           looks_like_catalogue_number(upper_case(trimmed(field.value)));
}

std::string_view text_in(const Part& part, std::initializer_list<std::string_view> bare_names) {
    const auto found = std::ranges::find_if(part.fields, [&](const Field& field) {
        return std::ranges::count(bare_names, bare_name(field.name)) != 0 && !is_blank(field.value);
    });
    return found == part.fields.end() ? std::string_view() : trimmed(found->value);
}

/// Describes two of the part's catalogue numbers that disagree. Empty if there are none.
std::string rival_numbers(const Part& part) {
    const Field* used = nullptr;
    for (const Field& field : part.fields) {
        if (!holds_catalogue_number(field)) {
            continue;
        }
        if (used == nullptr) {
            used = &field;
        } else if (!equal_ignoring_case(trimmed(used->value), trimmed(field.value))) {
            return part.reference + " has " + used->name + " '" + used->value +
                   "', which is ordered, and " + field.name + " '" + field.value + "'";
        }
    }
    return {};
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
        context.warn_as(
            "repeated-designator",
            std::to_string(repeats.size()) +
                " reference(s) repeat or are empty, and are numbered for JLCPCB, as in " +
                names[repeats.front()]);
    }
    return names;
}

std::string lcsc_number(const Part& part) {
    std::string doubtful;
    for (const Field& field : part.fields) {
        if (holds_catalogue_number(field)) {
            return upper_case(trimmed(field.value));
        }
        if (doubtful.empty() && is_catalogue_field(bare_name(field.name)) &&
            !is_blank(field.value)) {
            doubtful = trimmed(field.value);
        }
    }
    return doubtful;
}

void warn_of_rival_numbers(const Board& board, std::span<const BomRow> rows, Context& context) {
    std::string example;
    std::size_t count = 0;
    for (const BomRow& row : rows) {
        for (const PartId id : row) {
            if (const std::string rivals = rival_numbers(board.parts[id]);
                !rivals.empty() && count++ == 0) {
                example = rivals;
            }
        }
    }
    if (count != 0) {
        context.warn_as("two-catalogue-numbers",
                        std::to_string(count) + " part(s) have two catalogue numbers: " + example);
    }
}

std::string_view rotation_offset(const Part& part) {
    return text_in(part, {"ftrotationoffset", "jlcpcbrotationoffset", "jlcrotoffset"});
}

std::string_view position_offset(const Part& part) {
    return text_in(part, {"ftpositionoffset", "jlcpcbpositionoffset", "jlcposoffset"});
}

} // namespace pcbx::tables::jlcpcb
