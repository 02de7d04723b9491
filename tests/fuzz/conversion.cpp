#include "conversion.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/output.h>

#include <boost/json/parse.hpp>

#include <algorithm>
#include <array>
#include <deque>
#include <string>
#include <vector>

namespace pcbx::fuzz {
namespace {

struct Recipe {
    OptionValues flags;
    std::vector<std::string_view> writers;
};

const Recipe& recipe_at(std::size_t index) {
    static const std::array<Recipe, recipe_count> recipes{{
        {{}, {"pcbdata", "bom-xlsx"}},
        {{{"include-tracks", "true"}, {"include-nets", "true"}, {"text", "paths"}}, {"pcbdata"}},
        {{{"show-fabrication", "true"}, {"highlight", "R1"}}, {"svg", "bom-csv"}},
        {{{"extra-fields", "MPN,LCSC"}}, {"html"}},
        {{{"origin", "board"}, {"rotate", "30"}, {"pretty", "true"}}, {"generic-json"}},
        {{{"origin", "drill"}, {"units", "mil"}, {"preset", "jlcpcb"}},
         {"placement-csv", "bom-csv", "pcbdata"}},
    }};
    return recipes.at(index);
}

/// Without memcmp, from which libFuzzer would learn the words and have messages quote them.
bool has(std::string_view text, std::string_view words) {
    return !std::ranges::search(text, words).empty();
}

/// Looks for what the host says when a plugin throws something else than an Error, or breaks the
/// model's rules. A number that is too large is the file's fault, and so is all of that in
/// board-json, which spells out the model.
void judge_message(const Diagnostic& diagnostic) {
    const std::string& cause = diagnostic.cause;
    if (has(cause, " reader failed") || has(cause, " transform failed") ||
        has(cause, " writer failed") || has(cause, " could not probe ") ||
        (has(cause, " gave a board that cannot be used") && !has(cause, "has a number") &&
         !has(cause, "the board-json reader gave"))) {
        throw Finding("internal fault: " + to_string(diagnostic));
    }
    if (cause.empty() || has(cause, "out of memory") || diagnostic.place.file.empty()) {
        throw Finding("unclear message: " + to_string(diagnostic));
    }
}

void judge_output(std::string_view writer, const std::string& output) {
    if (writer == "pcbdata" || writer == "generic-json") {
        boost::system::error_code failure;
        if (boost::json::parse(output, failure).is_null()) {
            throw Finding(std::string(writer) + " is not JSON: " + failure.message());
        }
    } else if (writer != "bom-xlsx" && !is_utf8(output)) {
        throw Finding(std::string(writer) + " is not UTF-8");
    }
}

} // namespace

const Host& loaded_host() {
    static const Host host = [] {
        Host made;
        for (const PluginKind kind :
             {PluginKind::reader, PluginKind::transform, PluginKind::writer}) {
            for (const std::string& name : made.names(kind)) {
                if (made.find(kind, name) == nullptr) {
                    throw Finding(to_string(made.problems().at(0)));
                }
            }
        }
        return made;
    }();
    return host;
}

bool converts(std::size_t recipe, const std::function<void(Pipeline&)>& run) {
    const auto& [flags, writers] = recipe_at(recipe);
    std::vector<Diagnostic> messages;
    std::deque<StringSink> sinks;
    Pipeline pipeline(loaded_host());
    // With the default limits, sanitized code would be reported as slow before it is refused.
    pipeline.limits({.max_unpacked_bytes = 4U << 20U, .max_geometry_bytes = 8U << 20U})
        .on_diagnostic([&](const Diagnostic& warning) { messages.push_back(warning); });
    for (const auto& [name, value] : flags) {
        pipeline.set(name, value);
    }
    for (const std::string_view writer : writers) {
        pipeline.write(writer, sinks.emplace_back());
    }
    bool converted = true;
    try {
        run(pipeline);
    } catch (const Error& error) {
        messages.push_back(error.diagnostic());
        converted = false;
    }
    for (const Diagnostic& message : messages) {
        judge_message(message);
    }
    for (std::size_t index = 0; converted && index < writers.size(); ++index) {
        judge_output(writers[index], sinks[index].text);
    }
    return converted;
}

} // namespace pcbx::fuzz
