#include "c_api_callbacks.h"

#include <pcbx/c_api.h>
#include <pcbx/pipeline.h>
#include <pcbx/support/output.h>

#include <algorithm>
#include <array>
#include <deque>
#include <memory>
#include <optional>

namespace pcbx::host {

/// Owns the strings that `view` points to, so it must stay where it is made.
struct KeptDiagnostic {
    explicit KeptDiagnostic(Diagnostic diagnostic)
        : kept(std::move(diagnostic)), message(to_string(kept)), name(warning_name(kept)) {
        const Place& place = kept.place;
        view = {.message = message.c_str(),
                .cause = kept.cause.c_str(),
                .file = place.file.c_str(),
                .member = place.member.c_str(),
                .line = place.line,
                .column = place.column,
                .offset = place.offset ? static_cast<std::int64_t>(*place.offset) : -1,
                .name = name.c_str()};
    }
    KeptDiagnostic(const KeptDiagnostic&) = delete;
    KeptDiagnostic& operator=(const KeptDiagnostic&) = delete;
    ~KeptDiagnostic() = default;

    Diagnostic kept;
    std::string message;
    std::string name;
    pcbx_diagnostic view{};
};

} // namespace pcbx::host

struct pcbx_host {
    pcbx::Host host;
    /// By kind. What is added goes to the end, so the strings handed out stay where they are.
    std::array<std::deque<std::string>, 3> names;
};

struct pcbx_pipeline {
    pcbx::Host host;
    pcbx::Pipeline pipeline;
    pcbx::Limits limits;
    std::vector<std::pair<std::string, pcbx::OptionValues>> memory_writers;
};

struct pcbx_result {
    pcbx_status status = PCBX_OK;
    std::optional<pcbx::host::KeptDiagnostic> error;
    std::deque<pcbx::host::KeptDiagnostic> warnings;
    std::deque<pcbx::StringSink> outputs;
};

namespace pcbx::host {
namespace {

std::string text_of(const char* text) {
    if (text == nullptr) {
        throw UsageError("a string is NULL");
    }
    return text;
}

OptionValues pairs_of(const char* const* options) {
    OptionValues values;
    for (; options != nullptr && *options != nullptr; options += 2) {
        values.push_back({options[0], text_of(options[1])});
    }
    return values;
}

template <typename Change>
pcbx_status change(pcbx_pipeline* pipeline, const Change& apply) noexcept try {
    if (pipeline == nullptr) {
        return PCBX_WRONG_USAGE;
    }
    apply(pipeline->pipeline);
    return PCBX_OK;
} catch (const UsageError&) {
    return PCBX_WRONG_USAGE;
} catch (...) {
    return PCBX_FAILED;
}

template <typename Run>
pcbx_result* result_of(const pcbx_pipeline* settings, const Run& run) noexcept try {
    auto result = std::make_unique<pcbx_result>();
    try {
        if (settings == nullptr) {
            throw UsageError("the pipeline is NULL");
        }
        Pipeline pipeline = settings->pipeline;
        pipeline.limits(settings->limits).on_diagnostic([&](const Diagnostic& warning) {
            result->warnings.emplace_back(warning);
        });
        for (const auto& [writer, values] : settings->memory_writers) {
            pipeline.write(writer, result->outputs.emplace_back(), values);
        }
        run(pipeline);
    } catch (const Error& error) {
        const bool wrong_usage = dynamic_cast<const UsageError*>(&error) != nullptr;
        result->status = wrong_usage ? PCBX_WRONG_USAGE : PCBX_FAILED;
        result->error.emplace(error.diagnostic());
        result->outputs.clear();
    }
    if (settings != nullptr) {
        for (auto problems = settings->host.problems(); !problems.empty(); problems.pop_back()) {
            result->warnings.emplace_front(problems.back());
        }
    }
    return result.release();
} catch (...) {
    return nullptr;
}

} // namespace
} // namespace pcbx::host

const char* pcbx_version() { return pcbx::host_version(); }

pcbx_host* pcbx_host_new(const char* const* plugin_folders) try {
    std::vector<std::filesystem::path> folders;
    for (; plugin_folders != nullptr && *plugin_folders != nullptr; ++plugin_folders) {
        folders.emplace_back(*plugin_folders);
    }
    auto host = std::make_unique<pcbx_host>(pcbx_host{pcbx::Host(folders)});
    for (std::size_t kind = 0; kind < host->names.size(); ++kind) {
        const auto names = host->host.names(static_cast<pcbx::PluginKind>(kind));
        host->names[kind].assign(names.begin(), names.end());
    }
    return host.release();
} catch (...) {
    return nullptr;
}

void pcbx_host_free(pcbx_host* host) { delete host; }

const char* pcbx_host_plugin(const pcbx_host* host, pcbx_kind kind, size_t index) {
    const auto row = static_cast<std::size_t>(kind);
    return host != nullptr && row < host->names.size() && index < host->names[row].size()
               ? host->names[row][index].c_str()
               : nullptr;
}

pcbx_status pcbx_host_add(pcbx_host* host, pcbx_kind kind, const char* name, pcbx_callback callback,
                          void* user) try {
    const auto row = static_cast<std::size_t>(kind);
    if (host == nullptr || row >= host->names.size() || name == nullptr || callback == nullptr ||
        !pcbx::host::add_callback(host->host, static_cast<pcbx::PluginKind>(row), name, callback,
                                  user)) {
        return PCBX_WRONG_USAGE;
    }
    if (std::ranges::count(host->names[row], name) == 0) {
        host->names[row].emplace_back(name);
    }
    return PCBX_OK;
} catch (...) {
    return PCBX_FAILED;
}

pcbx_pipeline* pcbx_pipeline_new(const pcbx_host* host) try {
    return host != nullptr ? new pcbx_pipeline{host->host, pcbx::Pipeline(host->host)} : nullptr;
} catch (...) {
    return nullptr;
}

void pcbx_pipeline_free(pcbx_pipeline* pipeline) { delete pipeline; }

pcbx_status pcbx_pipeline_format(pcbx_pipeline* pipeline, const char* reader) {
    using namespace pcbx::host;
    return change(pipeline, [&](pcbx::Pipeline& steps) { steps.format(text_of(reader)); });
}

pcbx_status pcbx_pipeline_set(pcbx_pipeline* pipeline, const char* option, const char* value) {
    using namespace pcbx::host;
    return change(pipeline,
                  [&](pcbx::Pipeline& steps) { steps.set(text_of(option), text_of(value)); });
}

pcbx_status pcbx_pipeline_transform(pcbx_pipeline* pipeline, const char* name,
                                    const char* const* options) {
    using namespace pcbx::host;
    return change(pipeline, [&](pcbx::Pipeline& steps) {
        steps.transform(text_of(name), pairs_of(options));
    });
}

pcbx_status pcbx_pipeline_write(pcbx_pipeline* pipeline, const char* writer, const char* file,
                                const char* const* options) {
    using namespace pcbx::host;
    return change(pipeline, [&](pcbx::Pipeline& steps) {
        if (file != nullptr) {
            steps.write(text_of(writer), file, pairs_of(options));
        } else {
            pipeline->memory_writers.emplace_back(text_of(writer), pairs_of(options));
        }
    });
}

pcbx_status pcbx_pipeline_limit(pcbx_pipeline* pipeline, pcbx_limit limit, uint64_t value) {
    using pcbx::Limits;
    constexpr std::array members{&Limits::max_input_bytes, &Limits::max_unpacked_bytes,
                                 &Limits::max_geometry_bytes, &Limits::max_nesting};
    const auto index = static_cast<std::size_t>(limit);
    if (pipeline == nullptr || index >= members.size()) {
        return PCBX_WRONG_USAGE;
    }
    pipeline->limits.*members[index] = value;
    return PCBX_OK;
}

pcbx_status pcbx_pipeline_threads(pcbx_pipeline* pipeline, unsigned count) {
    return pcbx::host::change(pipeline, [&](pcbx::Pipeline& steps) { steps.threads(count); });
}

pcbx_status pcbx_pipeline_strict(pcbx_pipeline* pipeline, int on) {
    return pcbx::host::change(pipeline, [&](pcbx::Pipeline& steps) { steps.strict(on != 0); });
}

pcbx_status pcbx_pipeline_allow(pcbx_pipeline* pipeline, const char* warning) {
    using namespace pcbx::host;
    return change(pipeline, [&](pcbx::Pipeline& steps) { steps.allow(text_of(warning)); });
}

pcbx_result* pcbx_run_file(const pcbx_pipeline* pipeline, const char* file) {
    using namespace pcbx::host;
    return result_of(pipeline, [&](const pcbx::Pipeline& steps) { steps.run(text_of(file)); });
}

pcbx_result* pcbx_run_bytes(const pcbx_pipeline* pipeline, const void* bytes, size_t size,
                            const char* name) {
    return pcbx::host::result_of(pipeline, [&](const pcbx::Pipeline& steps) {
        steps.run_bytes({static_cast<const char*>(bytes), bytes != nullptr ? size : 0},
                        name != nullptr ? name : "board");
    });
}

void pcbx_result_free(pcbx_result* result) { delete result; }

pcbx_status pcbx_result_status(const pcbx_result* result) {
    return result != nullptr ? result->status : PCBX_FAILED;
}

const pcbx_diagnostic* pcbx_result_error(const pcbx_result* result) {
    static constexpr pcbx_diagnostic no_memory{
        "error: out of memory", "out of memory", "", "", 0, 0, -1, ""};
    if (result == nullptr) {
        return &no_memory;
    }
    return result->error ? &result->error->view : nullptr;
}

const pcbx_diagnostic* pcbx_result_warning(const pcbx_result* result, size_t index) {
    return result != nullptr && index < result->warnings.size() ? &result->warnings[index].view
                                                                : nullptr;
}

const char* pcbx_result_output(const pcbx_result* result, size_t index, size_t* size) {
    const bool exists = result != nullptr && index < result->outputs.size();
    if (size != nullptr) {
        *size = exists ? result->outputs[index].text.size() : 0;
    }
    return exists ? result->outputs[index].text.c_str() : nullptr;
}
