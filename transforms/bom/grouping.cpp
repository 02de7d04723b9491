#include "grouping.h"

#include "quantity/quantity.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/part_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace pcbx::bom {
namespace {

/// The length keeps a piece from running into the next, whatever it holds.
void add_to_key(std::string& key, std::string_view piece) {
    key.append(std::to_string(piece.size())).append(":").append(piece);
}

/// Parts that agree to the letter.
struct Twins {
    std::string other_key; ///< Of everything but the value.
    std::string_view value;
    Measure measure = Measure::unknown; ///< As their references suggest.
    bool measures_differ = false;
    std::optional<std::size_t> row; ///< Of the last of them that was given one.
};

/// What tells apart parts that have no value: their kinds, descriptions and part numbers.
std::string stand_in_for_value(const Part& part) {
    std::vector<std::string> texts;
    for (const Field& field : part.fields) {
        if (!is_blank(field.value) &&
            (equal_ignoring_case(field.name, "Description") ||
             equal_ignoring_case(field.name, value_field) || names_part_number(field.name))) {
            texts.emplace_back(trimmed(field.value));
        }
    }
    std::ranges::sort(texts);
    texts.push_back(part.footprint.empty()
                        ? upper_case(prefix_of(part.reference))
                        : std::to_string(static_cast<int>(measure_of_reference(part.reference))));
    return joined(texts, "\n");
}

Twins twins_like(const Part& part, const Criteria& criteria, const FieldLookup& fields) {
    Twins twins;
    bool has_blank = criteria.footprint ? part.footprint.empty() : criteria.fields.empty();
    for (const std::string& name : criteria.fields) {
        const std::string_view text = fields.text(part, name);
        has_blank = has_blank || is_blank(text);
        add_to_key(twins.other_key, text);
    }
    // That two parts both lack a part number does not make them the same.
    const bool falls_back = has_blank && !criteria.value;
    if (criteria.footprint || falls_back) {
        add_to_key(twins.other_key, part.footprint);
        add_to_key(twins.other_key, part.in_bom ? "" : "virtual");
    }
    if (criteria.value || falls_back) {
        twins.value = trimmed(part.value);
        add_to_key(twins.other_key, is_blank(part.value) ? stand_in_for_value(part) : "");
    }
    return twins;
}

void note_reference(Twins& twins, std::string_view reference) {
    const Measure measure = measure_of_reference(reference);
    if (measure != Measure::unknown && measure != twins.measure) {
        twins.measures_differ = twins.measure != Measure::unknown;
        twins.measure = measure;
    }
}

/// Equal for twins whose values are one quantity. A number without a unit is in `assumed`.
std::string row_key(const Twins& twins, Measure assumed) {
    if (const std::optional<Quantity> quantity = parse_quantity(twins.value)) {
        const Measure measure = quantity->measure != Measure::unknown ? quantity->measure : assumed;
        return twins.other_key + static_cast<char>(measure) + quantity->magnitude + ' ' +
               quantity->ratings;
    }
    return twins.other_key + '"' + std::string(twins.value);
}

/// A member of Part that may be left out of the criteria.
struct Trait {
    std::string Part::*member;
    bool (*same)(std::string_view, std::string_view);
    std::string_view plural;
    std::string_view field;
};

constexpr Trait value_trait{&Part::value, same_value, "values", value_field};
constexpr Trait footprint_trait{&Part::footprint,
                                [](std::string_view a, std::string_view b) { return a == b; },
                                "footprints", footprint_field};

void warn_of_mixed(const Trait& trait, const Board& board, std::span<const BomRow> rows,
                   Context& context) {
    std::string example;
    std::size_t count = 0;
    for (const BomRow& row : rows) {
        const Part& first = board.parts[row.front()];
        const auto other = std::ranges::find_if(row, [&](PartId id) {
            context.charge_geometry((first.*trait.member).size());
            return !trait.same(first.*trait.member, board.parts[id].*trait.member);
        });
        if (other != row.end() && count++ == 0) {
            example = fmt::format("{} is '{}' and {} is '{}'", first.reference, first.*trait.member,
                                  board.parts[*other].reference, board.parts[*other].*trait.member);
        }
    }
    if (count != 0) {
        context.warn_as("mixed-row",
                        fmt::format("{} BOM row(s) hold different {}: {}; {} in both "
                                    "--show-fields and --group-fields lists them apart",
                                    count, trait.plural, example, trait.field));
    }
}

} // namespace

std::vector<BomRow> group(const Board& board, std::span<const PartId> listed,
                          const Criteria& criteria, const FieldLookup& fields, Context& context) {
    std::vector<Twins> all_twins;
    std::vector<std::size_t> twins_of_part;
    std::unordered_map<std::string, std::size_t> twins_by_key;
    for (const PartId id : listed) {
        Twins twins = twins_like(board.parts[id], criteria, fields);
        const auto [entry, is_new] = twins_by_key.try_emplace(
            twins.other_key + '"' + std::string(twins.value), all_twins.size());
        if (is_new) {
            all_twins.push_back(std::move(twins));
        }
        note_reference(all_twins[entry->second], board.parts[id].reference);
        twins_of_part.push_back(entry->second);
    }

    std::vector<BomRow> rows;
    std::unordered_map<std::string, std::size_t> row_by_key;
    for (std::size_t i = 0; i < listed.size(); ++i) {
        Twins& twins = all_twins[twins_of_part[i]];
        // "1u" on C1 is not "1u" on L1.
        if (!twins.row || twins.measures_differ) {
            const Measure assumed = twins.measures_differ
                                        ? measure_of_reference(board.parts[listed[i]].reference)
                                        : twins.measure;
            twins.row = row_by_key.try_emplace(row_key(twins, assumed), rows.size()).first->second;
            rows.resize(row_by_key.size());
        }
        rows[*twins.row].push_back(listed[i]);
    }
    if (!criteria.value) {
        warn_of_mixed(value_trait, board, rows, context);
    }
    if (!criteria.footprint) {
        warn_of_mixed(footprint_trait, board, rows, context);
    }
    return rows;
}

} // namespace pcbx::bom
