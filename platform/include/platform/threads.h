// Where threads run.
#pragma once

#include <thread>

namespace pcbx::platform {

/// Has a new thread begin on another core than the caller's, and leaves it free to move from there.
/// A scheduler may otherwise queue it behind its busy creator for longer than a conversion takes.
void begin_on_another_core(std::jthread& thread);

} // namespace pcbx::platform
