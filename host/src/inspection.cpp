#include "inspection.h"

#include "guard.h"
#include "input.h"
#include "option_values.h"

#include <pcbx/support/strings.h>

#include <platform/shared_library.h>

#include <algorithm>

namespace pcbx::host {
namespace {

bool is_plain_name(std::string_view name) {
    return !name.empty() && name.front() != '-' && std::ranges::all_of(name, [](char c) {
        return is_digit(c) || (c >= 'a' && c <= 'z') || c == '-';
    });
}

class Inspector {
public:
    explicit Inspector(const LoadedPlugin& plugin)
        : plugin_(&plugin), description_(plugin.description) {}

    void check_description() {
        expect(is_plain_name(description_->name),
               "its name must consist of lower-case letters, digits and hyphens");
        expect(!description_->summary.empty(), "it has no summary");
        expect(plugin_->library.extension() == platform::plugin_suffix,
               "the host finds only files that end in " + std::string(platform::plugin_suffix));
        expect(description_->provides == Content::none || plugin_->kind == Transform::kind,
               "only a transform can provide content");
        for (const std::string_view extension : split(description_->extensions, ',')) {
            expect(description_->extensions.empty() ||
                       (extension.starts_with('.') && extension == lower_case(trimmed(extension))),
                   "the extension '" + std::string(extension) +
                       "' must begin with a dot and be in lower case");
        }
        for (const Option& option : description_->options) {
            check_option(option);
        }
    }

    void check_spellings(const std::vector<std::string>& reserved, Registry& others) {
        const std::string all = label_of(plugin_->kind, *description_).options;
        std::vector<std::string_view> spellings = split(all, ',');
        spellings.pop_back();
        for (const std::string_view spelling : spellings) {
            const std::string flag = "--" + std::string(spelling);
            expect(is_plain_name(spelling),
                   flag + " must consist of lower-case letters, digits and hyphens");
            expect(std::ranges::count(spellings, spelling) == 1, flag + " is declared twice");
            expect(std::ranges::count(reserved, spelling) == 0, flag + " belongs to the host");
            for (const LoadedPlugin* other : others.owners(spelling)) {
                expect(other->title() == plugin_->title() ||
                           find_option(*other->description, spelling)->type ==
                               find_option(*description_, spelling)->type,
                       flag + " has another type in " + other->title());
            }
        }
    }

    template <typename Kind>
    void ask_needs() const {
        try {
            static_cast<void>(plugin_->as<Kind>().needs(CheckedOptions(*description_)));
        } catch (const Error&) {
            // With an option that must be given, a plugin rightly refuses the defaults.
            if (description_->options.empty()) {
                throw;
            }
        }
    }

    void check_behaviour() {
        attempt(plugin_->kind == Reader::kind ? "probe throws: " : "needs throws: ", [&] {
            if (plugin_->kind == Writer::kind) {
                ask_needs<Writer>();
            } else if (plugin_->kind == Transform::kind) {
                ask_needs<Transform>();
            } else {
                for (const std::string_view bytes : {"", "x", "\xFF\xFE\x01", "Not a board.\n"}) {
                    const Input input = copy_input(bytes, "", {});
                    expect(plugin_->as<Reader>().probe(input.bytes()) < Confidence::likely,
                           "probe claims files that are not boards, and so hides other readers");
                }
            }
        });
    }

    std::vector<std::string> faults;

private:
    void expect(bool sound, const std::string& fault) {
        if (!sound && std::ranges::count(faults, fault) == 0) {
            faults.push_back(fault);
        }
    }

    template <typename Call>
    void attempt(const char* introduction, const Call& call) {
        try {
            guarded(*plugin_, {}, call);
        } catch (const Error& failure) {
            faults.push_back(introduction + std::string(failure.what()));
        }
    }

    void check_option(const Option& option) {
        const std::string flag = "--" + std::string(option.name);
        expect(!option.name.empty(), "an option has no name");
        expect(!option.help.empty(), flag + " has no help");
        expect((option.type == OptionType::choice) != option.choices.empty(),
               flag + " must have choices if, and only if, it is a choice");
        expect(option.type == OptionType::flag || option.negations.empty(),
               flag + " has negations, but is not a flag");
        for (const std::string_view value : {option.default_value, option.implicit_value}) {
            if (!value.empty()) {
                attempt("a default or implicit value is wrong: ",
                        [&] { static_cast<void>(checked_value(option, value, flag)); });
            }
        }
    }

    const LoadedPlugin* plugin_;
    const Description* description_;
};

} // namespace

std::vector<std::string> inspect(const std::filesystem::path& library,
                                 const std::vector<std::string>& reserved_options,
                                 Registry& others) {
    try {
        const LoadedPlugin plugin =
            load_plugin(std::filesystem::absolute(library), read_label(library));
        Inspector inspector(plugin);
        inspector.check_description();
        inspector.check_spellings(reserved_options, others);
        inspector.check_behaviour();
        return inspector.faults;
    } catch (const Error& failure) {
        return {failure.what()};
    }
}

} // namespace pcbx::host
