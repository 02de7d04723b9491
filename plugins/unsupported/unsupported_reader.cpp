// Names the formats that no reader converts, and says what to do instead.
#include "formats.h"

#include <pcbx/entry.h>
#include <pcbx/support/archive.h>

#include <string>

namespace pcbx::unsupported {
namespace {

// It has no extensions, so that a reader that is as sure as this one comes first.
constexpr Description description{
    .name = "unsupported",
    .summary = "Names files that cannot be read, and says what to give instead",
};

class UnsupportedReader : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_zip(bytes)) {
            // Its JSON members draw a low bid from readers that must unpack a zip to know it.
            return is_fusion_archive_without_board(bytes) ? Confidence::likely
                                                          : Confidence::possible;
        }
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
