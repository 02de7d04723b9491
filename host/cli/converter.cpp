#include "converter.h"

#include "name_format.h"
#include "recognition.h"
#include "settings_file.h"
#include "summary.h"

#include <platform/signals.h>

#include <algorithm>

namespace pcbx::cli {
namespace {

std::optional<platform::FileIdentity> regular_file_identity(const std::string& path) {
    const auto status = platform::status_of(path);
    return status && status->is_regular ? std::optional(status->identity) : std::nullopt;
}

/// That of a board inside an archive is the archive's, and a design that is a folder is its own.
std::filesystem::path folder_of(const BoardFile& file) {
    if (file.path == standard_input) {
        return {};
    }
    if (is_folder(file.path)) {
        return file.path;
    }
    std::filesystem::path folder = std::filesystem::path(file.path).parent_path();
    while (folder.has_relative_path() && !is_folder(folder)) {
        folder = folder.parent_path();
    }
    return folder;
}

} // namespace

Converter::Converter(const Arguments& arguments, bool many, const Host& host,
                     const Program& program, Console& console)
    : arguments_(&arguments), host_(&host), program_(&program), console_(&console), many_(many),
      targets_(choose_targets(arguments, many, host, program, console)) {
    Pipeline trial = arguments.pipeline;
    for (const Target& target : targets_) {
        trial.write(target.writer, target.path, target.values);
    }
    trial.check();
    if (many && !arguments.config.empty()) {
        PageSettings unused;
        warn_of_settings(apply_settings_file(arguments.config, host, trial, unused));
    }
}

void Converter::warn_of_settings(const std::vector<Diagnostic>& warnings) const {
    for (const Diagnostic& warning : warnings) {
        console_->report_once(warning);
    }
    for (const Diagnostic& warning : warnings) {
        arguments_->stop_if_strict(warning);
    }
}

void Converter::shield(const std::vector<BoardFile>& boards) {
    for (const BoardFile& board : boards) {
        if (const auto identity = regular_file_identity(board.path)) {
            shielded_.insert(*identity);
        }
    }
}

bool Converter::is_shielded(const std::string& path) const {
    const auto identity = regular_file_identity(path);
    return identity && shielded_.contains(*identity);
}

Outcome Converter::convert(const BoardFile& file, const FileCallback& on_file_read) {
    Outcome outcome;
    std::optional<Diagnostic> failure;
    try {
        run(file, on_file_read, outcome);
        outcome.status = Status::converted;
    } catch (const UnknownFormat& error) {
        if (file.may_be_something_else) {
            outcome.status = Status::skipped;
            outcome.diagnostics.push_back(
                {Severity::warning, error.what(), error.diagnostic().place});
        } else {
            failure = error.diagnostic();
        }
    } catch (const UsageError& error) {
        failure = error.diagnostic();
        outcome.wrong_usage = true;
    } catch (const Error& error) {
        failure = error.diagnostic();
    } catch (const std::bad_alloc&) {
        failure = {Severity::error, "out of memory", {.file = file.path}};
    }
    platform::end_if_interrupted();
    if (failure) {
        console_->report(*failure);
        outcome.diagnostics.push_back(*failure);
        outcome.outputs.clear();
        outcome.page_to_open.clear();
    }
    return outcome;
}

void Converter::run(const BoardFile& file, const FileCallback& on_file_read, Outcome& outcome) {
    Pipeline pipeline = arguments_->pipeline;
    pipeline.on_file_read(on_file_read).on_diagnostic([&](const Diagnostic& warning) {
        outcome.diagnostics.push_back(warning);
        // Each board would repeat what is said of the flags or of a file that they all read.
        const std::string& about = warning.place.file;
        const bool is_shared = about.empty() || (many_ && !arguments_->watch && about != file.path);
        is_shared ? console_->report_once(warning) : console_->report(warning);
    });
    if (arguments_->info) {
        pipeline.keep(Content::nets);
    }

    PageSettings page;
    for (const Target& target : targets_) {
        pipeline.write(
            target.writer,
            [&](const Board& board) {
                std::filesystem::path path = output_path(target, file, page, board);
                outcome.outputs.push_back(path);
                if (target.writer == page_writer && target.path != standard_output &&
                    page.open_browser.value_or(false)) {
                    outcome.page_to_open = path;
                }
                return path;
            },
            target.values);
    }
    page = apply_settings(file, on_file_read, pipeline, outcome);

    outcome.board = pipeline.run(file.path);
    if (arguments_->info) {
        console_->print(summary_of(*outcome.board, file.path) + (many_ ? "\n" : ""));
    }
    for (std::size_t index = 0; !many_ && index < targets_.size(); ++index) {
        if (targets_[index].path.empty()) {
            console_->note("wrote " + outcome.outputs[index]);
        }
    }
}

PageSettings Converter::apply_settings(const BoardFile& file, const FileCallback& on_file_read,
                                       Pipeline& pipeline, Outcome& outcome) const {
    const PageSettings& flags = arguments_->page;
    const bool needs_folder = !flags.folder && arguments_->output_folder.empty() &&
                              std::ranges::count(targets_, "", &Target::path) != 0;
    const std::string beside = arguments_->use_ini ? folder_of(file) / "ibom.config.ini" : "";
    PageSettings page;
    for (const std::string& settings : {arguments_->config, beside}) {
        if (settings.empty()) {
            continue;
        }
        if (on_file_read) {
            on_file_read(settings);
        }
        std::vector<Diagnostic> warnings = apply_settings_file(settings, *host_, pipeline, page);
        if (needs_folder && page.folder && is_windows_path(*page.folder)) {
            warnings.push_back(warning_of("windows-path",
                                          "the folder '" + *page.folder +
                                              "' is on a Windows drive, so the page goes to 'bom' "
                                              "instead; --dest-dir names another",
                                          settings));
            page.folder.reset();
        }
        outcome.diagnostics.insert(outcome.diagnostics.end(), warnings.begin(), warnings.end());
        warn_of_settings(warnings);
    }
    page.folder = flags.folder.value_or(page.folder.value_or("bom"));
    page.name_format = flags.name_format.value_or(page.name_format.value_or(default_name_format));
    page.open_browser =
        flags.open_browser.value_or(program_->writes_page && page.open_browser.value_or(true));
    return page;
}

std::filesystem::path Converter::output_path(const Target& target, const BoardFile& file,
                                             const PageSettings& page, const Board& board) {
    if (!target.path.empty()) {
        return target.path;
    }
    std::filesystem::path path = arguments_->output_folder;
    if (!path.empty() && !arguments_->page.name_format) {
        path /= file.output_stem + target.ending;
    } else {
        path = path.empty() ? folder_of(file) / *page.folder : path;
        path /= formatted_name(*page.name_format, board.metadata) + target.ending;
    }
    refuse_report_as_output(path, *arguments_);
    claim(path, file);
    if (is_design(path, *host_)) {
        throw Error(replaces_design, {.file = path});
    }
    std::error_code failure;
    if (path.has_parent_path()) {
        std::filesystem::create_directories(path.parent_path(), failure);
    }
    if (failure) {
        throw Error("cannot make the folder: " + failure.message(), {.file = path.parent_path()});
    }
    return path;
}

/// Names that come from the boards' own text are known only now, and so is any clash.
void Converter::claim(const std::filesystem::path& output, const BoardFile& file) {
    if (!many_) {
        return;
    }
    if (is_shielded(output)) {
        throw Error("its output " + output.native() + " would replace an input",
                    {.file = file.path});
    }
    const std::lock_guard lock(mutex_);
    const BoardFile* const owner =
        claims_.emplace(std::filesystem::absolute(output).lexically_normal(), &file).first->second;
    if (owner != &file) {
        throw Error("its output " + output.native() + " is also that of " + owner->path +
                        "; use --output-dir, or %f in --name-format",
                    {.file = file.path});
    }
}

} // namespace pcbx::cli
