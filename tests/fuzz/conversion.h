// Takes an input through transforms and writers, and judges what comes of it.
#pragma once

#include <pcbx/pipeline.h>

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string_view>

namespace pcbx::fuzz {

/// A fault of ours that neither crashes nor trips a sanitizer.
class Finding : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// With every plugin loaded, as libFuzzer only follows the libraries that it starts with.
[[nodiscard]] const Host& loaded_host();

/// Sets of transforms, writers and options. Together they use every plugin.
inline constexpr std::size_t recipe_count = 6;

/// Has `run` run a pipeline that follows the recipe. Returns whether that converted, and throws a
/// Finding unless the outputs are sound or the refusal is clear.
bool converts(std::size_t recipe, const std::function<void(Pipeline&)>& run);

} // namespace pcbx::fuzz
