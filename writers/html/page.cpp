#include "page.h"

#include "embedded/viewer_script.h"
#include "embedded/viewer_style.h"
#include "packing.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/output.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::html {
namespace {

constexpr std::string_view document_head = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<!-- The board's lettering derives from the Hershey Fonts, created by Dr. A. V. Hershey at the U.S.
National Bureau of Standards, in the format of James Hurt, Cognition, Inc. -->
)";

/// Two gold pads on green, 32 pixels square. For an SVG the browser would set up a second document.
constexpr std::string_view tab_icon =
    R"(<link rel="icon" href="data:image/png;base64,)"
    "iVBORw0KGgoAAAANSUhEUgAAACAAAAAgAgMAAAAOFJJnAAAADFBMVEUAAAAXXEDiwnUAAAAvctpCAAAAAXRSTlMAQObY"
    "ZgAAADRJREFUeNpjYAgFAwYGRgjDgYEVwghgEIUwQqBKgIpIY0StWgpE9GGQ5UK4B+FehgcCLFgA4KNhn+YBfhQAAAAA"
    "SUVORK5CYII=\">\n";

constexpr std::string_view offline_policy =
    R"(<meta http-equiv="Content-Security-Policy" content="default-src 'none'; )"
    R"(script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">)"
    "\n";

/// The viewer removes it, so it stays if scripts are off or the browser cannot parse ours.
constexpr std::string_view cannot_run_notice =
    R"(<p id="pcbx-notice" role="alert">This interactive BOM needs JavaScript and a browser from )"
    "2023 or later. If you see it in a preview, download the file and open it in a browser.</p>\n";

std::string user_file(Context& context, std::string_view option) {
    const std::string path = context.options().text(option);
    if (path.empty()) {
        return {};
    }
    return std::string(DecodedText(context.read_file(option), context, {.file = path}).view());
}

/// Spells each "<" as `escape` where it would end the element or begin a comment that hides the
/// end.
std::string inside_element(std::string_view text, std::string_view end_tag,
                           std::string_view escape) {
    std::string safe;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string_view rest = text.substr(i);
        if (rest.starts_with("<!--") ||
            equal_ignoring_case(rest.substr(0, end_tag.size()), end_tag)) {
            safe += escape;
        } else {
            safe += text[i];
        }
    }
    return safe;
}

void write_data(TextOutput& out, std::string_view id, std::string_view encoding,
                std::string_view text) {
    out << R"(<script type="text/plain" id=")" << id << R"(" data-encoding=")" << encoding << "\">"
        << text << "</script>\n";
}

void write_blocks(TextOutput& out, std::span<const Block> blocks, const Context& context) {
    if (context.options().flag("compression")) {
        std::vector<std::string_view> bytes(blocks.size());
        std::ranges::transform(blocks, bytes.begin(), &Block::bytes);
        const std::vector<std::string> texts = packed(bytes, context.threads());
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            write_data(out, blocks[i].id, "deflate", texts[i]);
        }
        return;
    }
    for (const Block& block : blocks) {
        write_data(out, block.id, block.is_json ? "text" : "base64",
                   block.is_json ? replaced(block.bytes, "<", "\\u003c") : base64(block.bytes));
    }
}

void write_if_any(TextOutput& out, std::string_view start, std::string_view content,
                  std::string_view end) {
    if (!content.empty()) {
        out << start << content << end << '\n';
    }
}

} // namespace

void write_page(const Metadata& metadata, std::span<const Block> blocks, Sink& sink,
                Context& context) {
    const std::string style = user_file(context, "user-css");
    const std::string script = user_file(context, "user-js");
    const std::string header = user_file(context, "user-header");
    const std::string footer = user_file(context, "user-footer");

    TextOutput out(sink);
    out << "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n" << document_head << tab_icon;
    out << "<meta name=\"generator\" content=\"" PCBX_GENERATOR "\">\n";
    // What users add may well load a logo or talk to their stock system.
    if (style.empty() && script.empty() && header.empty() && footer.empty()) {
        out << offline_policy;
    }
    out << "<title>";
    for (const std::string* piece : {&metadata.title, &metadata.revision}) {
        out << escaped_markup(*piece) << (piece->empty() ? "" : " &middot; ");
    }
    out << "BOM</title>\n";
    out << "<style>" << embedded::viewer_style() << "</style>\n";
    write_if_any(out, "<style>", inside_element(style, "</style", "\\3c "), "</style>");
    out << "</head>\n<body>\n" << cannot_run_notice;

    // These stay inert until the viewer has read the board.
    write_if_any(out, R"(<template id="pcbx-user-header">)", header, "</template>");
    write_if_any(out, R"(<template id="pcbx-user-footer">)", footer, "</template>");
    write_if_any(out, R"(<script type="text/plain" id="pcbx-user-script">)",
                 inside_element(script, "</script", "\\x3c"), "</script>");

    write_blocks(out, blocks, context);
    out << "<script>" << embedded::viewer_script() << "</script>\n</body>\n</html>\n";
    out.flush();
}

} // namespace pcbx::html
