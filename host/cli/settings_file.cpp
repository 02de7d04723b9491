#include "settings_file.h"

#include "console.h"
#include "help.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/files.h>

#include <boost/property_tree/ini_parser.hpp>

#include <algorithm>
#include <memory>
#include <sstream>

namespace pcbx::cli {
namespace {

constexpr const char* folder_key = "general.bom_dest_dir";
constexpr const char* name_key = "general.bom_name_format";
constexpr const char* browser_key = "html_defaults.open_browser";

std::string settings_text(const std::string& file) {
    constexpr std::size_t max_bytes = std::size_t{1} << 18U;
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rbe"),
                                                                 &std::fclose);
    std::string bytes(max_bytes, '\0');
    bytes.resize(stream ? std::fread(bytes.data(), 1, bytes.size(), stream.get()) : 0);
    if (!stream || std::ferror(stream.get()) != 0) {
        throw platform::system_failure("cannot read the settings", file);
    }
    if (bytes.size() == max_bytes) {
        throw Error("this is too large to be a settings file", {.file = file});
    }
    return replaced(replaced(text_head(bytes, max_bytes), "\r\n", "\n"), "\r", "\n");
}

/// wxWidgets, which saves these files, quotes a value that begins with a space or a quote.
std::string_view unquoted(std::string_view value) {
    const bool is_quoted = value.size() > 1 && value.starts_with('"') && value.ends_with('"');
    return is_quoted ? value.substr(1, value.size() - 2) : value;
}

/// Its escapes. Any other backslash stays, such as the one before a comma in a list.
std::string unescaped(std::string_view value) {
    constexpr std::string_view letters = R"(nrt\")";
    constexpr std::string_view meanings = "\n\r\t\\\"";
    std::string text;
    for (std::size_t at = 0; at < value.size(); ++at) {
        const std::size_t escape = value[at] == '\\' && at + 1 < value.size()
                                       ? letters.find(value[at + 1])
                                       : std::string_view::npos;
        text += escape == std::string_view::npos ? value[at] : meanings[escape];
        at += escape == std::string_view::npos ? 0 : 1;
    }
    return text;
}

/// A path from Windows, whether its backslashes are escaped or typed as they are.
std::string with_slashes(std::string_view path) {
    // One that begins so is not meant for the root of this system.
    return (path.starts_with('\\') ? "/" : "") +
           replaced(replaced(path, R"(\\)", "/"), R"(\)", "/");
}

/// By "section.key".
OptionValues read_settings(const std::string& file) {
    const std::string text = settings_text(file);
    reject_merge_conflict(text, {.file = file});
    std::istringstream stream(text);
    boost::property_tree::ptree sections;
    try {
        boost::property_tree::read_ini(stream, sections);
    } catch (const boost::property_tree::ini_parser_error& failure) {
        throw Error("bad settings: " + failure.message(), {.line = failure.line(), .file = file});
    }
    OptionValues settings;
    for (const auto& [section, entries] : sections) {
        if (entries.empty()) {
            settings.push_back({lower_case(section), entries.data()});
        }
        for (const auto& [key, value] : entries) {
            settings.push_back({lower_case(section + "." + key), value.data()});
        }
    }
    return settings;
}

std::vector<std::string> known_settings(const Host& host) {
    std::vector<std::string> keys{folder_key, name_key, browser_key};
    for (const PluginKind kind : {PluginKind::reader, PluginKind::transform, PluginKind::writer}) {
        for (const Description* plugin : plugins_of(host, kind)) {
            for (const Option& option : plugin->options) {
                keys.emplace_back(option.setting);
            }
        }
    }
    return keys;
}

} // namespace

std::vector<Diagnostic> apply_settings_file(const std::string& file, const Host& host,
                                            Pipeline& pipeline, PageSettings& page) {
    const std::vector<std::string> known = known_settings(host);
    pipeline.protect(file);
    std::vector<Diagnostic> warnings;
    for (const auto& [key, written] : read_settings(file)) {
        const std::string value = key == folder_key || key == name_key
                                      ? with_slashes(unquoted(written))
                                      : unescaped(unquoted(written));
        if (key == folder_key) {
            page.folder = value;
        } else if (key == name_key) {
            page.name_format = value;
        } else if (key == browser_key) {
            page.open_browser = parse_boolean(value);
            if (!page.open_browser.has_value()) {
                throw Error(key + " must be true or false", {.file = file});
            }
        } else if (std::ranges::count(known, key) != 0) {
            pipeline.set_setting(key, value);
        } else {
            warnings.push_back(
                warning_of("unknown-setting",
                           "there is no setting '" + key + "'" + suggestion(key, known), file));
        }
    }
    try {
        pipeline.check();
    } catch (const UsageError& failure) {
        throw UsageError(failure.what(), {.file = file});
    }
    return warnings;
}

bool is_windows_path(std::string_view path) {
    return path.starts_with("//") || (path.size() > 1 && path.substr(1, 2) == ":/");
}

} // namespace pcbx::cli
