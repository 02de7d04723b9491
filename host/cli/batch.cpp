#include "batch.h"

#include "board_list.h"
#include "converter.h"
#include "report.h"
#include "watch.h"

#include <platform/process.h>
#include <platform/signals.h>
#include <platform/threads.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <exception>
#include <mutex>
#include <thread>

namespace pcbx::cli {
namespace {

/// An interrupt waits for any output that is being renamed.
Cancellation& cancelled_by_signals() {
    static Cancellation cancellation;
    platform::handle_signals([] { return cancellation.request(); });
    return cancellation;
}

class Batch {
public:
    Batch(const BoardList& list, const Arguments& arguments, Converter& converter, Console& console)
        : boards_(&list.boards), many_(list.many), passed_over_(list.passed_over.size()),
          converter_(&converter), console_(&console), report_(arguments.report),
          watched_(arguments.watch ? list.boards.size() : 0) {
        for (const Found& found : list.passed_over) {
            const Diagnostic why = warning_of("passed-over", found.reason, found.path);
            report_.add({found.path}, {.status = Status::skipped, .diagnostics = {why}}, 0);
        }
    }

    /// Returns the exit status.
    int run(std::size_t workers) {
        {
            std::vector<std::jthread> helpers;
            try {
                while (helpers.size() + 1 < std::min(workers, boards_->size())) {
                    platform::begin_on_another_core(helpers.emplace_back([this] { work(); }));
                }
            } catch (const std::system_error& failure) {
                console_->report(warning_of("fewer-jobs", std::string("fewer jobs are running: ") +
                                                              failure.what()));
            }
            work();
        }
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        const auto [converted, skipped, failed] = counts_;
        if (many_) {
            console_->note(
                std::to_string(converted) + " converted, " + std::to_string(failed) + " failed" +
                (skipped == 0 ? "" : ", " + std::to_string(skipped) + " not boards") +
                (passed_over_ == 0 ? "" : ", " + std::to_string(passed_over_) + " passed over"));
        }
        if (converted == 0) {
            return wrong_usage_ && !many_ ? exit_wrong_usage : exit_failed;
        }
        return failed == 0 ? 0 : exit_failed;
    }

    [[noreturn]] void watch() {
        console_->note("watching for changes; Ctrl-C ends it");
        while (true) {
            std::this_thread::sleep_for(std::chrono::milliseconds(150));
            for (std::size_t index = 0; index < watched_.size(); ++index) {
                if (watched_[index].saved() && convert(index).status == Status::converted) {
                    console_->note("converted " + (*boards_)[index].path);
                }
            }
        }
    }

private:
    void work() {
        try {
            for (std::size_t index = next_++; index < boards_->size(); index = next_++) {
                finish(convert(index));
            }
        } catch (...) { // It is no one board's fault, so the whole run stops.
            const std::lock_guard lock(mutex_);
            failure_ = std::current_exception();
            next_ = boards_->size();
        }
    }

    Outcome convert(std::size_t index) {
        const BoardFile& file = (*boards_)[index];
        const auto start = std::chrono::steady_clock::now();
        Outcome outcome = converter_->convert(file, [&](const std::filesystem::path& read) {
            if (!watched_.empty()) {
                watched_[index].add(read);
            }
        });
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        const std::lock_guard lock(mutex_);
        report_.add(file, outcome, taken.count());
        return outcome;
    }

    void finish(Outcome outcome) {
        const std::lock_guard lock(mutex_);
        ++counts_.at(static_cast<std::size_t>(outcome.status));
        wrong_usage_ = outcome.wrong_usage;
        if (many_) {
            console_->show_progress(counts_[0] + counts_[1] + counts_[2], boards_->size());
            return;
        }
        if (!outcome.page_to_open.empty() && !platform::open_in_browser(outcome.page_to_open)) {
            console_->report(warning_of("no-browser", "cannot run xdg-open to show the page"));
        }
        // Freeing a large board piece by piece is slower than ending the process.
        static auto* const never_freed = new std::optional<Board>;
        *never_freed = std::move(outcome.board);
    }

    const std::vector<BoardFile>* boards_;
    bool many_;
    std::size_t passed_over_;
    Converter* converter_;
    Console* console_;
    Report report_;
    std::vector<WatchedFiles> watched_;
    std::atomic<std::size_t> next_ = 0;
    std::mutex mutex_;
    std::array<std::size_t, 3> counts_{}; ///< By Status.
    bool wrong_usage_ = false;
    std::exception_ptr failure_;
};

} // namespace

int convert_all(Arguments arguments, const Host& host, const Program& program, Console& console) {
    const std::vector<std::string>& inputs = arguments.inputs;
    if (inputs.empty()) {
        throw UsageError("no input; try '" + std::string(program.name) + " --help'");
    }
    if ((inputs.size() > 1 || arguments.watch) && std::ranges::count(inputs, standard_input) != 0) {
        throw UsageError("standard input cannot be watched or be one of several inputs");
    }
    const bool goes_by_board = names_outputs_after_board(arguments, program) ||
                               ((arguments.info || arguments.check) && arguments.writers.empty());
    const BoardList list =
        list_boards(arguments, has_output_paths(arguments) || !goes_by_board, host);
    Converter converter(arguments, list.many, host, program, console);
    for (const Diagnostic& error : list.errors) {
        console.report(error);
    }
    for (const Found& found : list.passed_over) {
        if (found.finding != Finding::hidden) {
            console.note(found.path + ": passed over, as " + found.reason);
        }
    }
    if (list.boards.empty()) {
        throw Error("there is no board in this folder", {.file = inputs.front()});
    }
    converter.shield(list.boards);
    if (converter.is_shielded(arguments.report)) {
        throw UsageError("the report would replace an input", {.file = arguments.report});
    }
    arguments.pipeline.cancel_with(cancelled_by_signals())
        .threads(arguments.jobs != 0 || list.boards.size() > 1 ? 1 : 0);

    Batch batch(list, arguments, converter, console);
    // Summaries are read by people, who expect them in order.
    const unsigned default_jobs = arguments.info ? 1 : usable_cores();
    const int status = batch.run(arguments.jobs != 0 ? arguments.jobs : default_jobs);
    if (arguments.watch && status != exit_wrong_usage) {
        batch.watch();
    }
    return list.errors.empty() ? status : exit_failed;
}

} // namespace pcbx::cli
