#include "convert/board.h"
#include "records/records.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <string>

namespace pcbx::geda {
namespace {

constexpr std::array options{fill_pours_option};
constexpr Description description{
    .name = "geda",
    .summary = "gEDA PCB boards and footprints",
    .extensions = ".pcb,.fp",
    .options = options,
};

bool opens_record(std::string_view text, std::string_view keyword) {
    if (!text.starts_with(keyword)) {
        return false;
    }
    const std::string_view rest = trimmed(text.substr(keyword.size()));
    return rest.starts_with('[') || rest.starts_with('(');
}

class GedaReader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        // A whole licence may stand in comments before the first record.
        const bool commented = text_head(bytes, 16).starts_with('#');
        const std::string head = text_head(bytes, commented ? 65536 : 256);
        std::string_view rest = head;
        while (rest.starts_with('#') || rest.starts_with("<<<<<<<")) {
            rest = trimmed(rest.substr(std::min(rest.find_first_of("\r\n"), rest.size())));
        }
        if (opens_record(rest, "FileVersion") || opens_record(rest, "PCB")) {
            return Confidence::certain;
        }
        const bool is_footprint = opens_record(rest, "Element") || opens_record(rest, "Via");
        return is_footprint ? Confidence::likely : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const DecodedText text(source.bytes(), context);
        return to_board(read_layout(text.view(), context), context);
    }
};

} // namespace
} // namespace pcbx::geda

PCBX_PLUGIN(pcbx::geda::GedaReader, pcbx::geda::description)
