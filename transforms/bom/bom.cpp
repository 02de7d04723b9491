// The bom transform. Its options and the order of its rows are InteractiveHtmlBom's.
#include "field_lookup.h"
#include "grouping.h"
#include "part_numbers.h"
#include "selection.h"

#include <pcbx/entry.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::bom {
namespace {

constexpr std::array bom_options{
    Option{.name = "show-fields",
           .type = OptionType::list,
           .help = "Columns of the BOM",
           .value_name = "FIELDS",
           .default_value = "Value,Footprint",
           .setting = "fields.show_fields"},
    Option{.name = "group-fields",
           .type = OptionType::list,
           .help = "Columns in which the parts of a row must agree",
           .value_name = "FIELDS",
           .default_value = "Value,Footprint",
           .setting = "fields.group_fields"},
    Option{.name = "extra-fields",
           .type = OptionType::list,
           .help = "Show and group by Value, Footprint and these fields",
           .value_name = "FIELDS"},
    Option{.name = "normalize-field-case",
           .help = "Ignore case in the names of fields",
           .negations = "no-normalize-field-case",
           .setting = "fields.normalize_field_case"},
    Option{.name = "sort-order",
           .type = OptionType::list,
           .help = "Order of the rows by reference prefix; ~ stands for all others",
           .value_name = "PREFIXES",
           .default_value = "C,R,L,D,U,Y,X,F,SW,A,~,HS,CNN,J,P,NT,MH",
           .setting = "general.component_sort_order"},
    Option{.name = "blacklist",
           .type = OptionType::list,
           .help = "Leave out these references or prefixes, such as X1,MH*",
           .value_name = "REFERENCES",
           .setting = "general.component_blacklist"},
    Option{.name = "blacklist-virtual",
           .help = "Leave out parts that the board excludes from the BOM",
           .default_value = "true",
           .negations = "no-blacklist-virtual",
           .setting = "general.blacklist_virtual"},
    Option{.name = "blacklist-empty-val",
           .help = "Leave out parts whose value is empty or ~",
           .negations = "no-blacklist-empty-val",
           .setting = "general.blacklist_empty_val"},
    Option{.name = "keep-dnp",
           .help = "List parts that the board marks as not fitted",
           .negations = "no-keep-dnp"},
    Option{.name = "dnp-field",
           .type = OptionType::text,
           .help = "Leave out parts that have any text in this field",
           .value_name = "FIELD",
           .setting = "fields.dnp_field"},
    Option{.name = "variant-field",
           .type = OptionType::text,
           .help = "Field that names the variant a part belongs to",
           .value_name = "FIELD",
           .setting = "fields.board_variant_field"},
    Option{.name = "variants-whitelist",
           .type = OptionType::list,
           .help = "List only parts of these variants; <empty> stands for none",
           .value_name = "NAMES",
           .setting = "fields.board_variant_whitelist"},
    Option{.name = "variants-blacklist",
           .type = OptionType::list,
           .help = "Leave out parts of these variants",
           .value_name = "NAMES",
           .setting = "fields.board_variant_blacklist"},
};

constexpr Description description{
    .name = "bom",
    .summary = "Groups the parts into a bill of materials",
    .options = bom_options,
    .provides = Content::bom,
};

std::vector<std::string> columns_of(const Options& options) {
    if (!options.given("extra-fields")) {
        return options.list("show-fields");
    }
    std::vector<std::string> columns = options.list("extra-fields");
    columns.insert(columns.begin(), {std::string(value_field), std::string(footprint_field)});
    return columns;
}

/// Only what is shown groups.
Criteria criteria_of(const std::vector<std::string>& columns, const FieldLookup& fields,
                     Context& context) {
    const Options& options = context.options();
    Criteria criteria;
    for (const std::string& name :
         options.given("extra-fields") ? columns : options.list("group-fields")) {
        if (std::ranges::none_of(columns, [&](auto& shown) { return fields.same(shown, name); })) {
            if (options.given("group-fields")) {
                context.warn_as("unused-option",
                                fmt::format("'{}' does not group the BOM, as it is not among "
                                            "--show-fields{}",
                                            name, suggestion(name, columns)));
            }
        } else if (fields.same(name, value_field)) {
            criteria.value = true;
        } else if (fields.same(name, footprint_field)) {
            criteria.footprint = true;
        } else {
            criteria.fields.push_back(name);
        }
    }
    return criteria;
}

std::vector<std::string> fields_named_in(const Options& options) {
    std::vector<std::string> names = columns_of(options);
    names.push_back(options.text("dnp-field"));
    names.push_back(options.text("variant-field"));
    return names;
}

void warn_of_idle_lists(Context& context) {
    const Options& options = context.options();
    for (const std::string_view list : {"variants-whitelist", "variants-blacklist"}) {
        if (!options.list(list).empty() && options.text("variant-field").empty()) {
            context.warn_as("unused-option",
                            fmt::format("--{} has no effect without --variant-field", list));
        }
    }
}

/// A prefix is a standing rule, which a board need not have a use for.
void warn_of_unknown_references(const Board& board, Context& context) {
    std::vector<std::string> unknown = context.options().list("blacklist");
    std::erase_if(unknown, [](const std::string& entry) { return entry.ends_with('*'); });
    if (unknown.empty()) {
        return;
    }
    std::set<std::string_view> references;
    for (const Part& part : board.parts) {
        references.insert(part.reference);
    }
    std::erase_if(unknown, [&](const std::string& entry) { return references.contains(entry); });
    if (!unknown.empty()) {
        context.warn_as("unknown-reference",
                        fmt::format("the blacklist has {} reference(s) that no part has: {}",
                                    unknown.size(), joined(unknown, ", ")));
    }
}

void warn_of_unknown_variants(const Board& board, const FieldLookup& fields, Context& context) {
    const std::string field = context.options().text("variant-field");
    std::vector<std::string> unknown = context.options().list("variants-whitelist");
    if (field.empty() || unknown.empty()) {
        return;
    }
    std::set<std::string_view> known{"<empty>"};
    for (const Part& part : board.parts) {
        known.insert(fields.text(part, field));
    }
    std::erase_if(unknown, [&](const std::string& name) { return known.contains(name); });
    if (!unknown.empty()) {
        context.warn_as("unknown-variant",
                        fmt::format("--variants-whitelist names what no part has in '{}': {}",
                                    field, joined(unknown, ", ")));
    }
}

/// Gives all parts of a row the first one's spelling of their value.
void unify_values(Bom& bom, const FieldLookup& fields, Context& context) {
    for (std::size_t column = 0; column < bom.columns.size(); ++column) {
        if (!fields.same(bom.columns[column], value_field)) {
            continue;
        }
        for (const BomRow& row : bom.both) {
            context.charge_geometry(row.size() * bom.cells[row.front()][column].size());
            for (const PartId id : row) {
                bom.cells[id][column] = bom.cells[row.front()][column];
            }
        }
    }
}

/// By the first reference's prefix, then the larger first, then by that reference.
std::vector<BomRow> in_order(std::vector<BomRow> rows, const Board& board,
                             const std::vector<std::string>& prefixes) {
    struct Ranked {
        std::ptrdiff_t rank;
        std::string_view reference;
        BomRow row;
    };
    const auto others = std::ranges::find(prefixes, "~");
    std::vector<Ranked> ranked;
    ranked.reserve(rows.size());
    for (BomRow& row : rows) {
        const std::string_view reference = board.parts[row.front()].reference;
        const auto found = std::ranges::find(prefixes, prefix_of(reference));
        ranked.push_back({(found == prefixes.end() ? others : found) - prefixes.begin(), reference,
                          std::move(row)});
    }
    std::ranges::stable_sort(ranked, [](const Ranked& a, const Ranked& b) {
        if (a.rank != b.rank) {
            return a.rank < b.rank;
        }
        return a.row.size() != b.row.size() ? a.row.size() > b.row.size()
                                            : natural_less(a.reference, b.reference);
    });
    std::ranges::transform(ranked, rows.begin(),
                           [](Ranked& entry) { return std::move(entry.row); });
    return rows;
}

std::vector<BomRow> on_side(const std::vector<BomRow>& rows, const Board& board, Side side) {
    std::vector<BomRow> kept;
    for (const BomRow& row : rows) {
        BomRow parts;
        std::ranges::copy_if(row, std::back_inserter(parts),
                             [&](PartId id) { return board.parts[id].side == side; });
        if (!parts.empty()) {
            kept.push_back(std::move(parts));
        }
    }
    return kept;
}

class BomTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::none; }

    void apply(Board& board, Context& context) const override {
        const Options& options = context.options();
        Bom bom{.columns = columns_of(options)};
        context.charge_geometry(board.parts.size() * bom.columns.size() * sizeof(std::string));
        const FieldLookup fields(board, fields_named_in(options), context);
        warn_of_idle_lists(context);
        warn_of_unknown_references(board, context);
        warn_of_unknown_variants(board, fields, context);

        const Selection selection(options, fields);
        std::vector<PartId> listed;
        bom.cells.resize(board.parts.size());
        for (PartId id = 0; id < board.parts.size(); ++id) {
            // A fiducial is placed although the BOM skips it, so the BOM cannot say this.
            if (Part& part = board.parts[id];
                !part.in_bom && selection.is_blacklisted(part.reference)) {
                part.in_placement = false;
            }
            (selection.skips(board.parts[id]) ? bom.skipped : listed).push_back(id);
            bom.cells[id].reserve(bom.columns.size());
            for (const std::string& column : bom.columns) {
                bom.cells[id].emplace_back(fields.text(board.parts[id], column));
            }
        }

        const Criteria criteria = criteria_of(bom.columns, fields, context);
        bom.both = group(board, listed, criteria, fields, context);
        if (criteria.value) {
            unify_values(bom, fields, context);
        }
        for (BomRow& row : bom.both) {
            std::ranges::stable_sort(row, [&](PartId a, PartId b) {
                return natural_less(board.parts[a].reference, board.parts[b].reference);
            });
        }
        const std::vector<std::string> prefixes = options.list("sort-order");
        bom.both = in_order(std::move(bom.both), board, prefixes);
        bom.front = in_order(on_side(bom.both, board, Side::front), board, prefixes);
        bom.back = in_order(on_side(bom.both, board, Side::back), board, prefixes);
        // An order parts such rows itself.
        if (context.needed() == Content::everything ||
            !includes(context.needed(), Content::order)) {
            warn_of_mixed_part_numbers(board, bom.both, context);
        }
        for (const PartId id : bom.skipped) {
            Part& part = board.parts[id];
            part.fitted = part.fitted && !selection.is_marked_unfitted(part);
        }
        board.bom = std::move(bom);
    }
};

} // namespace
} // namespace pcbx::bom

PCBX_PLUGIN(pcbx::bom::BomTransform, pcbx::bom::description)
