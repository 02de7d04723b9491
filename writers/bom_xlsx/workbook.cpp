#include "workbook.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>
#include <platform/scratch_file.h>

#include <xlsxwriter.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::bom_xlsx {
namespace {

constexpr std::size_t max_cell_length = 32767;
constexpr std::size_t max_column_width = 60;
/// 1980-01-01. Left unset it would be the present, and the same board would give other bytes.
constexpr time_t creation_time = 315532800;

void check(lxw_error result) {
    if (result != LXW_NO_ERROR) {
        throw Error(std::string("cannot make the workbook: ") + lxw_strerror(result));
    }
}

/// The library prints column widths with the thread's decimal separator.
class PlainNumbers {
public:
    PlainNumbers() = default;
    PlainNumbers(const PlainNumbers&) = delete;
    PlainNumbers& operator=(const PlainNumbers&) = delete;
    ~PlainNumbers() {
        uselocale(previous_);
        freelocale(plain_);
    }

private:
    locale_t plain_ = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t previous_ = uselocale(plain_);
};

class Sheet {
public:
    explicit Sheet(lxw_workbook* workbook)
        : sheet_(workbook_add_worksheet(workbook, "BOM")), heading_(workbook_add_format(workbook)),
          text_(workbook_add_format(workbook)), number_(workbook_add_format(workbook)) {
        if (sheet_ == nullptr || heading_ == nullptr || text_ == nullptr || number_ == nullptr) {
            check(LXW_ERROR_MEMORY_MALLOC_FAILED);
        }
        format_set_bold(heading_);
        format_set_bottom(heading_, LXW_BORDER_THIN);
        // So that 0603 stays text when somebody edits it.
        format_set_num_format(text_, "@");
        format_set_text_wrap(text_);
        format_set_align(text_, LXW_ALIGN_VERTICAL_TOP);
        format_set_align(number_, LXW_ALIGN_VERTICAL_TOP);
    }

    void fill(const tables::Table& table, Context& context) {
        if (table.rows.size() >= LXW_ROW_MAX || table.columns.size() > LXW_COL_MAX) {
            throw Error("the BOM is too large for a worksheet; write it as CSV");
        }
        const auto columns = static_cast<lxw_col_t>(table.columns.size());
        for (lxw_col_t column = 0; column < columns; ++column) {
            fill_column(table, column);
        }
        // Excel would mark 0603 as a mistake, and offer to make it 603.
        check(worksheet_ignore_errors(sheet_, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576"));
        worksheet_freeze_panes(sheet_, 1, 0);
        check(worksheet_autofilter(sheet_, 0, 0, static_cast<lxw_row_t>(table.rows.size()),
                                   static_cast<lxw_col_t>(columns - 1)));
        if (cut_cells_ != 0) {
            context.warn_as("cut-cell", std::to_string(cut_cells_) + " cell(s) are cut to the " +
                                            std::to_string(max_cell_length) +
                                            " characters that a worksheet allows");
        }
    }

private:
    void fill_column(const tables::Table& table, lxw_col_t column) {
        constexpr std::size_t filter_button = 2;
        std::size_t width =
            put_text(0, column, table.columns[column].heading, heading_) + filter_button;
        lxw_row_t row = 0;
        for (const std::vector<std::string>& cells : table.rows) {
            if (table.columns[column].holds == tables::Holds::board_text) {
                width = std::max(width, put_text(++row, column, cells[column], text_));
            } else {
                check(worksheet_write_number(sheet_, ++row, column,
                                             parse_number(cells[column]).value(), number_));
            }
        }
        const auto padded = static_cast<double>(std::min(width + 2, max_column_width));
        check(worksheet_set_column(sheet_, column, column, padded, nullptr));
    }

    /// Returns the number of characters.
    std::size_t put_text(lxw_row_t row, lxw_col_t column, std::string_view text,
                         lxw_format* format) {
        std::string kept;
        std::size_t length = 0;
        while (!text.empty() && length < max_cell_length) {
            // The library escapes the other control characters.
            const char32_t character = take_character(text);
            const bool allowed = character != 0 && character != 0xFFFE && character != 0xFFFF;
            append_utf8(kept, allowed ? character : U' ');
            ++length;
        }
        cut_cells_ += text.empty() ? 0 : 1;
        check(worksheet_write_string(sheet_, row, column, kept.c_str(), format));
        return length;
    }

    lxw_worksheet* sheet_;
    lxw_format* heading_;
    lxw_format* text_;
    lxw_format* number_;
    std::size_t cut_cells_ = 0;
};

} // namespace

void write_workbook(const tables::Table& table, Sink& sink, Context& context) {
    const platform::ScratchFile file; // The library writes only to a path.
    const PlainNumbers plain_numbers;
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> workbook(workbook_new(file.path()),
                                                                         lxw_workbook_free);
    if (!workbook) {
        check(LXW_ERROR_MEMORY_MALLOC_FAILED);
    }
    lxw_doc_properties properties{.created = creation_time};
    check(workbook_set_properties(workbook.get(), &properties));
    Sheet(workbook.get()).fill(table, context);
    check(workbook_close(workbook.release()));

    std::array<char, 16384> block{};
    while (const std::size_t size = file.read(block.data(), block.size())) {
        sink.write({block.data(), size});
    }
}

} // namespace pcbx::bom_xlsx
