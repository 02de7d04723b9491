#include "checks.h"
#include "identity.h"
#include "options.h"
#include "order.h"
#include "position.h"
#include "quantity/quantity.h"

#include <pcbx/support/details.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/part_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace pcbx::order {
namespace {

bool has_copper(const Part& part) {
    return std::ranges::any_of(part.pads, [](const Pad& pad) { return !pad.lands.empty(); });
}

/// Footprints that are only copper or a hole. With a part number, something is fitted there.
bool is_board_feature(const Part& part) {
    constexpr auto names =
        std::to_array<std::string_view>({"fiducial", "mountinghole", "solderjumper", "smtjumper"});
    const std::string footprint = bare_name(part.footprint);
    // Later in a name, as in a connector's "..._MountingHolesOffset", it tells of a detail.
    const auto is_mentioned = [&](std::string_view name) {
        return footprint.starts_with(name) ||
               (part.pads.size() == 1 && footprint.find(name) != std::string::npos);
    };
    return (std::ranges::any_of(names, is_mentioned) ||
            upper_case(prefix_of(part.reference)) == "FID") &&
           all_part_numbers(part).empty() && !parse_quantity(part.value);
}

/// Decides which parts of the BOM can be assembled, and remembers why the others cannot.
class Sieve {
public:
    Sieve(const Board& board, const Preset& preset, const Options& options)
        : preset_(&preset),
          // A program's default for its page, as pcb-ibom has one, must not buy parts.
          keep_unfitted_(options.given(keep_dnp_option.name) && options.flag(keep_dnp_option.name)),
          smd_only_(options.flag(smd_only_option.name)),
          knows_pads_(std::ranges::any_of(board.parts, has_copper)),
          placed_as_stated_(board_details(board).placed_as_stated) {}

    bool passes(const Part& part) {
        if (smd_only_ && part.mounting != Mounting::surface) {
            return false;
        }
        std::vector<std::string>* const reason = reason_against(part);
        if (reason != nullptr) {
            reason->push_back(label_of(part));
        } else {
            ordered_.insert(part.reference);
        }
        return reason == nullptr;
    }

    void note_skipped(const Part& part) {
        if (!part.fitted && part.in_bom) {
            unfitted_.push_back(label_of(part));
        } else if (part.fitted && !part.in_bom && part.in_placement && has_copper(part) &&
                   !is_placeholder_reference(part.reference)) {
            not_in_bom_.push_back(label_of(part));
        }
    }

    void report(Context& context) const {
        std::vector<std::string> reasons;
        const auto add = [&](std::string_view reason, std::vector<std::string> parts) {
            // A variant's alternate has the reference of the part that it replaces.
            std::erase_if(parts, [&](const std::string& name) { return ordered_.contains(name); });
            if (!parts.empty()) {
                reasons.push_back(fmt::format("{} ({})", reason, some_of(parts)));
            }
        };
        add("marked as not fitted", unfitted_);
        add("without pads", without_pads_);
        add("fiducials, holes and solder jumpers", features_);
        add("without a designator", placeholders_);
        add("excluded from placement", not_placed_);
        add("excluded from the BOM", not_in_bom_);
        if (!reasons.empty()) {
            context.note_as("not-ordered", "left out of the order: " + joined(reasons, "; "));
        }
        if (!unannotated_.empty()) {
            context.warn_as("unannotated-part",
                            fmt::format("{} part(s) have a catalogue number but no designator, and "
                                        "are left out of the order: {}",
                                        unannotated_.size(), some_of(unannotated_)));
        }
    }

private:
    static std::string label_of(const Part& part) {
        if (!is_placeholder_reference(part.reference)) {
            return part.reference;
        }
        const std::string& kind = part.footprint.empty() ? part.value : part.footprint;
        const std::string label(trimmed(part.reference + ' ' + kind));
        return label.empty() ? "a nameless part" : label;
    }

    std::vector<std::string>* reason_against(const Part& part) {
        if (!keep_unfitted_ && (!part.fitted || is_unfitted_by_text(part))) {
            return &unfitted_;
        }
        // A guess may have missed the pads of a part that is placed and bought.
        const bool is_vouched_for =
            placed_as_stated_ && part.in_placement && !catalogue_number(part, *preset_).empty();
        if (knows_pads_ && !has_copper(part) && !is_vouched_for) {
            return &without_pads_;
        }
        if (!part.in_placement) {
            return &not_placed_;
        }
        if (is_placeholder_reference(part.reference)) {
            return catalogue_number(part, *preset_).empty() ? &placeholders_ : &unannotated_;
        }
        if (bare_name(field_text(part, {"bom"})).starts_with("exclude")) { // As in Eagle's BOM-EX.
            return &not_in_bom_;
        }
        return is_board_feature(part) && catalogue_number(part, *preset_).empty() ? &features_
                                                                                  : nullptr;
    }

    const Preset* preset_;
    bool keep_unfitted_;
    bool smd_only_;
    bool knows_pads_; ///< A file may list parts alone, and then a lack of pads says nothing.
    bool placed_as_stated_;
    std::vector<std::string> unfitted_;
    std::vector<std::string> without_pads_;
    std::vector<std::string> features_;
    std::vector<std::string> placeholders_;
    std::vector<std::string> not_placed_;
    std::vector<std::string> not_in_bom_;
    std::unordered_set<std::string> ordered_;
    std::vector<std::string> unannotated_;
};

/// Upper case and unique. A reference that repeats gets _2, _3 and so on, in the board's order.
void give_designators(Order& order, const Board& board, const Preset& preset, Context& context) {
    std::vector<Item*> items(order.size());
    std::ranges::transform(order, items.begin(), [](Item& item) { return &item; });
    std::ranges::sort(items, {}, &Item::part);
    std::unordered_set<std::string> taken;
    std::vector<Item*> repeats;
    for (Item* item : items) {
        item->designator = upper_case(trimmed(board.parts[item->part].reference));
        // These would part one designator into two.
        std::ranges::replace_if(
            item->designator,
            [](char c) { return c == ',' || static_cast<unsigned char>(c) <= ' '; }, '_');
        if (!taken.insert(item->designator).second) {
            repeats.push_back(item);
        }
    }
    std::unordered_map<std::string, std::size_t> last_copy;
    for (Item* item : repeats) {
        const std::string stem = item->designator;
        std::size_t& copy = last_copy.try_emplace(stem, 1).first->second;
        do {
            item->designator = stem + '_' + std::to_string(++copy);
        } while (!taken.insert(item->designator).second);
    }
    if (!repeats.empty()) {
        context.warn_as("repeated-designator",
                        fmt::format("{} reference(s) repeat, and are numbered for {}, as in {}",
                                    repeats.size(), preset.name, repeats.front()->designator));
    }
}

/// One line orders one article, so a row of the BOM is parted by number, footprint and value.
void add_lines(Order& order, const BomRow& row, const Board& board, const Preset& preset) {
    const Bom& bom = bom_of(board);
    // The BOM's own column has one spelling for equal values.
    const auto column =
        static_cast<std::size_t>(std::ranges::find(bom.columns, "Value") - bom.columns.begin());
    std::map<std::array<std::string, 4>, Order> articles;
    for (const PartId id : row) {
        const Part& part = board.parts[id];
        Item item{.part = id,
                  .value = name_of_article(part, column < bom.columns.size() ? bom.cells[id][column]
                                                                             : part.value),
                  .catalogue = catalogue_number(part, preset)};
        articles[{upper_case(item.catalogue), part.footprint, item.value,
                  item.catalogue.empty() ? all_part_numbers(part) : ""}]
            .push_back(item);
    }
    for (auto& [article, items] : articles) {
        const std::size_t line = order.empty() ? 0 : order.back().line + 1;
        for (Item& item : items) {
            item.line = line;
            order.push_back(std::move(item));
        }
    }
}

} // namespace

const Bom& bom_of(const Board& board) {
    if (!board.bom) {
        throw Error("no transform made a BOM; is the bom plugin installed?");
    }
    return *board.bom;
}

Order decide_order(const Board& board, const Preset& preset, Context& context) {
    const Bom& bom = bom_of(board);
    Sieve sieve(board, preset, context.options());
    for (const PartId id : bom.skipped) {
        sieve.note_skipped(board.parts[id]);
    }
    Order order;
    for (const BomRow& row : bom.both) {
        BomRow kept;
        std::ranges::copy_if(row, std::back_inserter(kept),
                             [&](PartId id) { return sieve.passes(board.parts[id]); });
        add_lines(order, kept, board, preset);
    }
    Placer placer(board, preset, context);
    for (Item& item : order) {
        placer.place(item);
    }
    sieve.report(context);
    give_designators(order, board, preset, context);
    check_parts(order, board, context);
    return order;
}

} // namespace pcbx::order
