#include "option_values.h"

#include "label.h"

#include <pcbx/host.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cmath>

namespace pcbx::host {
namespace {

/// So that a plugin may convert it to an int.
constexpr double max_integer = 2147483647;

std::string default_of(const Option& option) {
    if (option.type == OptionType::flag) {
        return option.default_value == "true" ? "true" : "false";
    }
    return std::string(option.default_value);
}

/// Settings files hold some numbers scaled.
std::string from_setting(const Option& option, std::string_view value) {
    const std::optional<double> number = parse_number(value);
    return number && option.setting_scale != 1 && std::isfinite(*number * option.setting_scale)
               ? number_text(*number * option.setting_scale)
               : std::string(value);
}

} // namespace

const Option* find_option(const Description& description, std::string_view spelling) {
    for (const Option& option : description.options) {
        if (option.name == spelling || listed(option.aliases, spelling) ||
            listed(option.negations, spelling)) {
            return &option;
        }
    }
    return nullptr;
}

std::string checked_value(const Option& option, std::string_view value,
                          const std::string& subject) {
    const auto wrong = [&](const std::string& expected, const std::string& hint = "") {
        return UsageError(subject + " takes " + expected + ", not '" + to_utf8(value) + "'" + hint);
    };
    switch (option.type) {
    case OptionType::flag:
        if (const std::optional<bool> on = parse_boolean(value)) {
            return *on ? "true" : "false";
        }
        throw wrong("true or false");
    case OptionType::integer:
        if (const auto number = parse_number(value);
            !number || *number != std::trunc(*number) || std::abs(*number) > max_integer) {
            throw wrong("a whole number");
        }
        return std::string(value);
    case OptionType::number:
        if (!parse_number(value)) {
            throw wrong("a number");
        }
        return std::string(value);
    case OptionType::choice: {
        std::vector<std::string> choices;
        for (const std::string_view choice : split(option.choices, ',')) {
            if (equal_ignoring_case(choice, value)) {
                return std::string(choice);
            }
            choices.emplace_back(choice);
        }
        throw wrong("one of " + joined(choices, ", "), suggestion(value, choices));
    }
    case OptionType::file: return std::string(value);
    default: return to_utf8(value);
    }
}

CheckedOptions::CheckedOptions(const Description& description) : description_(&description) {
    for (const Option& option : description.options) {
        slots_.push_back({&option, default_of(option)});
    }
}

CheckedOptions::Slot* CheckedOptions::assign(std::string_view spelling, std::string_view value) {
    const Option* const option = find_option(*description_, spelling);
    if (option == nullptr) {
        return nullptr;
    }
    Slot& target = slots_[option - description_->options.data()];
    target.value = checked_value(*option, value, "--" + std::string(spelling));
    target.from_file = false;
    if (listed(option->negations, spelling)) {
        target.value = target.value == "true" ? "false" : "true";
    }
    return &target;
}

void CheckedOptions::set(std::string_view spelling, std::string_view value) {
    if (Slot* const target = assign(spelling, value)) {
        target->given = true;
    }
}

void CheckedOptions::set_default(std::string_view spelling, std::string_view value) {
    assign(spelling, value);
}

void CheckedOptions::set_setting(std::string_view key, std::string_view value) {
    for (Slot& target : slots_) {
        const Option& option = *target.option;
        const bool may_be_empty =
            option.type == OptionType::text || option.type == OptionType::list;
        if (!key.empty() && option.setting == key && (may_be_empty || !value.empty())) {
            target.value = checked_value(option, from_setting(option, value),
                                         "the setting " + std::string(key));
            target.from_file = true;
            target.given = !value.empty() && target.value != default_of(option);
        }
    }
}

bool CheckedOptions::any_given() const { return std::ranges::any_of(slots_, &Slot::given); }

const CheckedOptions::Slot& CheckedOptions::slot(std::string_view name) const {
    for (const Slot& candidate : slots_) {
        if (candidate.option->name == name) {
            return candidate;
        }
    }
    throw Error("the plugin " + std::string(description_->name) + " asks for the option '" +
                std::string(name) + "', which it does not declare");
}

std::string CheckedOptions::file(std::string_view name) const {
    const Slot& found = slot(name);
    if (found.option->type != OptionType::file || found.value.empty()) {
        throw Error("--" + std::string(name) + " names no file");
    }
    return found.value;
}

bool CheckedOptions::given(std::string_view name) const { return slot(name).given; }

bool CheckedOptions::flag(std::string_view name) const { return slot(name).value == "true"; }

double CheckedOptions::number(std::string_view name) const {
    return parse_number(slot(name).value).value_or(0);
}

std::string CheckedOptions::text(std::string_view name) const { return slot(name).value; }

std::vector<std::string> CheckedOptions::list(std::string_view name) const {
    std::vector<std::string> items(1);
    for (const char c : slot(name).value) {
        if (c != ',') {
            items.back() += c;
        } else if (items.back().ends_with('\\')) {
            items.back().back() = ',';
        } else {
            items.emplace_back();
        }
    }
    if (!slot(name).from_file) {
        for (std::string& item : items) {
            item = std::string(trimmed(item));
        }
    }
    std::erase(items, "");
    return items;
}

} // namespace pcbx::host
