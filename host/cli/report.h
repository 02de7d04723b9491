// The file of --report: one line of JSON for each board, written as soon as it is done.
#pragma once

#include "board_list.h"
#include "converter.h"

#include <cstdio>
#include <memory>
#include <string>

namespace pcbx::cli {

class Report {
public:
    /// An empty path makes a report that goes nowhere. Throws rather than replace any other file.
    explicit Report(const std::string& path);
    /// From one thread at a time. Throws if the line cannot be written.
    void add(const BoardFile& file, const Outcome& outcome, double seconds);

private:
    std::string path_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
};

} // namespace pcbx::cli
