// What a Pipeline has been told, not yet checked.
#pragma once

#include "registry.h"

#include <pcbx/pipeline.h>

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::host {

struct TransformRequest {
    std::string name;
    OptionValues values;
    std::size_t flags_before = 0; ///< Its place among Request::flags.
};

struct WriterRequest {
    std::string name;
    OptionValues values;
    Sink* sink = nullptr; ///< Or else a file.
    std::function<std::filesystem::path(const Board&)> name_file;
};

struct Request {
    std::shared_ptr<Registry> registry;
    std::string format;
    OptionValues defaults;
    OptionValues settings;
    OptionValues flags;
    std::vector<TransformRequest> transforms;
    std::vector<WriterRequest> writers;
    std::vector<std::filesystem::path> protected_files;
    std::optional<Content> kept;
    Limits limits;
    unsigned threads = 0;
    bool strict = false;
    std::vector<std::string> allowed_warnings;
    Cancellation* cancellation = nullptr;
    std::function<void(const Diagnostic&)> on_diagnostic;
    std::function<void(const std::filesystem::path&)> on_file_read;
};

} // namespace pcbx::host
