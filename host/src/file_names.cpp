#include "file_names.h"

#include "subject.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <initializer_list>
#include <string>

namespace pcbx::host {
namespace {

using Words = std::initializer_list<std::string_view>;

bool ends_in(std::string_view name, Words endings) {
    return std::ranges::any_of(endings, [&](std::string_view end) { return name.ends_with(end); });
}

} // namespace

bool is_backup_name(std::string_view name) {
    const bool is_folder = name.ends_with('/');
    const std::string stem =
        lower_case(is_folder ? name.substr(0, name.size() - 1) : stem_of(name));
    if (std::ranges::any_of(
            Words{"~", "#", "_autosave", "_saved_", "backup of ", "previous backup of "},
            [&](std::string_view start) { return stem.starts_with(start); })) {
        return true;
    }
    if (is_folder) {
        return ends_in(stem, {"-backups", "_backups", "-backup", "_backup"}) ||
               std::ranges::count(Words{"backup", "backups", "history", "autosave"}, stem) != 0;
    }
    return ends_in(stem, {".bak", "-bak", ".backup", ".autosave", "~"}) ||
           stem.find(".~(") != std::string::npos;
}

bool is_archive_name(std::string_view name) {
    return ends_in(lower_case(without_compression(name)), {".zip", ".tar", ".tgz", ".taz"});
}

bool has_general_extension(std::string_view name) {
    return is_archive_name(name) ||
           ends_in(lower_case(without_compression(name)), {".csv", ".json", ".txt", ".xml"});
}

} // namespace pcbx::host
