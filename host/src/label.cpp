#include "label.h"

#include "loader.h"

#include <pcbx/abi.h>
#include <pcbx/entry.h>
#include <pcbx/support/strings.h>

#include <platform/label.h>

#include <algorithm>
#include <array>
#include <optional>

namespace pcbx::host {
namespace {

constexpr std::array<std::string_view, 3> kind_names{"reader", "transform", "writer"};

Content provided_content(std::string_view bits) {
    if (bits == "provides") {
        return Content::everything;
    }
    std::uint32_t content = 0;
    for (std::size_t at = bits.size(); at != 0; --at) {
        content = content * 2 + (bits[at - 1] == '1' ? 1 : 0);
    }
    return static_cast<Content>(content);
}

Label parse_label(std::string_view text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    const auto* const kind = std::ranges::find(kind_names, lines.front());
    if (lines.size() < 5 || lines.size() > 6 || kind == kind_names.end()) {
        throw Error("its label is damaged");
    }
    return {.kind = static_cast<PluginKind>(kind - kind_names.begin()),
            .name = std::string(lines[1]),
            .extensions = std::string(lines[2]),
            .provides = provided_content(lines[3]),
            .options = std::string(lines[4]),
            .switches = std::string(lines.size() > 5 ? lines[5] : "")};
}

} // namespace

Label read_label(const std::filesystem::path& library) {
    const std::optional<platform::StoredLabel> stored = platform::stored_label(library);
    if (!stored) {
        const PluginEntry& entry = load_entry(std::filesystem::absolute(library));
        return label_of(entry.kind, *entry.description);
    }
    if (stored->version != interface_version) {
        throw Error("it was built for plugin interface " + std::to_string(stored->version) +
                    ", and this host has interface " + std::to_string(interface_version));
    }
    return parse_label(stored->text);
}

Label label_of(PluginKind kind, const Description& description) {
    std::string text;
    detail::spell_label(kind, description, [&](std::string_view piece) { text += piece; });
    return parse_label(text);
}

std::string kind_name(PluginKind kind) {
    return std::string(kind_names.at(static_cast<std::size_t>(kind)));
}

bool listed(std::string_view list, std::string_view item) {
    while (!list.empty() && !item.empty()) {
        const std::string_view first = list.substr(0, list.find(','));
        if (first == item) {
            return true;
        }
        list.remove_prefix(std::min(list.size(), first.size() + 1));
    }
    return false;
}

bool matches_extension(const Label& label, std::string_view file_name) {
    const std::string name = lower_case(file_name);
    return std::ranges::any_of(split(label.extensions, ','), [&](std::string_view extension) {
        return !extension.empty() && name.ends_with(extension);
    });
}

} // namespace pcbx::host
