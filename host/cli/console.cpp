#include "console.h"

#include <pcbx/support/encoding.h>

#include <platform/files.h>
#include <platform/process.h>

namespace pcbx::cli {

void Console::report(const Diagnostic& diagnostic) {
    if (!quiet_ || diagnostic.severity == Severity::error) {
        put_line((diagnostic.place.file.empty() ? program_ + ": " : "") + to_string(diagnostic));
    }
}

void Console::report_once(const Diagnostic& diagnostic) {
    const std::lock_guard lock(mutex_);
    if (reported_.insert(to_string(diagnostic)).second) {
        report(diagnostic);
    }
}

void Console::note(const std::string& text) {
    if (!quiet_) {
        put_line(text);
    }
}

void Console::show_progress(std::size_t done, std::size_t total) {
    constexpr std::size_t width = 30;
    constexpr std::chrono::milliseconds interval(100);
    const std::lock_guard lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    if (done == total) {
        replace_bar("");
    } else if (!quiet_ && now - bar_drawn_ >= interval && platform::is_terminal(stderr)) {
        bar_drawn_ = now;
        const std::size_t filled = width * done / total;
        replace_bar("[" + std::string(filled, '#') + std::string(width - filled, ' ') + "] " +
                    std::to_string(done) + "/" + std::to_string(total));
    }
}

void Console::print(std::string_view text) {
    const std::lock_guard lock(mutex_);
    replace_bar("");
    put_text(stdout, text, "stdout");
}

void Console::put_line(const std::string& line) {
    const std::lock_guard lock(mutex_);
    std::string bar = bar_;
    replace_bar("");
    std::fputs((printable(line) + "\n").c_str(), stderr);
    replace_bar(std::move(bar));
}

void Console::replace_bar(std::string bar) {
    if (!bar.empty() || !bar_.empty()) {
        std::fputs(("\r" + std::string(bar_.size(), ' ') + "\r" + bar).c_str(), stderr);
        bar_ = std::move(bar);
    }
}

std::string printable(std::string_view text) {
    const std::string valid = to_utf8(text);
    std::string result;
    for (std::string_view rest = valid; !rest.empty();) {
        const char32_t character = take_character(rest);
        const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
        append_utf8(result, control ? U' ' : character);
    }
    return result;
}

Diagnostic warning_of(std::string_view name, const std::string& cause, const std::string& file) {
    return {Severity::warning, cause + " [" + std::string(name) + "]", {.file = file}};
}

void put_text(std::FILE* file, std::string_view text, const std::string& name) {
    if (std::fwrite(text.data(), 1, text.size(), file) != text.size() || std::fflush(file) != 0) {
        throw platform::system_failure("cannot write", name);
    }
}

} // namespace pcbx::cli
