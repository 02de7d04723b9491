#include "targets.h"

#include "files.h"
#include "flags.h"
#include "recognition.h"
#include "writer_flags.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <filesystem>

namespace pcbx::cli {
namespace {

constexpr const char* default_writer = "pcbdata";
constexpr const char* check_writer = "check";

void warn_or_fail(const Diagnostic& warning, const Arguments& arguments, Console& console) {
    console.report(warning);
    arguments.stop_if_strict(warning);
}

std::string writer_by_extension(const std::filesystem::path& file, const char* fallback,
                                const Arguments& arguments, const Host& host, Console& console) {
    const std::string writer = host.writer_for(file);
    if (writer.empty() && file.has_extension()) {
        warn_or_fail(warning_of("unknown-extension",
                                std::string("no writer has this extension, so the output is ") +
                                    fallback + "; --writer chooses one",
                                file),
                     arguments, console);
    }
    return writer.empty() ? fallback : writer;
}

std::string extension_of(const std::string& writer, const Host& host) {
    const Description* const plugin = host.find(PluginKind::writer, writer);
    const std::vector<std::string> extensions =
        items_of(plugin != nullptr ? plugin->extensions : "");
    return extensions.empty() ? "." + writer : extensions.front();
}

/// Writers that share an extension put their names before it.
void choose_endings(std::vector<Target>& targets, const Host& host) {
    for (Target& target : targets) {
        if (target.path.empty() && target.ending.empty()) {
            const std::string extension = extension_of(target.writer, host);
            const auto sharers = std::ranges::count_if(targets, [&](const Target& other) {
                return other.path.empty() && extension_of(other.writer, host) == extension;
            });
            target.ending = sharers > 1 ? "." + target.writer + extension : extension;
        }
    }
}

/// For `-w bom-csv bom.csv`, which makes bom.csv an input.
std::string path_hint(const std::string& writer, const Arguments& arguments, const Host& host) {
    const std::string extension = extension_of(writer, host);
    const auto meant = std::ranges::find_if(
        arguments.inputs.rbegin(), arguments.inputs.rend(),
        [&](const std::string& input) { return lower_case(input).ends_with(extension); });
    return meant == arguments.inputs.rend() || arguments.writers.empty()
               ? ""
               : "; did you mean '-w " + writer + "=" + *meant + "'?";
}

/// Of the writers without a path, the first that has the file's extension, or else the first.
Target* taker_of(const std::string& output, std::vector<Target>& targets, const Host& host) {
    const std::vector<std::string> fitting = host.names_for(PluginKind::writer, output);
    auto taker = std::ranges::find_if(targets, [&](const Target& target) {
        return target.path.empty() && std::ranges::count(fitting, target.writer) != 0;
    });
    if (taker == targets.end()) {
        taker = std::ranges::find(targets, "", &Target::path);
    }
    return taker == targets.end() ? nullptr : &*taker;
}

void check_combination(const Arguments& arguments, bool many) {
    if (many && has_output_paths(arguments)) {
        throw UsageError("several boards cannot go to one file; use --output-dir, and -w without "
                         "a path");
    }
    if (!arguments.output_folder.empty() && !arguments.outputs.empty()) {
        throw UsageError("--output and --output-dir exclude each other");
    }
    if (!arguments.output_folder.empty() && arguments.page.folder) {
        throw UsageError("--dest-dir and --output-dir exclude each other");
    }
}

void refuse_to_replace_design(const std::string& path, const Host& host) {
    if (is_design(path, host)) {
        throw UsageError(replaces_design, {.file = path});
    }
}

bool asks_for_page(const Arguments& arguments, const Program& program) {
    return program.writes_page || arguments.page.folder || arguments.page.name_format;
}

/// Those of -w and -o.
std::vector<Target> named_targets(const Arguments& arguments, const char* fallback,
                                  const Host& host, Console& console) {
    std::vector<Target> targets;
    for (const WriterChoice& writer : arguments.writers) {
        refuse_to_replace_design(writer.path, host);
        targets.push_back({writer.name, writer.path, "", writer.position});
    }
    for (const WriterChoice& output : arguments.outputs) {
        refuse_to_replace_design(output.path, host);
        if (Target* const taker = taker_of(output.path, targets, host)) {
            taker->path = output.path;
        } else {
            targets.push_back({writer_by_extension(output.path, fallback, arguments, host, console),
                               output.path, "", output.position});
        }
    }
    return targets;
}

} // namespace

bool has_output_paths(const Arguments& arguments) {
    return !arguments.outputs.empty() ||
           std::ranges::any_of(arguments.writers,
                               [](const WriterChoice& writer) { return !writer.path.empty(); });
}

bool names_outputs_after_board(const Arguments& arguments, const Program& program) {
    return asks_for_page(arguments, program) || !arguments.output_folder.empty();
}

std::vector<Target> choose_targets(const Arguments& arguments, bool many, const Host& host,
                                   const Program& program, Console& console) {
    check_combination(arguments, many);
    // In `-o *.brd` or `--report *.brd`, a forgotten name would cost the first board.
    refuse_to_replace_design(arguments.report, host);
    const bool named_after_board = names_outputs_after_board(arguments, program);
    const char* const fallback = asks_for_page(arguments, program) ? page_writer : default_writer;

    std::vector<Target> targets = named_targets(arguments, fallback, host, console);
    if (targets.empty() && !arguments.output_folder.empty() &&
        std::ranges::count(arguments.flags, "preset", &Field::name) != 0) {
        targets = {{"bom-csv", "", "-bom.csv"}, {"placement-csv", "", "-placement.csv"}};
    }
    const bool owes_page = program.writes_page && arguments.outputs.empty() &&
                           std::ranges::count(targets, page_writer, &Target::writer) == 0;
    if ((targets.empty() || owes_page) &&
        (!(arguments.info || arguments.check) || !arguments.output_folder.empty())) {
        targets.push_back({fallback});
    }
    if (arguments.check) {
        targets.push_back({check_writer, standard_output});
    }

    for (Target& target : targets) {
        refuse_report_as_output(target.path, arguments);
        if (target.path.empty() && !named_after_board) {
            if (many) {
                throw UsageError("a folder or several boards need --output-dir" +
                                 path_hint(target.writer, arguments, host));
            }
            target.path = standard_output;
        }
    }
    const auto printing = std::ranges::count(targets, standard_output, &Target::path);
    if (printing + (arguments.info ? 1 : 0) + (arguments.report == standard_output ? 1 : 0) > 1) {
        throw UsageError("only one thing can go to standard output; give each writer a path, as "
                         "in -w NAME=PATH");
    }
    if ((arguments.page.folder || arguments.page.name_format) &&
        std::ranges::count(targets, "", &Target::path) == 0) {
        warn_or_fail(
            warning_of(
                "unused-option",
                "--dest-dir and --name-format are not used, as every output has a path of its own"),
            arguments, console);
    }
    choose_endings(targets, host);
    share_out_flags(arguments.flags, host, targets);
    return targets;
}

void refuse_report_as_output(const std::string& output, const Arguments& arguments) {
    if (output != standard_output && same_file(arguments.report, output)) {
        throw UsageError("the report and a writer would both write this file", {.file = output});
    }
}

} // namespace pcbx::cli
