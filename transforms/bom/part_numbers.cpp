#include "part_numbers.h"

#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace pcbx::bom {
namespace {

bool names_part_number(std::string_view field_name) {
    std::string name = lower_case(field_name);
    std::erase_if(name, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
    constexpr auto endings = std::to_array<std::string_view>(
        {"pn", "p/n", "partnumber", "partno", "partnum", "part#", "manf#", "mfr#", "mfg#",
         "manufacturerpart", "supplierpart", "lcsc", "lcsc#", "lcscpart", "jlc", "jlcpcb"});
    return std::ranges::any_of(endings, [&](auto ending) { return name.ends_with(ending); });
}

class ConflictFinder {
public:
    explicit ConflictFinder(const Board& board) : board_(&board) {}

    /// Describes two parts of the row that disagree. Empty if there are none.
    std::string conflict_in(const BomRow& row) {
        std::map<std::string_view, std::pair<const Part*, std::string_view>> first_by_name;
        for (const PartId id : row) {
            const Part& part = board_->parts[id];
            for (const Field& field : part.fields) {
                const std::string_view number = trimmed(field.value);
                if (number.empty() || number == "~" || !is_part_number(field.name)) {
                    continue;
                }
                const auto& [first, first_number] =
                    first_by_name.try_emplace(field.name, &part, number).first->second;
                if (!equal_ignoring_case(number, first_number)) {
                    return fmt::format("{0} has {1} '{2}' and {3} has '{4}'; --extra-fields '{1}' "
                                       "lists them apart",
                                       first->reference, field.name, first_number, part.reference,
                                       number);
                }
            }
        }
        return {};
    }

private:
    bool is_part_number(std::string_view name) {
        const auto [entry, is_new] = verdicts_.try_emplace(name);
        if (is_new) {
            entry->second = names_part_number(name);
        }
        return entry->second;
    }

    const Board* board_;
    std::unordered_map<std::string_view, bool> verdicts_;
};

} // namespace

void warn_of_mixed_part_numbers(const Board& board, std::span<const BomRow> rows,
                                Context& context) {
    ConflictFinder finder(board);
    std::string example;
    std::size_t count = 0;
    for (const BomRow& row : rows) {
        std::string conflict = row.size() > 1 ? finder.conflict_in(row) : "";
        if (!conflict.empty() && count++ == 0) {
            example = std::move(conflict);
        }
    }
    if (count != 0) {
        context.warn(fmt::format("{} BOM row(s) hold different part numbers: {}", count, example));
    }
}

} // namespace pcbx::bom
