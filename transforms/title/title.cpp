#include <pcbx/entry.h>

#include <array>

namespace pcbx::title {
namespace {

constexpr std::array options{Option{.name = "title",
                                    .type = OptionType::text,
                                    .help = "Give the board this title in every output",
                                    .value_name = "TEXT"},
                             Option{.name = "revision",
                                    .type = OptionType::text,
                                    .help = "Give the board this revision, such as a commit",
                                    .value_name = "TEXT"}};

constexpr Description description{
    .name = "title",
    .summary = "Sets the board's title and revision",
    .options = options,
};

class TitleTransform final : public Transform {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::none; }

    void apply(Board& board, Context& context) const override {
        const Options& given = context.options();
        if (given.given("title")) {
            board.metadata.title = given.text("title");
        }
        if (given.given("revision")) {
            board.metadata.revision = given.text("revision");
        }
    }
};

} // namespace
} // namespace pcbx::title

PCBX_PLUGIN(pcbx::title::TitleTransform, pcbx::title::description)
