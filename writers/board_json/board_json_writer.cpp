#include <pcbx/entry.h>
#include <pcbx/support/board_json.h>

#include <array>

namespace pcbx::board_json {
namespace {

constexpr std::array options{Option{.name = "pretty", .help = "Indent the JSON"}};

constexpr Description description{.name = "board-json",
                                  .summary = "The whole board model as JSON, with nothing lost",
                                  .extensions = ".json",
                                  .options = options,
                                  .priority = -1};

class BoardJsonWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override {
        return board_json_content;
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        write_board_json(board, sink, context.options().flag("pretty"));
    }
};

} // namespace
} // namespace pcbx::board_json

PCBX_PLUGIN(pcbx::board_json::BoardJsonWriter, pcbx::board_json::description)
