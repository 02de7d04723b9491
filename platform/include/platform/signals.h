// Lets a program finish what must not be cut short before an interrupt ends it.
#pragma once

namespace pcbx::platform {

/// An interrupt calls `may_end`, in a signal handler, and ends the process if that agrees. A closed
/// pipe and a file size limit become ordinary errors.
void handle_signals(bool (*may_end)());
/// Tries again to end the process by an interrupt that had to wait, if there is one.
void end_if_interrupted();

} // namespace pcbx::platform
