#include "part_facts.h"

#include "json_lists.h"
#include "text_table.h"

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/part_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace pcbx::html {
namespace {

// In the order of its enumeration.
constexpr std::array mounting_names{"", "smd", "tht"};

class PartWriter {
public:
    PartWriter(JsonWriter& json, const Board& board, const FieldChoice& choice)
        : json_(&json), choice_(&choice), details_(board),
          has_ordinary_parts_(std::ranges::any_of(board.parts, [](const Part& part) {
              return !is_placeholder_reference(part.reference) && has_solder_pads(part);
          })) {}

    void part(const Part& part, bool is_skipped) {
        const Mounting mounting =
            part.mounting == Mounting::unspecified ? mounting_from_pads(part) : part.mounting;
        const PartDetails& details = details_.of(part);
        const bool fitted = part.fitted && !is_unfitted_by_text(part);
        json_->begin_object();
        json_->key("reference").string(part.reference);
        json_->key("value").string(part.value);
        json_->key("footprint").string(part.footprint);
        json_->key("id").string(part.id);
        json_->key("side").string(part.side == Side::back ? "B" : "F");
        json_->key("mounting").string(mounting_names.at(static_cast<std::size_t>(mounting)));
        json_->key("fitted").boolean(fitted);
        json_->key("apart").string(apart(part, fitted, is_skipped));
        json_->key("height").number(details.height.value_or(0));
        json_->key("fields").begin_array();
        for (const Field& field : part.fields) {
            if (!trimmed(field.value).empty() && field.value != "~" && carries(field.name)) {
                pair(field_names_.index_of(field.name), field.value);
            }
        }
        json_->end_array();
        json_->key("functions").begin_array();
        for (const Field& pad : details.pad_functions) {
            pair(texts_.index_of(pad.name), pad.value);
        }
        json_->end_array();
        json_->end_object();
    }

    /// What the parts refer to.
    void tables() {
        write_list(json_->key("fields"), field_names_.texts(), [&](std::string_view name) {
            json_->begin_object();
            json_->key("name").string(name);
            json_->key("isPartNumber").boolean(names_part_number(name));
            json_->end_object();
        });
        write_strings(json_->key("texts"), texts_.texts());
    }

private:
    [[nodiscard]] std::string_view apart(const Part& part, bool fitted, bool is_skipped) const {
        // With --keep-dnp, a part that the board marks as not fitted stays in its row.
        if (!fitted && (is_skipped || part.fitted)) {
            return "unfitted";
        }
        // A board made from a placement file alone has no pads at all, and some have no references.
        if (is_skipped || !has_ordinary_parts_) {
            return "";
        }
        if (!has_solder_pads(part)) {
            return "padless";
        }
        return is_placeholder_reference(part.reference) ? "unnamed" : "";
    }

    bool carries(std::string_view name) {
        const auto [entry, is_new] = carried_.try_emplace(name);
        if (is_new) {
            entry->second = choice_->carries(name);
        }
        return entry->second;
    }

    void pair(std::size_t key, std::string_view text) {
        json_->number(static_cast<double>(key));
        json_->number(static_cast<double>(texts_.index_of(text)));
    }

    JsonWriter* json_;
    const FieldChoice* choice_;
    PartDetailsIndex details_;
    bool has_ordinary_parts_;
    std::unordered_map<std::string_view, bool> carried_;
    TextTable field_names_;
    TextTable texts_;
};

/// The fields of one name, however it is spelled, that hold part numbers.
struct PartNumbers {
    std::set<std::string_view> names;
    std::map<std::string, std::size_t> kind_of_number;
    std::map<PartId, std::size_t> kind_of_part; ///< From 1.
    bool is_mixed = false;
};

std::map<std::string, PartNumbers> part_numbers_of(const Board& board, const Bom& bom) {
    std::map<std::string, PartNumbers> all;
    std::unordered_map<std::string_view, PartNumbers*> by_name;
    for (const BomRow& row : bom.both) {
        std::map<const PartNumbers*, std::size_t> first_kinds;
        for (const PartId id : row) {
            for (const Field& field : board.parts[id].fields) {
                const auto [entry, is_new] = by_name.try_emplace(field.name);
                if (is_new && names_part_number(field.name)) {
                    entry->second = &all[bare_name(field.name)];
                    entry->second->names.insert(field.name);
                }
                if (entry->second == nullptr || is_blank(trimmed(field.value))) {
                    continue;
                }
                PartNumbers& numbers = *entry->second;
                auto& kinds = numbers.kind_of_number;
                const std::size_t kind =
                    kinds.try_emplace(lower_case(trimmed(field.value)), kinds.size() + 1)
                        .first->second;
                if (numbers.kind_of_part.try_emplace(id, kind).second &&
                    first_kinds.try_emplace(&numbers, kind).first->second != kind) {
                    numbers.is_mixed = true;
                }
            }
        }
    }
    return all;
}

void write_mixed_numbers(JsonWriter& json, const Board& board, const Bom& bom) {
    json.begin_array();
    for (const auto& [name, numbers] : part_numbers_of(board, bom)) {
        if (numbers.is_mixed) {
            json.begin_object();
            write_strings(json.key("names"), numbers.names);
            json.key("kinds").begin_object();
            for (const auto& [id, kind] : numbers.kind_of_part) {
                json.key(std::to_string(id)).number(static_cast<double>(kind));
            }
            json.end_object();
            json.end_object();
        }
    }
    json.end_array();
}

} // namespace

bool has_solder_pads(const Part& part) {
    return std::ranges::any_of(part.pads, [](const Pad& pad) {
        const auto shows_copper = [&](const Land& land) {
            return !pad.hole || pad.hole->plated || land.size.width > pad.hole->size.width;
        };
        return std::ranges::any_of(pad.lands, shows_copper);
    });
}

void write_parts(JsonWriter& json, const Board& board, const Bom& bom, const FieldChoice& choice) {
    std::vector<bool> skipped(board.parts.size());
    for (const PartId id : bom.skipped) {
        skipped.at(id) = true;
    }
    PartWriter writer(json, board, choice);
    json.key("parts").begin_array();
    for (PartId id = 0; id < board.parts.size(); ++id) {
        writer.part(board.parts[id], skipped[id]);
    }
    json.end_array();
    writer.tables();
    write_mixed_numbers(json.key("mixedNumbers"), board, bom);
}

} // namespace pcbx::html
