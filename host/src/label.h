// Reads what a plugin library says of itself, as a rule without loading it. See abi.h.
#pragma once

#include <pcbx/plugin.h>

#include <filesystem>
#include <string>
#include <string_view>

namespace pcbx::host {

struct Label {
    PluginKind kind = PluginKind::reader;
    std::string name;
    std::string extensions;
    Content provides = Content::none; ///< Everything, if the label does not say what.
    std::string options;              ///< Every spelling, each followed by a comma.
    std::string switches;             ///< Those known to take no value.

    friend bool operator==(const Label&, const Label&) = default;
};

/// A library with no readable label is loaded and asked. Throws an Error that says why the file is
/// no plugin for this host.
[[nodiscard]] Label read_label(const std::filesystem::path& library);
[[nodiscard]] Label label_of(PluginKind kind, const Description& description);

/// "reader", "transform" or "writer".
[[nodiscard]] std::string kind_name(PluginKind kind);
/// Whether a comma-separated list has this item.
[[nodiscard]] bool listed(std::string_view list, std::string_view item);
/// Whether the name ends, in any case, in one of the label's extensions.
[[nodiscard]] bool matches_extension(const Label& label, std::string_view file_name);

} // namespace pcbx::host
