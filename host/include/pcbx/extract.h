// A board to pcbdata in one call. For anything more, see pipeline.h.
// All of this is inline, so the structs can gain members without breaking a compiled program.
#pragma once

#include <pcbx/pipeline.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

struct ExtractOptions {
    bool include_tracks = false;
    bool include_nets = false;
    bool pretty = false;
    Limits limits;
};

struct PcbData {
    std::string json;
    Board board; ///< It may lack the copper and the nets that the options did not ask for.
    std::vector<Diagnostic> warnings;
};

namespace detail {

template <typename Run>
PcbData extract_with(const ExtractOptions& options, const Host& host, const Run& run) {
    struct Collector final : Sink {
        void write(std::string_view bytes) override { data.json += bytes; }
        PcbData data;
    } sink;
    const auto text = [](bool on) { return on ? "true" : "false"; };
    Pipeline pipeline(host);
    pipeline.limits(options.limits)
        .on_diagnostic([&](const Diagnostic& warning) { sink.data.warnings.push_back(warning); })
        .write("pcbdata", sink,
               {{"include-tracks", text(options.include_tracks)},
                {"include-nets", text(options.include_nets)},
                {"pretty", text(options.pretty)}});
    sink.data.board = run(pipeline);
    return std::move(sink.data);
}

} // namespace detail

/// Recognises the format by the file's content. Throws an Error if the conversion fails.
/// To convert many boards, make one Host and pass it each time.
[[nodiscard]] inline PcbData extract(const std::filesystem::path& path,
                                     const ExtractOptions& options = {},
                                     const Host& host = Host()) {
    return detail::extract_with(options, host, [&](Pipeline& steps) { return steps.run(path); });
}

/// `format` is the name of a reader, such as "kicad", or empty to have it recognised.
[[nodiscard]] inline PcbData extract_bytes(std::string_view data, std::string_view format,
                                           const ExtractOptions& options = {},
                                           const Host& host = Host()) {
    return detail::extract_with(
        options, host, [&](Pipeline& steps) { return steps.format(format).run_bytes(data); });
}

} // namespace pcbx
