#include "summary.h"

#include "console.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace pcbx::cli {
namespace {

std::string size_text(const Board& board) {
    const Box cut = cut_bounds(board);
    const Box box = cut.empty() || outline_misses_the_parts(board) ? board_bounds(board) : cut;
    const auto length = [](double value) { return number_text(std::round(value * 1000) / 1000); };
    return length(box.max.x - box.min.x) + " x " + length(box.max.y - box.min.y) + " " +
           std::string(name_of(board.unit));
}

std::string layers_text(const Board& board) {
    return std::to_string(std::ranges::count(board.layers, LayerRole::copper, &Layer::role)) +
           " copper, " + std::to_string(board.layers.size()) + " in all";
}

std::string parts_text(const Board& board) {
    const auto back = std::ranges::count(board.parts, Side::back, &Part::side);
    const auto unfitted = std::ranges::count(board.parts, false, &Part::fitted);
    return std::to_string(board.parts.size()) + " (" +
           std::to_string(std::ssize(board.parts) - back) + " front, " + std::to_string(back) +
           " back" + (unfitted == 0 ? "" : ", " + std::to_string(unfitted) + " not fitted") + ")";
}

std::string list_text(const std::vector<std::string>& names) {
    return names.empty() ? "none" : joined(names, ", ");
}

} // namespace

std::string summary_of(const Board& board, const std::string& file) {
    std::vector<std::string> variants;
    variants.reserve(board.variants.size());
    for (const Variant& variant : board.variants) {
        variants.push_back(variant.name);
    }
    std::set<std::string> fields;
    for (const Part& part : board.parts) {
        for (const Field& field : part.fields) {
            fields.insert(field.name);
        }
    }
    std::string text;
    const auto line = [&](const char* label, const std::string& value) {
        text += value.empty() ? "" : label + printable(value) + "\n";
    };
    line("File:     ", file);
    line("Format:   ", board.metadata.format);
    line("Title:    ", board.metadata.title);
    line("Revision: ", board.metadata.revision);
    line("Size:     ", size_text(board));
    line("Layers:   ", layers_text(board));
    line("Parts:    ", parts_text(board));
    line("Nets:     ", std::to_string(board.nets.size() - 1));
    line("Variants: ", list_text(variants));
    line("Fields:   ", list_text({fields.begin(), fields.end()}));
    return text;
}

} // namespace pcbx::cli
