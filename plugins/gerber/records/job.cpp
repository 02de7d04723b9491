#include "records/job.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/json_reader.h>
#include <pcbx/support/strings.h>

namespace pcbx::gerber {
namespace {

std::optional<JsonNode> member_at(JsonNode node, std::initializer_list<std::string_view> path) {
    for (const std::string_view name : path) {
        const std::optional<JsonNode> inner = node.is_object() ? node.find(name) : std::nullopt;
        if (!inner) {
            return std::nullopt;
        }
        node = *inner;
    }
    return node;
}

std::string text_at(JsonNode node, std::initializer_list<std::string_view> path) {
    const std::optional<JsonNode> found = member_at(node, path);
    return std::string(found && found->is_text() ? found->text() : "");
}

void read_json_job(JsonNode root, Job& job) {
    job.title = text_at(root, {"GeneralSpecs", "ProjectId", "Name"});
    if (job.title.empty()) {
        job.title = text_at(root, {"Overall", "Name", "ProjectId"}); // As Eagle has it.
    }
    job.revision = text_at(root, {"GeneralSpecs", "ProjectId", "Revision"});
    if (const std::optional<JsonNode> files = member_at(root, {"FilesAttributes"})) {
        for (const JsonNode file : *files) {
            const std::string function = text_at(file, {"FileFunction"});
            if (!function.empty()) {
                const std::vector<std::string_view> values = split(function, ',');
                job.functions[lower_case(file_name_of(text_at(file, {"Path"})))].assign(
                    values.begin(), values.end());
            }
        }
    }
}

} // namespace

void read_job(std::string_view text, const Place& origin, Context& context, Job& job) {
    const std::string decoded = to_utf8(text);
    std::string_view rest = decoded;
    if (trimmed(rest).starts_with('{')) {
        try {
            JsonReader reader(rest, context.limits(), origin);
            read_json_job(reader.parse(), job);
        } catch (const Error& error) {
            context.warn_as("left-out", "the job file is not used: " + error.diagnostic().cause,
                            error.diagnostic().place);
        }
        return;
    }
    for (std::string_view line; !(line = take_line(rest)).empty();) {
        const std::size_t space = line.find("  "); // An extension may hold a single one.
        if (line.starts_with('.') && space != std::string_view::npos) {
            job.layer_names[lower_case(line.substr(1, space - 1))] = trimmed(line.substr(space));
        }
    }
}

} // namespace pcbx::gerber
