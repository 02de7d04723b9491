#include "c_api_callbacks.h"

#include <pcbx/support/board_json.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/output.h>

#include <exception>
#include <memory>
#include <string>
#include <utility>

struct pcbx_call {
    pcbx::Context* context;
    pcbx::Sink* sink;
    std::exception_ptr failure; ///< The first. It must not be thrown through C.
};

namespace pcbx::host {
namespace {

template <typename Work>
pcbx_status within_call(pcbx_call* call, const Work& work) noexcept {
    if (call == nullptr) {
        return PCBX_WRONG_USAGE;
    }
    try {
        if (!call->failure) {
            work();
        }
    } catch (...) {
        call->failure = std::current_exception();
    }
    return call->failure ? PCBX_FAILED : PCBX_OK;
}

bool is_callback_name(std::string_view name) {
    return !name.empty() &&
           name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == std::string::npos;
}

/// Its description points into it, so it stays where it is made.
class Callback {
public:
    Callback(std::string_view name, pcbx_callback function, void* user)
        : name_(name), description_{.name = name_, .summary = "A function of this program"},
          function_(function), user_(user) {}
    Callback(const Callback&) = delete;
    Callback& operator=(const Callback&) = delete;
    ~Callback() = default;

    [[nodiscard]] const Description& description() const { return description_; }

protected:
    void call(std::string_view input, Sink& sink, Context& context) const {
        pcbx_call state{&context, &sink};
        const pcbx_status status = function_(&state, input.data(), input.size(), user_);
        if (state.failure) {
            std::rethrow_exception(state.failure);
        }
        if (status != PCBX_OK) {
            throw Error(name_ + " failed without saying why");
        }
    }

    [[nodiscard]] Board board_from(std::string_view input, Context& context) const {
        StringSink output;
        call(input, output, context);
        try {
            return read_board_json(output.text, context);
        } catch (const Error& error) { // Its line is not one of the board's file.
            throw Error(name_ + " gave no usable board: " + to_utf8(error.what()));
        }
    }

    [[nodiscard]] static std::string json_of(const Board& board) {
        StringSink json;
        write_board_json(board, json);
        return std::move(json.text);
    }

private:
    std::string name_;
    Description description_;
    pcbx_callback function_;
    void* user_;
};

class CallbackReader final : public Reader, public Callback {
public:
    using Callback::Callback;

    [[nodiscard]] Confidence probe(std::string_view /*bytes*/) const override {
        return Confidence::none;
    }
    [[nodiscard]] Board read(Source& source, Context& context) const override {
        return board_from(source.bytes().empty() ? "" : source.bytes(), context);
    }
};

class CallbackTransform final : public Transform, public Callback {
public:
    using Callback::Callback;

    [[nodiscard]] Content needs(const Options& /*options*/) const override {
        return board_json_content;
    }
    void apply(Board& board, Context& context) const override {
        const std::string json = json_of(board);
        board = board_from(json, context);
    }
};

class CallbackWriter final : public Writer, public Callback {
public:
    using Callback::Callback;

    void write(const Board& board, Sink& sink, Context& context) const override {
        call(json_of(board), sink, context);
    }
};

template <typename Kind, typename Made>
void add_made(Host& host, const std::shared_ptr<Made>& plugin) {
    host.add(plugin->description(), std::shared_ptr<const Kind>(plugin));
}

} // namespace

bool add_callback(Host& host, PluginKind kind, std::string_view name, pcbx_callback callback,
                  void* user) {
    if (!is_callback_name(name)) {
        return false;
    }
    if (kind == Reader::kind) {
        add_made<Reader>(host, std::make_shared<CallbackReader>(name, callback, user));
    } else if (kind == Transform::kind) {
        add_made<Transform>(host, std::make_shared<CallbackTransform>(name, callback, user));
    } else {
        add_made<Writer>(host, std::make_shared<CallbackWriter>(name, callback, user));
    }
    return true;
}

} // namespace pcbx::host

pcbx_status pcbx_call_output(pcbx_call* call, const void* bytes, size_t size) {
    return pcbx::host::within_call(call, [&] {
        if (bytes != nullptr) {
            call->sink->write({static_cast<const char*>(bytes), size});
        }
    });
}

pcbx_status pcbx_call_warn(pcbx_call* call, const char* name, const char* cause) {
    if (name == nullptr || cause == nullptr || !pcbx::host::is_callback_name(name)) {
        return PCBX_WRONG_USAGE;
    }
    return pcbx::host::within_call(call, [&] { call->context->warn_as(name, cause); });
}

pcbx_status pcbx_call_fail(pcbx_call* call, const char* cause) {
    return pcbx::host::within_call(
        call, [&] { throw pcbx::Error(pcbx::to_utf8(cause != nullptr ? cause : "failed")); });
}
