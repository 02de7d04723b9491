#include "convert/step.h"
#include "exchange/steps.h"

#include <pcbx/entry.h>
#include <pcbx/files.h>
#include <pcbx/support/shared_options.h>

#include <array>

namespace pcbx::odb {
namespace {

constexpr std::array options{board_option};
constexpr Description description{.name = "odb",
                                  .summary = "ODB++ jobs, as a folder or an archive",
                                  .extensions = ".tgz,.odb",
                                  .options = options,
                                  .priority = -1};

class OdbReader final : public FilesReader {
public:
    [[nodiscard]] Confidence probe(std::string_view /*bytes*/) const override {
        return Confidence::none;
    }
    [[nodiscard]] Confidence probe_files(Files& files) const override {
        return is_job(files) ? Confidence::certain : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        if (source.files() == nullptr) {
            throw Error("an ODB++ job is a folder or an archive, not a single file");
        }
        Conversion conversion(*source.files(), context);
        const std::vector<exchange::Step>& steps = conversion.headers.steps;
        if (steps.empty()) {
            throw Error("matrix/matrix lists no step, so this job holds no board");
        }
        Board board = exchange::read_step(
            steps, [&](std::size_t step) { return convert_step(steps[step].name, conversion); },
            context);
        conversion.left_out.report(context);
        return board;
    }
};

} // namespace
} // namespace pcbx::odb

PCBX_PLUGIN(pcbx::odb::OdbReader, pcbx::odb::description)
