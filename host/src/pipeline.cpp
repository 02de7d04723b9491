#include "guard.h"
#include "plan.h"
#include "reading.h"
#include "request.h"
#include "session.h"
#include "validation.h"
#include "writing.h"

#include <pcbx/pipeline.h>

#include <new>

namespace pcbx {
namespace host {
namespace {

bool lacks(const Board& board, Content content) {
    return (includes(content, Content::bom) && !board.bom) ||
           (includes(content, Content::nets) && board.nets.size() == 1) ||
           !includes(content, Content::bom | Content::nets);
}

/// `obtain` gives the valid board. `file` is its name in messages.
template <typename Obtain>
Board convert(const Request& request, std::string file, const Obtain& obtain) {
    try {
        const Plan plan = make_plan(request);
        Session session(request, plan.needed);
        for (const std::string& warning : plan.warnings) {
            session.warn("unused-option", warning, {});
        }
        session.stop_if_cancelled();
        Board board = obtain(session, plan);
        for (const Step& step : plan.transforms) {
            session.stop_if_cancelled();
            if (!step.only_if_lacking || lacks(board, step.plugin->description->provides)) {
                StepContext context(session, step, {.file = file});
                guarded(*step.plugin, {.file = file},
                        [&] { step.plugin->as<Transform>().apply(board, context); });
                validate(board, step.plugin->title(), file, session.threads());
            }
        }
        write_outputs(session, plan, board, file);
        return board;
    } catch (const std::bad_alloc&) {
        throw Error("out of memory", {.file = std::move(file)});
    }
}

} // namespace
} // namespace host

Pipeline::Pipeline(const Host& host) : request_(std::make_unique<host::Request>()) {
    request_->registry = host.registry_;
}

Pipeline::Pipeline(const Pipeline& other)
    : request_(std::make_unique<host::Request>(*other.request_)) {}

Pipeline& Pipeline::operator=(const Pipeline& other) {
    if (this != &other) {
        *request_ = *other.request_;
    }
    return *this;
}

Pipeline::~Pipeline() = default;

Pipeline& Pipeline::format(std::string_view reader) {
    request_->format = reader;
    return *this;
}

Pipeline& Pipeline::set(std::string_view option, std::string_view value) {
    request_->flags.push_back({std::string(option), std::string(value)});
    return *this;
}

Pipeline& Pipeline::set_setting(std::string_view key, std::string_view value) {
    request_->settings.push_back({std::string(key), std::string(value)});
    return *this;
}

Pipeline& Pipeline::set_default(std::string_view option, std::string_view value) {
    request_->defaults.push_back({std::string(option), std::string(value)});
    return *this;
}

Pipeline& Pipeline::transform(std::string_view name, const OptionValues& values) {
    request_->transforms.push_back({std::string(name), values, request_->flags.size()});
    return *this;
}

Pipeline& Pipeline::write(std::string_view writer, Sink& sink, const OptionValues& values) {
    request_->writers.push_back({std::string(writer), values, &sink});
    return *this;
}

Pipeline& Pipeline::write(std::string_view writer, const std::filesystem::path& file,
                          const OptionValues& values) {
    const auto always_the_same = [file](const Board&) { return file; };
    return write(writer, always_the_same, values);
}

Pipeline& Pipeline::write(std::string_view writer,
                          std::function<std::filesystem::path(const Board&)> name_file,
                          const OptionValues& values) {
    request_->writers.push_back({std::string(writer), values, nullptr, std::move(name_file)});
    return *this;
}

Pipeline& Pipeline::protect(const std::filesystem::path& file) {
    request_->protected_files.push_back(file);
    return *this;
}

Pipeline& Pipeline::keep(Content content) {
    request_->kept = content;
    return *this;
}

Pipeline& Pipeline::limits(const Limits& limits) {
    request_->limits = limits;
    return *this;
}

Pipeline& Pipeline::threads(unsigned count) {
    request_->threads = count;
    return *this;
}

Pipeline& Pipeline::strict(bool on) {
    request_->strict = on;
    return *this;
}

Pipeline& Pipeline::allow(std::string_view warning) {
    request_->allowed_warnings.emplace_back(warning);
    return *this;
}

Pipeline& Pipeline::cancel_with(Cancellation& cancellation) {
    request_->cancellation = &cancellation;
    return *this;
}

Pipeline& Pipeline::on_diagnostic(std::function<void(const Diagnostic&)> callback) {
    request_->on_diagnostic = std::move(callback);
    return *this;
}

Pipeline& Pipeline::on_file_read(std::function<void(const std::filesystem::path&)> callback) {
    request_->on_file_read = std::move(callback);
    return *this;
}

void Pipeline::check() const { static_cast<void>(host::make_plan(*request_)); }

Board Pipeline::run(const std::filesystem::path& file) const {
    return host::convert(*request_, host::name_in_messages(file), [&](auto& session, auto& plan) {
        return host::read_main_board(session, file, plan.reader);
    });
}

Board Pipeline::run_bytes(std::string_view bytes, std::string_view name) const {
    return host::convert(*request_, std::string(name), [&](auto& session, auto& plan) {
        return host::read_main_board(session, host::copy_input(bytes, name, request_->limits),
                                     plan.reader);
    });
}

Board Pipeline::run_board(Board board) const {
    return host::convert(*request_, board.metadata.file_name, [&](auto& session, auto&) {
        host::validate(board, "the caller", board.metadata.file_name, session.threads());
        return std::move(board);
    });
}

} // namespace pcbx
