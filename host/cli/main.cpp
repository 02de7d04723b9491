#include <pcbx/pipeline.h>

#include <cstdio>
#include <string>
#include <vector>

int main(int count, char** words) try {
    const pcbx::Host host;
    pcbx::Pipeline pipeline(host);
    pipeline.on_diagnostic([](const pcbx::Diagnostic& warning) {
        std::fprintf(stderr, "%s\n", to_string(warning).c_str());
    });
    std::string input;
    std::string output;
    std::vector<std::string> writers;
    for (int at = 1; at < count; ++at) {
        const std::string word = words[at];
        const auto value = [&]() -> std::string { return ++at < count ? words[at] : ""; };
        if (word == "-o" || word == "--output") {
            output = value();
        } else if (word == "-f" || word == "--format") {
            pipeline.format(value());
        } else if (word == "-w" || word == "--writer") {
            writers.push_back(value());
        } else if (word == "-t") {
            pipeline.transform(value());
        } else if (word == "--strict") {
            pipeline.strict();
        } else if (word.starts_with("--")) {
            const auto options = host.find_options(word.substr(2));
            const bool flag = options.empty() || options[0]->type == pcbx::OptionType::flag;
            pipeline.set(word.substr(2), flag ? "true" : value());
        } else {
            input = word == "-" ? "/dev/stdin" : word;
        }
    }
    if (writers.empty()) {
        const std::string chosen = host.writer_for(output);
        writers.push_back(chosen.empty() ? "pcbdata" : chosen);
    }
    for (const std::string& writer : writers) {
        const std::size_t mark = writer.find('=');
        const std::string path = mark != std::string::npos ? writer.substr(mark + 1) : output;
        pipeline.write(writer.substr(0, mark), path.empty() ? "/dev/stdout" : path);
    }
    pipeline.check();
    for (const pcbx::Diagnostic& problem : host.problems()) {
        std::fprintf(stderr, "%s\n", to_string(problem).c_str());
    }
    pipeline.run(input);
} catch (const pcbx::Error& error) {
    std::fprintf(stderr, "%s\n", to_string(error.diagnostic()).c_str());
    return dynamic_cast<const pcbx::UsageError*>(&error) != nullptr ? 2 : 1;
}
