#include "merge.h"

#include "quantity/quantity.h"

#include <pcbx/support/part_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::fields {
namespace {

/// Occurrences of one kind of mismatch, for a single warning.
class Findings {
public:
    void add(std::string finding) {
        if (count_++ < shown) {
            examples_.push_back(std::move(finding));
        }
    }
    void report(std::string_view what, const Place& origin, Context& context) const {
        if (count_ != 0) {
            context.warn_as("stale-side-file",
                            fmt::format("{} {}: {}{}", count_, what, joined(examples_, ", "),
                                        count_ > shown ? ", ..." : ""),
                            origin);
        }
    }

private:
    static constexpr std::size_t shown = 5;
    std::vector<std::string> examples_;
    std::size_t count_ = 0;
};

/// A table that was made for an assembler rightly lacks the others, such as logos.
bool belongs_in_any_bom(const Part& part) {
    return part.in_bom && part.in_placement && part.fitted &&
           (!part.pads.empty() || part.drawings.empty()) &&
           !is_placeholder_reference(part.reference) && !is_unfitted_by_text(part);
}

class Merger {
public:
    Merger(Board& board, Context& context)
        : board_(&board), context_(&context), states_(board.parts.size()) {
        for (const Part& part : board.parts) {
            for (const Field& field : part.fields) {
                spellings_.try_emplace(lower_case(field.name), field.name);
            }
        }
        for (const Variant& variant : board.variants) {
            if (variant.name != board.metadata.variant) {
                continue;
            }
            for (const PartChange& change : variant.changes) {
                states_.at(change.part).change = change;
            }
        }
    }

    void merge(const Record& record, PartId id) {
        Part& part = board_->parts[id];
        State& state = states_[id];
        state.mentioned = true;
        part.fitted = state.change.fitted.value_or(part.fitted && record.fitted);
        part.in_bom = state.change.in_bom.value_or(part.in_bom && record.in_bom);
        if (!record.value.empty() && trimmed(record.value) != "~" && !state.change.value) {
            merge_value(record, part);
        }
        context_->charge_geometry(sizeof(Record) + record.value.size() + part.value.size());
        for (const Field& field : record.fields) {
            context_->charge_geometry(sizeof(Field) + field.name.size() + field.value.size());
            merge(field, part.reference, state);
        }
    }

    void finish(const Place& origin) {
        Findings unmentioned;
        for (std::size_t id = 0; id < states_.size(); ++id) {
            Part& part = board_->parts[id];
            store_fields(states_[id], part);
            if (!states_[id].mentioned && belongs_in_any_bom(part)) {
                unmentioned.add(part.reference);
            }
        }
        unmentioned.report("part(s) of the board are not in this file", origin, *context_);
        other_values_.report("value(s) disagree with the board's, which are kept", origin,
                             *context_);
        repeats_.report("field(s) are given twice, and the first is kept", origin, *context_);
    }

private:
    struct State {
        bool mentioned = false;
        PartChange change;
        std::map<std::string, Field> fields; ///< New ones, by their name in lower case.
    };

    void merge_value(const Record& record, Part& part) {
        if (trimmed(part.value).empty() || part.value == "~") {
            part.value = record.value;
        } else if (record.value_may_be_remark ? contradicts(record.value, part.value)
                                              : !same_value(record.value, part.value)) {
            other_values_.add(fmt::format("{} is '{}' here and '{}' on the board", part.reference,
                                          record.value, part.value));
        }
    }

    void merge(const Field& field, const std::string& reference, State& state) {
        const std::string key = lower_case(field.name);
        if (key == "reference" || key == "value" || key == "footprint") {
            return;
        }
        // A column headed "mpn" continues the board's "MPN".
        const std::string& name = spellings_.try_emplace(key, field.name).first->second;
        const auto [entry, is_new] = state.fields.try_emplace(key, Field{name, field.value});
        if (!is_new && entry->second.value != field.value) {
            repeats_.add(name + " of " + reference);
        }
    }

    static void store_fields(State& state, Part& part) {
        for (const Field& field : state.change.fields) {
            state.fields.erase(lower_case(field.name));
        }
        for (Field& field : part.fields) {
            if (auto entry = state.fields.extract(lower_case(field.name))) {
                field.value = std::move(entry.mapped().value);
            }
        }
        for (auto& [key, field] : state.fields) {
            part.fields.push_back(std::move(field));
        }
    }

    Board* board_;
    Context* context_;
    std::vector<State> states_;
    std::map<std::string, std::string> spellings_;
    Findings other_values_;
    Findings repeats_;
};

} // namespace

void merge(std::span<const Record> records, const Place& origin, const PartIndex& index,
           Board& board, Context& context) {
    Merger merger(board, context);
    Findings strangers;
    for (const Record& record : records) {
        for (const std::string& reference : record.references) {
            const std::span<const PartId> parts = index.find(reference, record.id);
            if (parts.empty() && record.in_bom) {
                strangers.add(reference);
            }
            // A variant's alternate has the reference of the part that it replaces.
            const auto is_fitted = [&](PartId id) { return board.parts[id].fitted; };
            const bool any_fitted = parts.size() > 1 && std::ranges::any_of(parts, is_fitted);
            for (const PartId id : parts) {
                if (is_fitted(id) || !any_fitted) {
                    merger.merge(record, id);
                }
            }
        }
    }
    strangers.report("part(s) of this file are not on the board", origin, context);
    merger.finish(origin);
}

} // namespace pcbx::fields
