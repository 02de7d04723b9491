#include "recognition.h"

#include "files.h"

#include <pcbx/support/json_writer.h>
#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::cli {
namespace {

constexpr std::size_t telling_bytes = 4096;

std::string without_layout(std::string_view json) {
    std::string compact;
    bool in_string = false;
    bool escaped = false;
    for (const char c : json) {
        if (in_string || (c != ' ' && c != '\n')) {
            compact += c;
        }
        in_string = in_string != (c == '"' && !escaped);
        escaped = in_string && c == '\\' && !escaped;
    }
    return compact;
}

bool is_in_written_format(const std::filesystem::path& file, std::string_view head,
                          const Host& host) {
    const std::vector<std::string> writers = host.names_for(PluginKind::writer, file);
    return std::ranges::any_of(host.names_for(PluginKind::reader, file), [&](const auto& reader) {
        return std::ranges::count(writers, reader) != 0 &&
               host.probe(reader, head) >= Confidence::likely;
    });
}

/// How sure the readers of its extension are that it is a board.
Confidence likeness_to_board(const std::filesystem::path& file, const Host& host) {
    constexpr std::size_t most_bytes = std::size_t{64} << 20U;
    const std::string bytes = file_head(file, most_bytes);
    Confidence highest = Confidence::none;
    for (const std::string& reader : host.names_for(PluginKind::reader, file)) {
        highest = std::max(highest, host.probe(reader, bytes));
    }
    return highest;
}

} // namespace

bool is_earlier_output(const std::filesystem::path& file, const Host& host) {
    const std::string head(trimmed(file_head(file, telling_bytes)));
    const std::string compact = without_layout(head);
    StringSink pretty;
    IndentingSink(pretty).write(compact);
    return (head == compact || trimmed(pretty.text) == head) &&
           is_in_written_format(file, head, host);
}

bool is_design(const std::filesystem::path& file, const Host& host) {
    if (std::error_code ignored; !std::filesystem::exists(file, ignored) ||
                                 host.names_for(PluginKind::reader, file).empty()) {
        return false;
    }
    const bool is_general = !host.names_for(PluginKind::writer, file).empty() ||
                            lower_case(file.extension().native()) == ".xml";
    return !is_general || (!is_in_written_format(file, file_head(file, telling_bytes), host) &&
                           likeness_to_board(file, host) >= Confidence::likely);
}

} // namespace pcbx::cli
