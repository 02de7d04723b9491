// Warnings and errors.
#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#define PCBX_PUBLIC __attribute__((visibility("default")))

namespace pcbx {

/// Where in a file something is. Set what is known.
struct Place {
    std::uint64_t line = 0;   ///< From 1.
    std::uint64_t column = 0; ///< From 1, in characters.
    std::optional<std::uint64_t> offset;
    std::string member; ///< Archive member, stream or record.
    std::string file;   ///< Empty means the board, whose name the host adds.
};

enum class Severity : std::uint8_t { warning, error };

struct Diagnostic {
    Severity severity = Severity::error;
    std::string cause;
    Place place;
};

/// The host ends the cause of every warning with its name, as in " [no-outline]". This gives the
/// name, or nothing for an error.
[[nodiscard]] inline std::string_view warning_name(const Diagnostic& diagnostic) {
    const std::string_view cause = diagnostic.cause;
    const std::size_t start = cause.rfind(" [");
    if (diagnostic.severity != Severity::warning || start == std::string_view::npos ||
        !cause.ends_with(']')) {
        return {};
    }
    return cause.substr(start + 2, cause.size() - start - 3);
}

/// Gives "board.kicad_pcb:12:5: error: cause".
[[nodiscard]] inline std::string to_string(const Diagnostic& diagnostic) {
    const Place& place = diagnostic.place;
    std::string where = place.file;
    if (!place.member.empty()) {
        where += "(" + place.member + ")";
    }
    if (place.line != 0) {
        where += ":" + std::to_string(place.line);
        where += place.column != 0 ? ":" + std::to_string(place.column) : "";
    } else if (place.offset) {
        where += ": offset " + std::to_string(*place.offset);
    }
    where += where.empty() ? "" : ": ";
    return where + (diagnostic.severity == Severity::error ? "error: " : "warning: ") +
           diagnostic.cause;
}

/// Ends a conversion. Plugins throw it; the host catches it, and any other exception, once.
class PCBX_PUBLIC Error : public std::exception {
public:
    explicit Error(std::string cause, Place place = {})
        : diagnostic_{Severity::error, std::move(cause), std::move(place)} {}

    [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }
    [[nodiscard]] const char* what() const noexcept override { return diagnostic_.cause.c_str(); }

private:
    Diagnostic diagnostic_;
};

} // namespace pcbx
