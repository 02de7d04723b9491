#include "support/pipeline.h"

#include <pcbx/pipeline.h>
#include <pcbx/support/output.h>

#include <algorithm>

namespace pcbx::test {
namespace {

pcbx::Pipeline prepare(Pipeline& steps, const Settings& flags) {
    static const Host host;
    pcbx::Pipeline pipeline(host);
    pipeline.limits(steps.limits).on_diagnostic([&steps](const Diagnostic& warning) {
        steps.warnings.push_back(warning);
    });
    for (const auto& [name, value] : flags) {
        pipeline.set(name, value);
    }
    return pipeline;
}

} // namespace

Board Pipeline::read(std::string_view bytes, std::string_view format, const Settings& settings) {
    return prepare(*this, settings).format(format).run_bytes(bytes);
}

Board Pipeline::read_file(const std::filesystem::path& path, const Settings& settings) {
    return prepare(*this, settings).run(path);
}

Board Pipeline::transform(Board board, std::string_view name, const Settings& settings) {
    return prepare(*this, {}).transform(name, settings).run_board(std::move(board));
}

std::string Pipeline::write(Board board, std::string_view name, const Settings& settings) {
    StringSink sink;
    prepare(*this, settings).write(name, sink).run_board(std::move(board));
    return std::move(sink.text);
}

bool Pipeline::warned(std::string_view words) const {
    return std::ranges::any_of(warnings, [&](const Diagnostic& warning) {
        return to_string(warning).find(words) != std::string::npos;
    });
}

void with_context(const std::function<void(Context&)>& work) {
    struct Lender : Transform {
        explicit Lender(const std::function<void(Context&)>& to) : borrower(to) {}
        void apply(Board& /*board*/, Context& context) const override { borrower(context); }
        const std::function<void(Context&)>& borrower;
    };
    static constexpr Description description{.name = "lender"};
    Host host;
    host.add(description, std::make_shared<Lender>(work));
    pcbx::Pipeline(host).transform("lender").run_board({});
}

std::string error_from(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return to_string(error.diagnostic());
    }
    return "";
}

} // namespace pcbx::test
