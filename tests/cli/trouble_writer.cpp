// A writer that gets into trouble after it has begun to write.
#include <pcbx/entry.h>

#include <csignal>
#include <stdexcept>

namespace {

constexpr std::array options{pcbx::Option{.name = "trouble",
                                          .type = pcbx::OptionType::choice,
                                          .help = "What goes wrong",
                                          .default_value = "none",
                                          .choices = "none,throw,interrupt,kill,exhaust,warn",
                                          .implicit_value = "throw"}};

constexpr pcbx::Description description{
    .name = "trouble", .summary = "For tests", .options = options};

class TroubleWriter final : public pcbx::Writer {
public:
    void write(const pcbx::Board& /*board*/, pcbx::Sink& sink,
               pcbx::Context& context) const override {
        const std::string trouble = context.options().text("trouble");
        sink.write("begun");
        if (trouble == "throw") {
            throw std::runtime_error("as asked");
        }
        if (trouble == "interrupt" || trouble == "kill") {
            std::raise(trouble == "kill" ? SIGKILL : SIGINT);
        } else if (trouble == "exhaust") {
            sink.write(std::string(std::size_t{1} << 30U, 'x'));
        } else if (trouble == "warn") {
            context.warn("text \x1B[2J from a board");
        }
    }
};

} // namespace

PCBX_PLUGIN(TroubleWriter, description)
