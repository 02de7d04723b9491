// Names the formats that no reader converts, and says what to do instead.
#include "formats.h"

#include <pcbx/entry.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <string>

namespace pcbx::unsupported {
namespace {

// It has no extensions, so that a reader that is as sure as this one comes first.
constexpr Description description{
    .name = "unsupported",
    .summary = "Names files that cannot be read, and says what to give instead",
};

/// Readers that must unpack a zip to know their board bid low for every zip.
bool may_hold_board(std::string_view zip) {
    return std::ranges::any_of(zip_members(zip), [](const std::string& member) {
        const std::string name = lower_case(member);
        return name.ends_with(".json") || name.ends_with(".brd");
    });
}

class UnsupportedReader : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_zip(bytes)) {
            return may_hold_board(bytes) ? Confidence::possible : Confidence::likely;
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
