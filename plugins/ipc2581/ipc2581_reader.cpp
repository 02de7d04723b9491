#include "convert/document.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/shared_options.h>

#include <array>

namespace pcbx::ipc2581 {
namespace {

constexpr std::array options{board_option};
constexpr Description description{.name = "ipc2581",
                                  .summary = "IPC-2581 exports, revisions A to C",
                                  .extensions = ".xml,.cvg",
                                  .options = options,
                                  .priority = -1};

class Ipc2581Reader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        const std::string head = text_head(bytes, 4096);
        const bool has_root = head.find("<IPC-2581") != std::string::npos ||
                              head.find(":IPC-2581") != std::string::npos;
        return head.starts_with('<') && has_root ? Confidence::certain : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        return read_document(DecodedText(source.bytes(), context).view(), context);
    }
};

} // namespace
} // namespace pcbx::ipc2581

PCBX_PLUGIN(pcbx::ipc2581::Ipc2581Reader, pcbx::ipc2581::description)
