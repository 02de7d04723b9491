// What the steps of one run share, and the Context through which a plugin reaches it.
#pragma once

#include "input.h"
#include "plan.h"
#include "request.h"

#include <pcbx/context.h>

#include <atomic>
#include <filesystem>
#include <list>
#include <mutex>
#include <set>
#include <string>
#include <vector>

namespace pcbx::host {

/// Safe to use from all threads of the run.
class Session {
public:
    Session(const Request& request, Content needed);

    [[nodiscard]] const Request& request() const { return *request_; }
    [[nodiscard]] Content needed() const { return needed_; }

    [[nodiscard]] unsigned threads() const;

    void warn(std::string_view name, std::string cause, Place place);
    /// Returns false, and says nothing, if the run has said the same before.
    bool note(std::string_view name, std::string cause, Place place);
    void charge_geometry(std::uint64_t bytes);
    void stop_if_cancelled() const;
    void stop_if_strict_and_warned(const std::string& file) const;

    /// Reads the file and shields it from the outputs.
    [[nodiscard]] Input read(const std::filesystem::path& path);
    /// The same, but the session keeps it, and reads it only once.
    [[nodiscard]] const Input& side_file(const std::filesystem::path& path);
    [[nodiscard]] bool is_protected(platform::FileIdentity file) const;

private:
    const Request* request_;
    Content needed_;
    std::atomic<std::uint64_t> geometry_bytes_ = 0;
    mutable std::recursive_mutex mutex_;
    std::set<std::string> said_;
    std::vector<std::string> unaccepted_; ///< The name of each warning that fails a strict run.
    std::vector<platform::FileIdentity> protected_;
    std::list<std::pair<std::filesystem::path, Input>> side_files_;
};

class StepContext final : public Context {
public:
    /// `origin` is what a warning is about unless it says otherwise.
    StepContext(Session& session, const Step& step, Place origin, bool for_side_file = false)
        : session_(&session), step_(&step), origin_(std::move(origin)),
          for_side_file_(for_side_file) {}

    [[nodiscard]] const Options& options() const override { return step_->options; }
    [[nodiscard]] const Limits& limits() const override { return session_->request().limits; }
    [[nodiscard]] Content needed() const override { return session_->needed(); }
    [[nodiscard]] unsigned threads() const override { return session_->threads(); }
    void warn(std::string cause, Place place) override;
    void charge_geometry(std::uint64_t bytes) override { session_->charge_geometry(bytes); }
    [[nodiscard]] std::string_view read_file(std::string_view option) override;
    [[nodiscard]] std::optional<Board> read_board(std::string_view option) override;
    void warn_as(std::string_view name, std::string cause, Place place) override;
    void note_as(std::string_view name, std::string cause, Place place) override;

private:
    Session* session_;
    const Step* step_;
    Place origin_;
    bool for_side_file_;
};

} // namespace pcbx::host
