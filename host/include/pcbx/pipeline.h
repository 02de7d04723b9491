// One reader, then transforms, then writers.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/diagnostic.h>
#include <pcbx/host.h>

#include <atomic>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

namespace host {
struct Request;
class Commit;
} // namespace host

/// Option names without the dashes, and values as a user would type them; "true" sets a flag.
using OptionValues = std::vector<Field>;

/// Stops the runs that were given it, at their next step or write.
class Cancellation {
public:
    /// Safe in a signal handler. Returns true if the process may also end at once without leaving
    /// a temporary file; if not, a run is renaming its outputs and is about to return.
    bool request() { return (state_.fetch_or(requested_bit) & ~requested_bit) == 0; }
    [[nodiscard]] bool requested() const { return (state_.load() & requested_bit) != 0; }

private:
    friend class host::Commit;
    static constexpr unsigned requested_bit = 1U << 31U;
    std::atomic<unsigned> state_{0}; ///< The other bits count the runs that are renaming.
};

/// Says what to do with a board, and does it. The setters only take note: check() and the run
/// functions throw a UsageError for a wrong request, and the latter an Error if conversion fails.
/// Threads may run one pipeline at once, as far as its sinks and callbacks allow.
class PCBX_PUBLIC Pipeline {
public:
    explicit Pipeline(const Host& host = Host());
    Pipeline(const Pipeline& other);
    Pipeline& operator=(const Pipeline& other);
    ~Pipeline();

    /// Names the reader. Without one, the readers probe the input.
    Pipeline& format(std::string_view reader);
    /// Like the flag `--option`: every plugin that declares the option gets the value, and a
    /// transform that declares it runs.
    Pipeline& set(std::string_view option, std::string_view value = "true");
    /// An entry of a settings file, for the options whose Option::setting is `key`. set() wins.
    Pipeline& set_setting(std::string_view key, std::string_view value);
    /// Replaces an option's default. It starts no transform, and no plugin need declare it.
    Pipeline& set_default(std::string_view option, std::string_view value);
    /// Transforms run in the order of these calls and those of set().
    Pipeline& transform(std::string_view name, const OptionValues& values = {});

    /// The sink must outlive the runs.
    Pipeline& write(std::string_view writer, Sink& sink, const OptionValues& values = {});
    /// No file changes unless the whole run succeeds. Devices and pipes are written directly.
    Pipeline& write(std::string_view writer, const std::filesystem::path& file,
                    const OptionValues& values = {});
    /// The same, for a file whose name depends on the transformed board.
    Pipeline& write(std::string_view writer,
                    std::function<std::filesystem::path(const Board&)> name_file,
                    const OptionValues& values = {});
    /// Adds a file to those that no output may replace, which are otherwise those that a run reads.
    Pipeline& protect(const std::filesystem::path& file);

    /// What the returned board must hold besides what the writers need. By default that is
    /// nothing, or if there is no writer, all that the reader gives.
    Pipeline& keep(Content content);
    Pipeline& limits(const Limits& limits);
    /// How many threads one run may keep busy. 0, the default, means one for each usable core.
    Pipeline& threads(unsigned count);
    /// Makes a run with a warning fail, and leave no output.
    Pipeline& strict(bool on = true);
    /// A warning of this name, as `warning_name` gives it, is still reported but fails no run.
    Pipeline& allow(std::string_view warning);
    /// `cancellation` must outlive the runs.
    Pipeline& cancel_with(Cancellation& cancellation);
    /// Gets each warning and note once, one at a time within a run but from any of its threads.
    Pipeline& on_diagnostic(std::function<void(const Diagnostic&)> callback);
    /// Gets the path of each file that a run reads, in the same way.
    Pipeline& on_file_read(std::function<void(const std::filesystem::path&)> callback);

    /// Loads the plugins asked for and checks their options, without running them.
    void check() const;
    /// These return the board as the writers saw it. `file` may also be a folder or an archive with
    /// one design in it, or lead into an archive, as "project.zip/pcb/main.kicad_pcb" does.
    Board run(const std::filesystem::path& file) const;
    /// `name` is for messages, the default title and, by its extension, the choice of a reader.
    Board run_bytes(std::string_view bytes, std::string_view name = "board") const;
    Board run_board(Board board) const;

private:
    std::unique_ptr<host::Request> request_;
};

} // namespace pcbx
