// Converts all the boards of a run, once or whenever they are saved.
#pragma once

#include "arguments.h"
#include "console.h"
#include "program.h"

#include <pcbx/host.h>

namespace pcbx::cli {

inline constexpr int exit_failed = 1;
inline constexpr int exit_wrong_usage = 2;

/// Returns the exit status.
int convert_all(Arguments arguments, const Host& host, const Program& program, Console& console);

} // namespace pcbx::cli
