#include "writing.h"

#include "guard.h"
#include "output.h"

#include <exception>
#include <memory>
#include <vector>

namespace pcbx::host {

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

/// Remembers a failure, in case the writer swallows the exception.
class WatchedSink final : public Sink {
public:
    WatchedSink(const Session& session, Output& output) : session_(&session), output_(&output) {}

    void write(std::string_view bytes) override {
        try {
            session_->stop_if_cancelled();
            output_->write(bytes);
        } catch (...) {
            failure_ = std::current_exception();
            throw;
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
    const bool hold_back = request.strict || request.writers.size() > 1;
    Outputs outputs;
    for (const WriterRequest& writer : request.writers) {
        auto output = writer.sink != nullptr ? open_output(*writer.sink, hold_back)
                                             : open_output(writer.name_file(board), hold_back);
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
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        const Step& step = plan.writers[index];
        StepContext context(session, step, file);
        WatchedSink sink(session, *outputs[index]);
        guarded(*step.plugin, file, [&] {
            step.plugin->as<Writer>().write(board, sink, context);
            sink.throw_if_failed();
        });
    }
    session.stop_if_strict_and_warned(file);
    refuse_to_replace_inputs(session, outputs); // The writers may have read files too.
    for (const auto& output : outputs) {
        output->release();
    }
    Commit(session.request().cancellation, std::move(outputs)).run(session);
}

} // namespace pcbx::host
