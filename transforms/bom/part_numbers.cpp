#include "part_numbers.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/part_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace pcbx::bom {
namespace {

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
                const std::string& key = key_of(field.name);
                if (key.empty() || is_blank(number)) {
                    continue;
                }
                const auto& [first, first_number] =
                    first_by_name.try_emplace(key, &part, number).first->second;
                if (first != &part && !equal_ignoring_case(number, first_number)) {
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
    /// The same for all spellings of a name. Empty unless it is a part number's.
    const std::string& key_of(std::string_view name) {
        const auto [entry, is_new] = keys_.try_emplace(name);
        if (is_new && names_part_number(name)) {
            entry->second = bare_name(name);
        }
        return entry->second;
    }

    const Board* board_;
    std::unordered_map<std::string_view, std::string> keys_;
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
        context.warn_as(
            "mixed-part-numbers",
            fmt::format("{} BOM row(s) hold different part numbers: {}", count, example));
    }
}

} // namespace pcbx::bom
