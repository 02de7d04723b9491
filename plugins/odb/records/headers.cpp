#include "records/headers.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <utility>

namespace pcbx::odb {
namespace {

constexpr std::size_t most_matrix_entries = 2000;

exchange::Step read_step_header(const Job& job, std::string name) {
    const std::string folder = "steps/" + name;
    const std::vector<Block> blocks = job.open(folder + "/stephdr").blocks();
    const double unit = equal_ignoring_case(blocks[0].text("UNITS"), "MM") ? 1 : inch;
    const auto point = [&](const Block& block, std::string_view x, std::string_view y) {
        return Point{block.number(x) * unit, 0 - block.number(y) * unit};
    };
    exchange::Step step{.name = std::move(name), .datum = point(blocks[0], "X_DATUM", "Y_DATUM")};
    step.has_components =
        std::ranges::any_of(job.paths_below(folder + "/layers"), [](const std::string& path) {
            return file_name_of(path).starts_with("components");
        });
    for (const Block& block : blocks) {
        if (block.kind == "STEP-REPEAT") {
            const auto is_set = [&](std::string_view key) {
                return parse_boolean(block.text(key)).value_or(false);
            };
            step.repeats.push_back({.step = std::string(block.text("NAME")),
                                    .pose = {point(block, "X", "Y"), -block.number("ANGLE"),
                                             is_set("MIRROR") || is_set("FLIP")},
                                    .pitch = point(block, "DX", "DY"),
                                    .columns = block.number("NX", 1),
                                    .rows = block.number("NY", 1),
                                    .place = block.place});
        }
    }
    return step;
}

/// From "20250206.113123".
std::string spelled_date(std::string_view stamp) {
    if (stamp.size() != 15 || stamp[8] != '.' || std::ranges::count_if(stamp, is_digit) != 14) {
        return {};
    }
    std::string date(stamp);
    date[8] = ' ';
    return date.insert(13, ":").insert(11, ":").insert(6, "-").insert(4, "-");
}

} // namespace

Headers read_headers(const Job& job) {
    Headers headers;
    std::vector<Block> matrix = job.open("matrix/matrix").blocks();
    if (matrix.size() > most_matrix_entries) {
        throw Error("the matrix has more than " + std::to_string(most_matrix_entries) +
                        " steps and layers",
                    matrix[0].place);
    }
    std::vector<std::pair<double, std::size_t>> rows;
    for (std::size_t i = 0; i < matrix.size(); ++i) {
        if (matrix[i].kind == "STEP") {
            headers.steps.push_back(read_step_header(job, lower_case(matrix[i].text("NAME"))));
        } else if (matrix[i].kind == "LAYER") {
            rows.emplace_back(matrix[i].number("ROW"), i);
        }
    }
    std::ranges::sort(rows);
    for (const auto& [row, index] : rows) {
        const Block& block = matrix[index];
        headers.layers.push_back(
            {.name = lower_case(block.text("NAME")),
             .type = upper_case(block.text("TYPE")),
             .of_board = !equal_ignoring_case(block.text("CONTEXT"), "MISC"),
             .is_coverlay = equal_ignoring_case(block.text("ADD_TYPE"), "COVERLAY"),
             .negative = equal_ignoring_case(block.text("POLARITY"), "NEGATIVE"),
             .start = lower_case(block.text("START_NAME")),
             .end = lower_case(block.text("END_NAME"))});
    }
    headers.date = spelled_date(job.open("misc/info").blocks()[0].text("CREATION_DATE"));

    const Block attributes = job.open("misc/attrlist").blocks()[0];
    for (const std::string_view name : split(attributes.text(".VARIANT_LIST"), ':')) {
        if (!trimmed(name).empty()) {
            headers.variants.emplace_back(trimmed(name));
        }
    }
    headers.current_variant = attributes.text(".CURRENT_VARIANT");
    return headers;
}

} // namespace pcbx::odb
