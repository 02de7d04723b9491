// A table that is ready for any file format, and the options of the writers of tables.
#pragma once

#include <pcbx/board.h>
#include <pcbx/options.h>

#include <string>
#include <vector>

namespace pcbx::tables {

enum class Holds : bool {
    board_text, ///< Anything at all, which has to stay text.
    own_text,   ///< Numbers and plain words, which need no quoting.
};

struct Column {
    std::string heading;
    Holds holds = Holds::board_text;
};

struct Table {
    std::vector<Column> columns;
    std::vector<std::vector<std::string>> rows;
    std::vector<std::vector<PartId>> parts; ///< Of each row.
    bool for_upload = false;                ///< An assembler's program reads it.
    bool byte_order_mark = false;
};

inline constexpr Option columns_option{
    .name = "columns",
    .type = OptionType::list,
    .help = "Write only these columns or fields, each as NAME or NAME=HEADING",
    .value_name = "COLUMNS"};
inline constexpr Option guard_option{
    .name = "formula-guard",
    .help = "Put ' before text that a spreadsheet would run as a formula",
    .default_value = "true",
    .negations = "no-formula-guard"};

} // namespace pcbx::tables
