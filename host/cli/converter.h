// Converts one board as the command line asks, and tells the user how it went.
#pragma once

#include "arguments.h"
#include "board_list.h"
#include "console.h"
#include "program.h"
#include "targets.h"

#include <pcbx/pipeline.h>

#include <platform/files.h>

#include <filesystem>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::cli {

enum class Status : std::uint8_t { converted, skipped, failed };

struct Outcome {
    Status status = Status::failed;
    std::optional<Board> board;
    std::vector<std::string> outputs;
    std::vector<Diagnostic> diagnostics;
    std::string page_to_open;
    bool wrong_usage = false;
};

/// Safe to use from many threads. What it is given must outlive it.
class Converter {
public:
    using FileCallback = std::function<void(const std::filesystem::path&)>;

    /// Throws if the arguments are wrong whatever the board.
    Converter(const Arguments& arguments, bool many, const Host& host, const Program& program,
              Console& console);

    /// Keeps the outputs of each board off the others.
    void shield(const std::vector<BoardFile>& boards);
    [[nodiscard]] bool is_shielded(const std::string& path) const;
    /// `on_file_read` is told of each file that the result depends on, just before it is read.
    Outcome convert(const BoardFile& file, const FileCallback& on_file_read = {});

private:
    void run(const BoardFile& file, const FileCallback& on_file_read, Outcome& outcome);
    /// Gives the pipeline the settings files' entries, and returns the page's, with flags winning.
    [[nodiscard]] PageSettings apply_settings(const BoardFile& file,
                                              const FileCallback& on_file_read, Pipeline& pipeline,
                                              Outcome& outcome) const;
    void warn_of_settings(const std::vector<Diagnostic>& warnings) const;
    [[nodiscard]] std::filesystem::path output_path(const Target& target, const BoardFile& file,
                                                    const PageSettings& page, const Board& board);
    void claim(const std::filesystem::path& output, const BoardFile& file);

    const Arguments* arguments_;
    const Host* host_;
    const Program* program_;
    Console* console_;
    bool many_;
    std::vector<Target> targets_;
    std::set<platform::FileIdentity> shielded_;
    std::mutex mutex_;
    std::map<std::string, const BoardFile*> claims_;
};

} // namespace pcbx::cli
