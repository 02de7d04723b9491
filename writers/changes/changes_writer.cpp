#include "reports.h"

#include <pcbx/entry.h>

#include <array>
#include <optional>

namespace pcbx::changes {
namespace {

constexpr std::array options{Option{.name = "changes-format",
                                    .type = OptionType::choice,
                                    .help = "Form of the list of changes",
                                    .default_value = "markdown",
                                    .choices = "markdown,json"}};

constexpr Description description{.name = "changes",
                                  .summary = "What --compare found, as Markdown or JSON",
                                  .extensions = ".md",
                                  .options = options};

class ChangesWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override {
        return Content::changes;
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        const std::optional<Changes> changes = changes_of(board, context);
        if (!changes) {
            throw Error("the writer changes needs an earlier revision; name it with --compare OLD");
        }
        if (context.options().text("changes-format") == "json") {
            write_json(board, *changes, sink);
        } else {
            write_markdown(board, *changes, sink);
        }
    }
};

} // namespace
} // namespace pcbx::changes

PCBX_PLUGIN(pcbx::changes::ChangesWriter, pcbx::changes::description)
