#include "watch.h"

#include <platform/files.h>

#include <utility>

namespace pcbx::cli {

WatchedFiles::Stamp WatchedFiles::stamp_of(const std::string& path) {
    return platform::status_of(path).value_or(platform::FileStatus()).stamp;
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
