#include <pcbx/support/details.h>

#include <pcbx/support/building.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <iterator>

namespace pcbx {
namespace {

// Plugins link their own copy of this file, so what is spelled here is part of interface 1. A
// part's entry holds its height, then each pad's number and function.
constexpr std::string_view part_details_prefix = "pcbx.part.";
constexpr std::string_view plot_origin_extra = "pcbx.plots-from-drill-origin";
constexpr std::string_view placed_by_pads_extra = "pcbx.placed-by-pads";
constexpr std::string_view placed_as_stated_extra = "pcbx.placed-as-stated";
constexpr std::string_view exported_from_extra = "pcbx.exported-from";
constexpr char details_separator = '\x1F';

bool holds_board_detail(const Field& extra) {
    return extra.name == plot_origin_extra || extra.name == placed_by_pads_extra ||
           extra.name == placed_as_stated_extra || extra.name == exported_from_extra;
}

void append_detail(std::string& text, std::string_view detail) {
    text += details_separator;
    std::ranges::remove_copy(detail, std::back_inserter(text), details_separator);
}

std::string part_details_name(const Part& part) {
    std::string name(part_details_prefix);
    name += part.id.empty() ? part.reference : part.id;
    append_detail(name, part.footprint);
    return name;
}

PartDetails parse_part_details(std::string_view text) {
    const std::vector<std::string_view> pieces = split(text, details_separator);
    PartDetails details{.height = parse_number(pieces.front())};
    for (std::size_t i = 1; i + 1 < pieces.size(); i += 2) {
        details.pad_functions.push_back({std::string(pieces[i]), std::string(pieces[i + 1])});
    }
    return details;
}

} // namespace

std::string_view PartDetails::function_of(const Pad& pad) const {
    const std::string* function = find_field(pad_functions, pad.number);
    return function != nullptr ? std::string_view(*function) : std::string_view();
}

void add_part_details(Board& board, const Part& part, const PartDetails& details) {
    if (details == PartDetails{}) {
        return;
    }
    std::string text = details.height ? number_text(*details.height) : "";
    // One order, whichever the pads came in. The first function of a number counts.
    std::map<std::string_view, std::string_view> functions;
    for (const Field& pad : details.pad_functions) {
        functions.emplace(pad.name, pad.value);
    }
    for (const auto& [number, function] : functions) {
        append_detail(text, number);
        append_detail(text, function);
    }
    board.extras.push_back({part_details_name(part), std::move(text)});
}

PartDetailsIndex::PartDetailsIndex(const Board& board) {
    for (const Field& extra : board.extras) {
        if (extra.name.starts_with(part_details_prefix)) {
            const PartDetails details = parse_part_details(extra.value);
            const auto [entry, is_new] = details_.try_emplace(extra.name, details);
            if (!is_new && entry->second != details) {
                entry->second = {};
            }
        }
    }
}

const PartDetails& PartDetailsIndex::of(const Part& part) const {
    const auto entry = details_.find(part_details_name(part));
    return entry != details_.end() ? entry->second : none_;
}

void set_board_details(Board& board, const BoardDetails& details) {
    std::erase_if(board.extras, holds_board_detail);
    if (details.plots_from_drill_origin) {
        set_field(board.extras, plot_origin_extra,
                  *details.plots_from_drill_origin ? "true" : "false");
    }
    if (details.placed_by_pads) {
        set_field(board.extras, placed_by_pads_extra, "true");
    }
    if (details.placed_as_stated) {
        set_field(board.extras, placed_as_stated_extra, "true");
    }
    if (!details.exported_from.empty()) {
        set_field(board.extras, exported_from_extra, details.exported_from);
    }
}

BoardDetails board_details(const Board& board) {
    const auto flag = [&](std::string_view name) {
        const std::string* text = find_field(board.extras, name);
        return text != nullptr ? parse_boolean(*text) : std::nullopt;
    };
    const std::string* const tool = find_field(board.extras, exported_from_extra);
    return {flag(plot_origin_extra), flag(placed_by_pads_extra).value_or(false),
            flag(placed_as_stated_extra).value_or(false), tool != nullptr ? *tool : ""};
}

bool holds_details(const Field& extra) {
    return extra.name.starts_with(part_details_prefix) || holds_board_detail(extra);
}

} // namespace pcbx
