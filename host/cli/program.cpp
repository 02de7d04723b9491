#include "program.h"

#include "arguments.h"
#include "batch.h"
#include "console.h"
#include "flags.h"
#include "help.h"
#include "words.h"

#include <platform/memory.h>

#include <new>
#include <optional>

namespace pcbx::cli {
namespace {

int check_plugin(const std::string& library, const Host& host, Console& console) {
    const std::vector<std::string> faults = host.check_library(library, own_flag_names());
    for (const std::string& fault : faults) {
        console.report({Severity::error, fault, {.file = library}});
    }
    if (!faults.empty()) {
        return exit_failed;
    }
    console.print(printable(library) + ": no fault found\n");
    return 0;
}

int act(Arguments arguments, const Host& host, const Program& program, Console& console) {
    switch (arguments.action) {
    case Action::convert: return convert_all(std::move(arguments), host, program, console);
    case Action::check_plugin: return check_plugin(arguments.subject, host, console);
    case Action::help: console.print(help_text(host, program, arguments.subject)); break;
    case Action::list_plugins: console.print(plugin_list(host)); break;
    case Action::complete: console.print(completions(host, arguments.subject)); break;
    case Action::version:
        console.print(std::string(program.name) + " " + host_version() + "\n");
        break;
    }
    return 0;
}

} // namespace

int run(const Program& program, int count, char** words) {
    platform::tune_heap();
    Console console(program.name);
    std::optional<Host> host;
    const auto report_plugin_problems = [&] {
        for (const Diagnostic& problem : host ? host->problems() : std::vector<Diagnostic>()) {
            console.report_once(problem);
        }
    };
    int status = exit_failed;
    try {
        const std::vector<std::string> typed(words + std::min(count, 1), words + count);
        host.emplace(plugin_folders(typed));
        Arguments arguments = parse_arguments(typed, *host, program);
        console.set_quiet(arguments.quiet);
        report_plugin_problems();
        status = act(std::move(arguments), *host, program, console);
    } catch (const UsageError& error) {
        console.report(error.diagnostic());
        status = exit_wrong_usage;
    } catch (const Error& error) {
        console.report(error.diagnostic());
    } catch (const std::bad_alloc&) {
        console.report({Severity::error, "out of memory"});
    } catch (const std::exception& failure) {
        console.report({Severity::error, failure.what()});
    }
    report_plugin_problems();
    return status;
}

} // namespace pcbx::cli
