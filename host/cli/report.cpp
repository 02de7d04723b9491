#include "report.h"

#include "arguments.h"
#include "console.h"
#include "files.h"

#include <pcbx/support/json_writer.h>

#include <platform/files.h>

#include <array>

namespace pcbx::cli {
namespace {

constexpr int report_version = 1;

/// Opening the report empties the file, before anything else has been read.
void refuse_to_replace_other_file(const std::string& path) {
    const std::string head = file_head(path, 64);
    const bool is_report =
        head.starts_with(R"({"version":)") && head.find(R"(,"input":)") != std::string::npos;
    if (!head.empty() && !is_report) {
        throw UsageError("the report would replace a file that is not a report", {.file = path});
    }
}

void write_diagnostic(JsonWriter& json, const Diagnostic& diagnostic) {
    const Place& place = diagnostic.place;
    json.begin_object();
    json.key("severity").string(diagnostic.severity == Severity::error ? "error" : "warning");
    const std::string_view name = warning_name(diagnostic);
    const std::string_view cause = diagnostic.cause;
    json.key("cause").string(name.empty() ? cause : cause.substr(0, cause.rfind(" [")));
    if (!name.empty()) {
        json.key("name").string(name);
    }
    if (!place.file.empty()) {
        json.key("file").string(place.file);
    }
    if (!place.member.empty()) {
        json.key("member").string(place.member);
    }
    if (place.line != 0) {
        json.key("line").number(static_cast<double>(place.line));
    }
    if (place.column != 0) {
        json.key("column").number(static_cast<double>(place.column));
    }
    if (place.offset) {
        json.key("offset").number(static_cast<double>(*place.offset));
    }
    json.end_object();
}

} // namespace

Report::Report(const std::string& path) : path_(path), stream_(nullptr, &std::fclose) {
    if (path == standard_output) {
        stream_ = {stdout, &std::fflush};
    } else if (!path.empty()) {
        refuse_to_replace_other_file(path);
        stream_.reset(std::fopen(path.c_str(), "we"));
        if (!stream_) {
            throw platform::system_failure("cannot write", path);
        }
    }
}

void Report::add(const BoardFile& file, const Outcome& outcome, double seconds) {
    if (!stream_) {
        return;
    }
    constexpr std::array statuses{"converted", "skipped", "failed"};
    StringSink line;
    JsonWriter json(line);
    json.begin_object();
    json.key("version").number(report_version);
    json.key("input").string(file.path);
    json.key("status").string(statuses.at(static_cast<std::size_t>(outcome.status)));
    if (outcome.board) {
        json.key("format").string(outcome.board->metadata.format);
        json.key("parts").number(static_cast<double>(outcome.board->parts.size()));
    }
    json.key("outputs").begin_array();
    for (const std::string& output : outcome.outputs) {
        json.string(output);
    }
    json.end_array();
    json.key("diagnostics").begin_array();
    for (const Diagnostic& diagnostic : outcome.diagnostics) {
        write_diagnostic(json, diagnostic);
    }
    json.end_array();
    json.key("seconds").number(seconds);
    json.end_object();
    json.flush();
    put_text(stream_.get(), line.text + "\n", path_);
}

} // namespace pcbx::cli
