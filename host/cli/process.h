// What concerns the process as a whole.
#pragma once

#include <pcbx/pipeline.h>

#include <string>

namespace pcbx::cli {

/// Makes an interrupt wait for any output that is being renamed, and a closed pipe or a file size
/// limit an ordinary error. Every pipeline must be given the result.
Cancellation& handle_signals();
/// Call it after each run. Ends the process by the signal that had to wait, if there is one.
void end_if_interrupted();

/// Trades memory that would be returned to the system for fewer page faults.
void tune_heap();

/// Does nothing without a display and a terminal. Returns false if it tried and failed.
bool open_in_browser(const std::string& file);

} // namespace pcbx::cli
