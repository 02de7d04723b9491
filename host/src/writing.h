// Runs the writers, and puts their outputs in place together or not at all.
#pragma once

#include "plan.h"
#include "session.h"

#include <pcbx/board.h>

#include <string>

namespace pcbx::host {

/// `file` is the board's name in messages.
void write_outputs(Session& session, const Plan& plan, const Board& board, const std::string& file);

} // namespace pcbx::host
