#include "plan.h"

#include "guard.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

namespace pcbx::host {
namespace {

bool has_step(const std::vector<Step>& steps, const LoadedPlugin* plugin) {
    return std::ranges::find(steps, plugin, &Step::plugin) != steps.end();
}

bool provides_something(const LoadedPlugin& plugin) {
    return plugin.description->provides != Content::none;
}

/// Whether the flag is the one that `-t NAME:VALUE` stands for, so that each use is a step.
bool is_step_flag(const LoadedPlugin& plugin, std::string_view spelling) {
    const Option* const option = find_option(*plugin.description, spelling);
    return plugin.kind == Transform::kind && !provides_something(plugin) && option != nullptr &&
           option == plugin.description->options.data() && option->type != OptionType::flag;
}

/// A step that needs everything has not asked for an order or a comparison.
Content to_provide(Content needs) {
    const auto on_request = static_cast<std::uint32_t>(Content::order | Content::changes);
    return needs == Content::everything ? static_cast<Content>(~on_request) : needs;
}

class Planner {
public:
    explicit Planner(const Request& request) : request_(&request), registry_(&*request.registry) {}

    Plan plan() && {
        if (!request_->format.empty()) {
            plan_.reader = &registry_->require(Reader::kind, request_->format);
        }
        plan_.needed = request_->kept.value_or(Content::none);
        Content for_output = to_provide(plan_.needed);
        for (const WriterRequest& writer : request_->writers) {
            const LoadedPlugin& plugin = registry_->require(Writer::kind, writer.name);
            plan_.writers.push_back(make_step(*request_, plugin, writer.values));
            for_output = for_output | to_provide(add_needs<Writer>(plan_.writers.back()));
        }
        for (const TransformRequest& transform : request_->transforms) {
            named_.push_back(&registry_->require(Transform::kind, transform.name));
        }
        add_asked_transforms();
        add_transforms_from_settings();
        // A comparison is of the boards, before other providers mark their parts.
        std::ranges::stable_partition(last_, [](const Step& step) {
            return includes(step.plugin->description->provides, Content::changes);
        });
        plan_.transforms.insert(plan_.transforms.end(), last_.begin(), last_.end());
        add_providers(for_output);
        for (const Step& step : plan_.transforms) {
            add_needs<Transform>(step);
        }
        if (request_->writers.empty() && !request_->kept) {
            plan_.needed = Content::everything;
        }
        return std::move(plan_);
    }

private:
    /// Returns the step's own needs. An Error from needs() is its refusal of its options.
    template <typename Kind>
    Content add_needs(const Step& step) {
        Content needs = Content::none;
        std::optional<Diagnostic> refusal;
        guarded(*step.plugin, {}, [&] {
            try {
                needs = step.plugin->as<Kind>().needs(step.options);
            } catch (const Error& error) {
                refusal = error.diagnostic();
            }
        });
        if (refusal) {
            throw UsageError(refusal->cause, refusal->place);
        }
        plan_.needed = plan_.needed | needs;
        return needs;
    }

    [[nodiscard]] bool planned(const LoadedPlugin* transform) const {
        return std::ranges::find(named_, transform) != named_.end() ||
               has_step(plan_.transforms, transform) || has_step(last_, transform);
    }

    void add_asked_transforms() {
        std::size_t next = 0;
        for (std::size_t flag = 0; flag <= request_->flags.size(); ++flag) {
            for (; next < named_.size() && request_->transforms[next].flags_before == flag;
                 ++next) {
                plan_.transforms.push_back(
                    make_step(*request_, *named_[next], request_->transforms[next].values));
            }
            if (flag < request_->flags.size()) {
                take_flag(request_->flags[flag]);
            }
        }
    }

    /// Whether it is a switch for readers or for a writer of this run, and for no transform. Its
    /// other owners then need not be loaded.
    [[nodiscard]] bool is_only_passed_on(std::string_view flag) const {
        bool has_taker = false;
        for (const Label* label : registry_->labels()) {
            if (!listed(label->options, flag)) {
                continue;
            }
            if (label->kind == Transform::kind || !listed(label->switches, flag)) {
                return false;
            }
            has_taker = has_taker || label->kind == Reader::kind ||
                        std::ranges::any_of(plan_.writers, [&](const Step& writer) {
                            return writer.plugin->description->name == label->name;
                        });
        }
        return has_taker;
    }

    void take_flag(const Field& flag) {
        if (is_only_passed_on(flag.name)) {
            static_cast<void>(
                checked_value({.type = OptionType::flag}, flag.value, "--" + flag.name));
            return;
        }
        std::vector<const LoadedPlugin*> owners = registry_->owners(flag.name);
        // An order is made for the writers that need it, after the BOM, and not for their flags.
        if (std::ranges::count(owners, Writer::kind, &LoadedPlugin::kind) != 0) {
            std::erase_if(owners, [](const LoadedPlugin* owner) {
                return owner->description->provides == Content::order;
            });
        }
        if (owners.empty()) {
            throw UsageError("there is no option '" + flag.name + "'" +
                             suggestion(flag.name, registry_->option_names()));
        }
        std::vector<std::string> idle_writers;
        for (const LoadedPlugin* owner : owners) {
            if (owner->kind == Writer::kind && !has_step(plan_.writers, owner)) {
                idle_writers.emplace_back(owner->description->name);
            } else if (owner->kind == Reader::kind) {
                CheckedOptions(*owner->description).set(flag.name, flag.value);
            } else if (owner->kind == Transform::kind) {
                take_transform_flag(*owner, flag);
            }
        }
        if (idle_writers.size() == owners.size()) {
            CheckedOptions(*owners.front()->description).set(flag.name, flag.value);
            plan_.warnings.push_back("--" + flag.name + " has no effect: it is for the writer" +
                                     (owners.size() > 1 ? "s " : " ") + joined(idle_writers, ", "));
        }
    }

    void take_transform_flag(const LoadedPlugin& transform, const Field& flag) {
        if (is_step_flag(transform, flag.name)) {
            const bool is_first = had_step_flag_.insert(&transform).second;
            if (!is_first || !has_step_without_value(transform)) {
                add_before_providers(make_step(*request_, transform, {flag}));
            }
        } else if (!planned(&transform)) {
            if (provides_something(transform)) {
                last_.push_back(make_step(*request_, transform));
            } else {
                add_before_providers(make_step(*request_, transform));
            }
        }
    }

    /// Such a step takes the first use of the step flag.
    [[nodiscard]] bool has_step_without_value(const LoadedPlugin& transform) const {
        const auto is_value = [&](const Field& own) { return is_step_flag(transform, own.name); };
        bool is_named = false;
        for (std::size_t index = 0; index < named_.size(); ++index) {
            if (named_[index] == &transform) {
                is_named = true;
                if (std::ranges::none_of(request_->transforms[index].values, is_value)) {
                    return true;
                }
            }
        }
        return !is_named && planned(&transform);
    }

    /// So that a BOM shows what the flag does. The other steps keep their order.
    void add_before_providers(Step step) {
        auto place = plan_.transforms.end();
        while (place != plan_.transforms.begin() && provides_something(*(place - 1)->plugin)) {
            --place;
        }
        plan_.transforms.insert(place, std::move(step));
    }

    /// They go first: a file of standing settings prepares the board for what the flags ask.
    void add_transforms_from_settings() {
        if (request_->settings.empty()) {
            return;
        }
        std::vector<Step> first;
        for (const LoadedPlugin* plugin :
             registry_->load([](const Label& label) { return label.kind == Transform::kind; })) {
            if (Step step = make_step(*request_, *plugin);
                !planned(plugin) && step.options.any_given()) {
                (provides_something(*plugin) ? last_ : first).push_back(std::move(step));
            }
        }
        plan_.transforms.insert(plan_.transforms.begin(), first.begin(), first.end());
    }

    void add_providers(Content wanted) {
        for (const LoadedPlugin* plugin : registry_->load([&](const Label& label) {
                 return label.kind == Transform::kind && includes(wanted, label.provides);
             })) {
            if (includes(wanted, plugin->description->provides) && !planned(plugin)) {
                plan_.transforms.push_back(make_step(*request_, *plugin));
                plan_.transforms.back().only_if_lacking = true;
            }
        }
    }

    const Request* request_;
    Registry* registry_;
    Plan plan_;
    std::vector<const LoadedPlugin*> named_; ///< One for each of Request::transforms.
    std::vector<Step> last_;                 ///< Those that provide something and were not placed.
    std::set<const LoadedPlugin*> had_step_flag_;
};

} // namespace

Plan make_plan(const Request& request) { return Planner(request).plan(); }

Step make_step(const Request& request, const LoadedPlugin& plugin, const OptionValues& own_values) {
    Step step{&plugin, CheckedOptions(*plugin.description)};
    for (const auto& [name, value] : request.defaults) {
        step.options.set_default(name, value);
    }
    for (const auto& [key, value] : request.settings) {
        step.options.set_setting(key, value);
    }
    bool had_step_flag = false;
    for (const auto& [name, value] : request.flags) {
        if (!is_step_flag(plugin, name) || !std::exchange(had_step_flag, true)) {
            step.options.set(name, value);
        }
    }
    for (const auto& [name, value] : own_values) {
        if (find_option(*plugin.description, name) == nullptr) {
            std::vector<std::string> known;
            for (const Option& option : plugin.description->options) {
                known.emplace_back(option.name);
            }
            throw UsageError(plugin.title() + " has no option '" + name + "'" + hint(name, known));
        }
        step.options.set(name, value);
    }
    return step;
}

} // namespace pcbx::host
