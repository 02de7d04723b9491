// One target for each syntax that we parse. libFuzzer and the quick test run the same ones.
#pragma once

#include "seeds.h"

#include <cstddef>
#include <span>
#include <string_view>

namespace pcbx::fuzz {

struct Target {
    std::string_view name;
    std::string_view folder; ///< Of the parser's source, and below tests/ of its tests.
    Seeds (*seeds)();
    /// As converts().
    bool (*run)(std::string_view input, std::size_t recipe);
};

[[nodiscard]] std::span<const Target> targets();

} // namespace pcbx::fuzz
