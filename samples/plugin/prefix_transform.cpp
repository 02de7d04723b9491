// Puts text before every reference, as when several boards are ordered on one panel.
#include <pcbx/entry.h>

namespace {

constexpr std::array options{pcbx::Option{.name = "prefix-references",
                                          .type = pcbx::OptionType::text,
                                          .help = "Put this before every reference",
                                          .value_name = "TEXT"}};

constexpr pcbx::Description description{
    .name = "prefix", .summary = "Renames the parts", .options = options};

class PrefixTransform final : public pcbx::Transform {
public:
    void apply(pcbx::Board& board, pcbx::Context& context) const override {
        const std::string prefix = context.options().text("prefix-references");
        for (pcbx::Part& part : board.parts) {
            part.reference.insert(0, prefix);
        }
    }
};

} // namespace

PCBX_PLUGIN(PrefixTransform, description)
