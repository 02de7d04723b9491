// Lets the writers of one run have different values of a flag.
#pragma once

#include "targets.h"

#include <pcbx/host.h>
#include <pcbx/pipeline.h>

#include <vector>

namespace pcbx::cli {

/// A flag that is repeated between writers goes to those that it follows. If it begins before the
/// first of them and does not come after the last, it goes to those that follow it.
void share_out_flags(const OptionValues& flags, const Host& host, std::vector<Target>& targets);

} // namespace pcbx::cli
