// Writes one line for each part.
#include <pcbx/entry.h>

namespace {

constexpr pcbx::Description description{
    .name = "part-list", .summary = "References and values as text", .extensions = ".txt"};

class PartListWriter final : public pcbx::Writer {
public:
    // Parts are always there. Asking for nothing more lets the reader skip the copper.
    [[nodiscard]] pcbx::Content needs(const pcbx::Options& /*options*/) const override {
        return pcbx::Content::none;
    }

    void write(const pcbx::Board& board, pcbx::Sink& sink,
               pcbx::Context& /*context*/) const override {
        for (const pcbx::Part& part : board.parts) {
            sink.write(part.reference + " " + part.value + "\n");
        }
    }
};

} // namespace

PCBX_PLUGIN(PartListWriter, description)
