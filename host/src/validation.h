// Checks a board, so that transforms and writers can trust it.
#pragma once

#include <pcbx/board.h>

#include <string>

namespace pcbx::host {

/// Throws an Error about `file` that names the faulty item and `maker`, whose board it is.
void validate(const Board& board, const std::string& maker, const std::string& file,
              unsigned threads);

} // namespace pcbx::host
