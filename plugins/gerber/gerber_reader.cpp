#include "convert/board.h"
#include "convert/members.h"
#include "convert/options.h"
#include "convert/plan.h"

#include <pcbx/entry.h>
#include <pcbx/files.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <array>

namespace pcbx::gerber {
namespace {

constexpr std::array options{board_option, layer_map_option, placement_option};
constexpr Description description{
    .name = "gerber",
    .summary = "A folder or zip of Gerber and drill files, with a placement file and BOM",
    .extensions = ".zip",
    .options = options,
    .priority = -1,
};

class GerberReader final : public FilesReader {
public:
    /// One file of a set is no board, so it is read alone only when this reader is asked for.
    [[nodiscard]] Confidence probe(std::string_view /*bytes*/) const override {
        return Confidence::none;
    }

    [[nodiscard]] Confidence probe_files(Files& files) const override {
        return confidence_in(files);
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        if (Files* const files = source.files()) {
            return to_board(plan_of(members_of(*files, context), context), context);
        }
        const std::string name = to_utf8(file_name_of(source.name()));
        Plan plan = plan_of(
            {{source.bytes(), name, {}, kind_of(name, source.bytes().substr(0, 4096))}}, context);
        if (Sheet& sheet = plan.sheets.front(); sheet.guessed &&
                                                sheet.purpose.kind != Purpose::Kind::layer &&
                                                sheet.purpose.kind != Purpose::Kind::drill) {
            sheet.purpose = {Purpose::Kind::layer, LayerRole::copper, Side::front};
        }
        return to_board(std::move(plan), context);
    }
};

} // namespace
} // namespace pcbx::gerber

PCBX_PLUGIN(pcbx::gerber::GerberReader, pcbx::gerber::description)
