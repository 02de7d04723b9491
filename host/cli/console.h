// Messages and the progress bar, on standard error.
#pragma once

#include <pcbx/diagnostic.h>

#include <chrono>
#include <cstdio>
#include <mutex>
#include <set>
#include <string>
#include <string_view>

namespace pcbx::cli {

/// Safe to use from many threads.
class Console {
public:
    explicit Console(std::string_view program) : program_(program) {}

    void set_quiet(bool quiet) { quiet_ = quiet; }

    void report(const Diagnostic& diagnostic);
    /// For a warning that each board of a run would give again.
    void report_once(const Diagnostic& diagnostic);
    void note(const std::string& text);
    /// Only on a terminal. The bar goes when all is done.
    void show_progress(std::size_t done, std::size_t total);
    /// To standard output. Throws if it cannot.
    void print(std::string_view text);

private:
    void put_line(const std::string& line);
    void replace_bar(std::string bar);

    std::string program_;
    bool quiet_ = false;
    std::recursive_mutex mutex_;
    std::set<std::string> reported_;
    std::string bar_;
    std::chrono::steady_clock::time_point bar_drawn_;
};

/// Valid UTF-8 without control characters, so that a board's text cannot command a terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// A warning of the command line's own, named as the host names the others.
[[nodiscard]] Diagnostic warning_of(std::string_view name, const std::string& cause,
                                    const std::string& file = "");

/// Writes and flushes, or throws an Error about `name`.
void put_text(std::FILE* file, std::string_view text, const std::string& name);

} // namespace pcbx::cli
