#include "session.h"

#include "reading.h"
#include "store.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/process.h>

#include <algorithm>

namespace pcbx::host {

Session::Session(const Request& request, Content needed) : request_(&request), needed_(needed) {
    for (const std::filesystem::path& file : request.protected_files) {
        if (const auto status = platform::status_of(file)) {
            protected_.push_back(status->identity);
        }
    }
}

void Session::warn(std::string_view name, std::string cause, Place place) {
    const std::lock_guard lock(mutex_);
    if (note(name, std::move(cause), std::move(place)) &&
        std::ranges::count(request_->allowed_warnings, name) == 0) {
        unaccepted_.emplace_back(name);
    }
}

bool Session::note(std::string_view name, std::string cause, Place place) {
    const Diagnostic diagnostic{
        Severity::warning, std::move(cause) + " [" + std::string(name) + "]", std::move(place)};
    const std::lock_guard lock(mutex_);
    const bool is_new = said_.insert(to_string(diagnostic)).second;
    if (is_new && request_->on_diagnostic) {
        request_->on_diagnostic(diagnostic);
    }
    return is_new;
}

void Session::charge_geometry(std::uint64_t bytes) {
    stop_if_cancelled(); // It is the call that long steps keep making.
    const std::uint64_t limit = request_->limits.max_geometry_bytes;
    if (bytes > limit ||
        geometry_bytes_.fetch_add(bytes, std::memory_order_relaxed) > limit - bytes) {
        throw Error("the board expands to more than " + std::to_string(limit) +
                    " bytes of geometry; --max-geometry-bytes raises the limit");
    }
}

unsigned Session::threads() const {
    return request_->threads != 0 ? request_->threads : usable_cores();
}

void Session::stop_if_cancelled() const {
    if (request_->cancellation != nullptr && request_->cancellation->requested()) {
        throw Error("the conversion was cancelled");
    }
}

void Session::stop_if_strict_and_warned(const std::string& file) const {
    const std::lock_guard lock(mutex_);
    if (request_->strict && !unaccepted_.empty()) {
        const bool one = unaccepted_.size() == 1;
        std::vector<std::string> names = unaccepted_;
        make_set(names);
        throw Error("stopped by --strict after " + std::to_string(unaccepted_.size()) +
                        (one ? " warning" : " warnings") + "; --allow " + joined(names, ",") +
                        (one ? " accepts it" : " accepts them"),
                    {.file = file});
    }
}

Input Session::read(const std::filesystem::path& path) {
    const std::lock_guard lock(mutex_);
    if (request_->on_file_read) {
        request_->on_file_read(path);
    }
    Input input = read_input(path, request_->limits);
    if (input.identity) {
        protected_.push_back(*input.identity);
    }
    return input;
}

const Input& Session::side_file(const std::filesystem::path& path) {
    const std::lock_guard lock(mutex_);
    for (const auto& [known, input] : side_files_) {
        if (known == path) {
            return input;
        }
    }
    return side_files_.emplace_back(path, read(path)).second;
}

bool Session::is_protected(platform::FileIdentity file) const {
    const std::lock_guard lock(mutex_);
    return std::ranges::find(protected_, file) != protected_.end();
}

void StepContext::warn(std::string cause, Place place) {
    warn_as(step_->plugin->description->name, std::move(cause), std::move(place));
}

void StepContext::warn_as(std::string_view name, std::string cause, Place place) {
    session_->warn(to_utf8(name), to_utf8(cause), placed_in(origin_, std::move(place)));
}

void StepContext::note_as(std::string_view name, std::string cause, Place place) {
    session_->note(to_utf8(name), to_utf8(cause), placed_in(origin_, std::move(place)));
}

std::string_view StepContext::read_file(std::string_view option) {
    return session_->side_file(step_->options.file(option)).bytes();
}

std::optional<Board> StepContext::read_board(std::string_view option) {
    if (for_side_file_) { // The reader would get the same option again, without end.
        return std::nullopt;
    }
    return read_side_board(*session_, step_->options.file(option));
}

} // namespace pcbx::host

unsigned pcbx::usable_cores() { return platform::usable_cores(); }
