// Spreads independent tasks over threads.
#pragma once

#include <cstddef>
#include <functional>

namespace pcbx {

/// Calls `task` with each index below `count`, started in order, on at most `threads` threads, the
/// caller's among them. After a task throws no other is started, and the exception of the lowest
/// index is rethrown.
void run_in_parallel(std::size_t count, unsigned threads,
                     const std::function<void(std::size_t)>& task);

} // namespace pcbx
