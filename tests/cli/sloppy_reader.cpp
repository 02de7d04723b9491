// A reader with the mistakes that --check-plugin finds.
#include <pcbx/entry.h>

namespace {

constexpr std::array options{
    pcbx::Option{.name = "output"},
    pcbx::Option{.name = "pretty", .type = pcbx::OptionType::number, .default_value = "much"},
};

constexpr pcbx::Description description{.name = "Sloppy", .extensions = "TXT", .options = options};

class SloppyReader final : public pcbx::Reader {
public:
    [[nodiscard]] pcbx::Confidence probe(std::string_view /*bytes*/) const override {
        return pcbx::Confidence::certain;
    }
    [[nodiscard]] pcbx::Board read(pcbx::Source& /*source*/,
                                   pcbx::Context& /*context*/) const override {
        return {};
    }
};

} // namespace

PCBX_PLUGIN(SloppyReader, description)
