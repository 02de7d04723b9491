#include <pcbx/entry.h>
#include <pcbx/support/board_json.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <string>

namespace pcbx::board_json {
namespace {

constexpr Description description{
    .name = "board-json", .summary = "The whole board model as JSON", .extensions = ".json"};

class BoardJsonReader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        constexpr std::string_view key = R"("board_json")";
        const std::string head = text_head(bytes);
        if (!head.starts_with('{')) {
            return Confidence::none;
        }
        if (trimmed(std::string_view(head).substr(1)).starts_with(key)) {
            return Confidence::certain;
        }
        const std::string_view tail =
            bytes.substr(bytes.size() - std::min(bytes.size(), head.size()));
        const bool found =
            head.find(key) != std::string::npos || tail.find(key) != std::string::npos;
        return found ? Confidence::possible : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        Board board = read_board_json(DecodedText(source.bytes(), context).view(), context);
        if (!board.metadata.format.empty()) { // Another reader made it, and it is complete.
            source.keep_as_read();
        }
        return board;
    }
};

} // namespace
} // namespace pcbx::board_json

PCBX_PLUGIN(pcbx::board_json::BoardJsonReader, pcbx::board_json::description)
