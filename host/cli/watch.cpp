#include "watch.h"

#include <sys/stat.h>

#include <utility>

namespace pcbx::cli {

WatchedFiles::Stamp WatchedFiles::stamp_of(const std::string& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) {
        return {};
    }
    return {static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_ctim.tv_sec,
            status.st_ctim.tv_nsec};
}

void WatchedFiles::add(const std::string& path) { stamps_[path] = stamp_of(path); }

bool WatchedFiles::saved() {
    bool changing = false;
    for (auto& [path, known] : stamps_) {
        if (const Stamp now = stamp_of(path); now != known && now != Stamp()) {
            known = now;
            changing = true;
        }
    }
    return std::exchange(changed_, changing) && !changing;
}

} // namespace pcbx::cli
