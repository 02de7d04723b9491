#include <platform/process.h>

#include <sched.h>
#include <spawn.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <string>

namespace pcbx::platform {

const char path_list_separator = ':';

unsigned usable_cores() {
    cpu_set_t cores;
    return ::sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

std::string_view environment_variable(const char* name) {
    const char* const value = ::secure_getenv(name);
    return value != nullptr ? value : "";
}

bool is_terminal(std::FILE* stream) { return ::isatty(::fileno(stream)) != 0; }

std::optional<std::tm> universal_time(std::time_t moment) {
    std::tm parts{};
    return ::gmtime_r(&moment, &parts) != nullptr ? std::optional(parts) : std::nullopt;
}

std::tm local_time(std::time_t moment) {
    std::tm parts{};
    ::localtime_r(&moment, &parts);
    return parts;
}

bool open_in_browser(const std::filesystem::path& file) {
    const bool has_display = !environment_variable("DISPLAY").empty() ||
                             !environment_variable("WAYLAND_DISPLAY").empty();
    if (!has_display || !is_terminal(stdout) || !is_terminal(stderr)) {
        return true;
    }
    std::string opener = "xdg-open";
    std::string path = std::filesystem::absolute(file);
    const std::array<char*, 3> words{opener.data(), path.data(), nullptr};
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    // In a session of its own, the browser survives the terminal and an interrupt of --watch.
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    const int failure =
        ::posix_spawnp(nullptr, opener.c_str(), nullptr, &attributes, words.data(), environ);
    ::posix_spawnattr_destroy(&attributes);
    return failure == 0;
}

} // namespace pcbx::platform
