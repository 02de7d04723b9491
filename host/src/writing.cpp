#include "writing.h"

#include "guard.h"

#include <platform/output.h>

#include <exception>
#include <list>
#include <memory>
#include <vector>

namespace pcbx::host {

using platform::Output;
using Outputs = std::vector<std::unique_ptr<Output>>;

/// Spans the time in which temporary files have names, and tells a Cancellation so.
class Commit {
public:
    Commit(Cancellation* cancellation, Outputs outputs)
        : cancellation_(cancellation), outputs_(std::move(outputs)) {
        if (cancellation_ != nullptr) {
            ++cancellation_->state_;
        }
    }
    Commit(const Commit&) = delete;
    Commit& operator=(const Commit&) = delete;
    ~Commit() {
        outputs_.clear();
        if (cancellation_ != nullptr) {
            --cancellation_->state_;
        }
    }

    void run(const Session& session) {
        for (const auto& output : outputs_) {
            session.stop_if_cancelled();
            output->stage();
        }
        for (const auto& output : outputs_) {
            output->commit();
        }
    }

private:
    Cancellation* cancellation_;
    Outputs outputs_;
};

namespace {

class CallersSink final : public Output {
public:
    explicit CallersSink(Sink& sink) : sink_(&sink) {}
    void write(std::string_view bytes) override { sink_->write(bytes); }

private:
    Sink* sink_;
};

/// Remembers a failure, in case the writer swallows the exception. What a stream has been given
/// cannot be taken back, so that waits for release() if the run may yet fail for another reason.
class WatchedSink final : public Sink {
public:
    WatchedSink(const Session& session, Output& output)
        : session_(&session), output_(&output),
          hold_back_(output.target.empty() &&
                     (session.request().strict || session.request().writers.size() > 1)) {}

    void write(std::string_view bytes) override {
        try {
            session_->stop_if_cancelled();
            if (hold_back_) {
                held_ += bytes;
            } else {
                output_->write(bytes);
            }
        } catch (...) {
            failure_ = std::current_exception();
            throw;
        }
    }

    void release() const {
        if (hold_back_) {
            output_->write(held_);
        }
    }

    void throw_if_failed() const {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

private:
    const Session* session_;
    Output* output_;
    bool hold_back_;
    std::string held_;
    std::exception_ptr failure_;
};

void refuse_to_replace_inputs(const Session& session, const Outputs& outputs) {
    for (const auto& output : outputs) {
        if (output->existing && session.is_protected(*output->existing)) {
            throw Error("the output would replace a file that this conversion reads",
                        {.file = output->name});
        }
    }
}

Outputs open_outputs(const Request& request, const Board& board) {
    Outputs outputs;
    for (const WriterRequest& writer : request.writers) {
        std::unique_ptr<Output> output = writer.sink != nullptr
                                             ? std::make_unique<CallersSink>(*writer.sink)
                                             : platform::open_output(writer.name_file(board));
        for (const auto& earlier : outputs) {
            if (!output->target.empty() && earlier->target == output->target) {
                throw UsageError("two writers would write this file", {.file = output->name});
            }
        }
        outputs.push_back(std::move(output));
    }
    return outputs;
}

} // namespace

void write_outputs(Session& session, const Plan& plan, const Board& board,
                   const std::string& file) {
    session.stop_if_strict_and_warned(file);
    Outputs outputs = open_outputs(session.request(), board);
    refuse_to_replace_inputs(session, outputs);
    std::list<WatchedSink> sinks;
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        const Step& step = plan.writers[index];
        StepContext context(session, step, {.file = file});
        WatchedSink& sink = sinks.emplace_back(session, *outputs[index]);
        guarded(*step.plugin, {.file = file}, [&] {
            step.plugin->as<Writer>().write(board, sink, context);
            sink.throw_if_failed();
        });
    }
    session.stop_if_strict_and_warned(file);
    refuse_to_replace_inputs(session, outputs); // The writers may have read files too.
    for (const WatchedSink& sink : sinks) {
        sink.release();
    }
    Commit(session.request().cancellation, std::move(outputs)).run(session);
}

} // namespace pcbx::host
