// Plugins of the test's own process, which do what a test tells them.
#pragma once

#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"

#include <pcbx/pipeline.h>
#include <pcbx/support/output.h>

#include <functional>
#include <list>
#include <memory>

namespace pcbx::fakes {

using test::contents_of;
using test::error_from;
using test::mentions;
using test::TemporaryFolder;

inline Board outlined_board() {
    Board board;
    board.layers.push_back({"Edge", LayerRole::outline});
    board.drawings.push_back({Circle{{0, 0}, 10}});
    return board;
}

struct FakeReader final : Reader {
    [[nodiscard]] Confidence probe(std::string_view /*bytes*/) const override { return confidence; }
    [[nodiscard]] Board read(Source& source, Context& context) const override {
        return action ? action(source, context) : outlined_board();
    }
    Confidence confidence = Confidence::certain;
    std::function<Board(Source&, Context&)> action;
};

struct FakeTransform final : Transform {
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return needed; }
    void apply(Board& board, Context& context) const override { action(board, context); }
    Content needed = Content::none;
    std::function<void(Board&, Context&)> action;
};

struct FakeWriter final : Writer {
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return needed; }
    void write(const Board& /*board*/, Sink& sink, Context& context) const override {
        sink.write("new");
        if (action) {
            action(sink, context);
        }
    }
    Content needed = Content::none;
    std::function<void(Sink&, Context&)> action;
};

/// A host with the reader "fake" for ".fake" files and the writer "plain", which writes "new".
struct Fixture {
    template <typename Fake>
    Fake& add(const Description& description) {
        const auto fake = std::make_shared<Fake>();
        host.add(descriptions.emplace_back(description), fake);
        return *fake;
    }

    Pipeline pipeline() {
        return Pipeline(host).on_diagnostic(
            [this](const Diagnostic& warning) { warnings += to_string(warning) + "\n"; });
    }

    std::string failure_of(const Pipeline& steps) const {
        return error_from([&] { steps.run(input); });
    }

    std::list<Description> descriptions;
    Host host;
    FakeReader& reader = add<FakeReader>({.name = "fake", .extensions = ".fake"});
    FakeWriter& writer = add<FakeWriter>({.name = "plain"});
    TemporaryFolder folder;
    std::filesystem::path input = folder.write("board.fake", "data");
    StringSink sink;
    std::string warnings;
};

} // namespace pcbx::fakes
