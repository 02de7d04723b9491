#include <pcbx/entry.h>
#include <pcbx/support/board_json.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/child.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <exception>
#include <string>
#include <vector>

namespace pcbx::filter {
namespace {

// It has no `setting`, as a settings file may come with a board from anybody.
constexpr std::array options{
    Option{.name = "filter",
           .type = OptionType::text,
           .help = "Pipe the board, as board-json, through this shell command",
           .value_name = "COMMAND"}};

constexpr Description description{
    .name = "filter",
    .summary = "Changes the board with a program in any language",
    .options = options,
};

/// Ends the writing of a board that nobody reads any more.
struct InputRefused : std::exception {};

/// One run of the command. It is the sink for the board.
class FilterRun final : public Sink {
public:
    FilterRun(const std::string& command, Context& context)
        : context_(&context), name_("the filter '" + command + "'"),
          child_(command, {.output = [this](std::string_view bytes) { take_output(bytes); },
                           .errors = [this](std::string_view bytes) { take_errors(bytes); },
                           // This throws once the run is cancelled.
                           .meanwhile = [&context] { context.charge_geometry(0); }}) {}

    void write(std::string_view bytes) override {
        if (!child_.write(bytes)) {
            throw InputRefused();
        }
    }

    void apply(Board& board) {
        try {
            write_board_json(board, *this);
        } catch (const InputRefused&) { // NOLINT(bugprone-empty-catch): the ending says why.
        }
        const platform::ChildEnding ending = child_.finish();
        if (!ending.signal.empty()) {
            fail("was ended by a signal (" + ending.signal + ")");
        }
        if (ending.status != 0) {
            fail("failed with status " + std::to_string(ending.status));
        }
        if (ending.left_input) {
            fail("stopped reading before the end of the board");
        }
        if (trimmed(output_).empty()) {
            fail("printed no board");
        }
        board = {}; // So that two boards are never held at once.
        board = read_output();
        for (std::string_view rest = errors_; !trimmed(rest).empty();) {
            context_->note_as("filter-message", name_ + " says: " + printable(take_line(rest)));
        }
    }

private:
    static constexpr std::size_t most_errors_kept = 2000;

    static std::string printable(std::string_view line) {
        std::string text = to_utf8(line);
        std::ranges::replace_if(
            text, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
        return text;
    }

    void count(std::string_view bytes) {
        printed_ += bytes.size();
        if (const std::uint64_t limit = context_->limits().max_input_bytes; printed_ > limit) {
            fail("printed more than " + std::to_string(limit) +
                 " bytes; --max-input-bytes raises the limit");
        }
    }

    void take_output(std::string_view bytes) {
        count(bytes);
        output_ += bytes;
    }

    /// Keeps the end, where a traceback has its cause.
    void take_errors(std::string_view bytes) {
        errors_ += bytes;
        if (errors_.size() > most_errors_kept) {
            errors_.replace(0, errors_.size() - most_errors_kept, "...");
        }
        count(bytes);
    }

    Board read_output() {
        try {
            return read_board_json(DecodedText(output_, *context_, {.member = "filter"}).view(),
                                   *context_);
        } catch (const Error& error) {
            const Place& place = error.diagnostic().place;
            fail("printed no usable board: " + std::string(error.what()) +
                 (place.line == 0 ? ""
                                  : " (line " + std::to_string(place.line) + ", column " +
                                        std::to_string(place.column) + " of its output)"));
        }
    }

    [[noreturn]] void fail(const std::string& what) const {
        std::vector<std::string> lines;
        for (std::string_view rest = errors_; !trimmed(rest).empty();) {
            lines.push_back(printable(take_line(rest)));
        }
        throw Error(name_ + " " + what + (lines.empty() ? "" : "; it says: ") +
                    joined(lines, " | "));
    }

    Context* context_;
    std::string name_;
    std::string output_;
    std::string errors_;
    std::uint64_t printed_ = 0;
    platform::Child child_;
};

class FilterTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        if (!given.given("filter") || trimmed(given.text("filter")).empty()) {
            throw Error("the filter transform needs a command, as in --filter ./rename.py");
        }
        return board_json_content;
    }

    void apply(Board& board, Context& context) const override {
        FilterRun(context.options().text("filter"), context).apply(board);
    }
};

} // namespace
} // namespace pcbx::filter

PCBX_PLUGIN(pcbx::filter::FilterTransform, pcbx::filter::description)
