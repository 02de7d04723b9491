// Names the formats that no reader converts, and says what to do instead.
#include "formats.h"

#include <pcbx/entry.h>

namespace pcbx::unsupported {
namespace {

// With no extensions and the lowest confidence, this never takes a file from another reader.
constexpr Description description{
    .name = "unsupported",
    .summary = "Names files that cannot be read, and says what to give instead",
};

class UnsupportedReader : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        return refusal_for(bytes) ? Confidence::possible : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& /*context*/) const override {
        throw Error(refusal_for(source.bytes())
                        .value_or("the reader 'unsupported' converts nothing; choose another"));
    }
};

} // namespace
} // namespace pcbx::unsupported

PCBX_PLUGIN(pcbx::unsupported::UnsupportedReader, pcbx::unsupported::description)
