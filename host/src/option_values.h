// Checks option values against a plugin's declarations and hands them to it.
#pragma once

#include <pcbx/options.h>
#include <pcbx/plugin.h>

#include <string>
#include <string_view>
#include <vector>

namespace pcbx::host {

/// By name, alias or negation. Null if there is none.
[[nodiscard]] const Option* find_option(const Description& description, std::string_view spelling);

/// The value in the one spelling that is stored. Throws a UsageError that begins with `subject`.
[[nodiscard]] std::string checked_value(const Option& option, std::string_view value,
                                        const std::string& subject);

/// Starts with the defaults. Of the calls that concern one option, the last wins.
class CheckedOptions final : public Options {
public:
    explicit CheckedOptions(const Description& description);

    /// These ignore an option that the plugin does not declare.
    void set(std::string_view spelling, std::string_view value);
    void set_default(std::string_view spelling, std::string_view value);
    /// Counts as given only if it is neither empty nor the default.
    void set_setting(std::string_view key, std::string_view value);

    [[nodiscard]] bool any_given() const;
    [[nodiscard]] std::string file(std::string_view name) const;

    [[nodiscard]] bool given(std::string_view name) const override;
    [[nodiscard]] bool flag(std::string_view name) const override;
    [[nodiscard]] double number(std::string_view name) const override;
    [[nodiscard]] std::string text(std::string_view name) const override;
    [[nodiscard]] std::vector<std::string> list(std::string_view name) const override;

private:
    struct Slot {
        const Option* option;
        std::string value;
        bool given = false;
        /// Spaces in such a list count: a dialog saved them, from names that have them.
        bool from_file = false;
    };

    Slot* assign(std::string_view spelling, std::string_view value);
    [[nodiscard]] const Slot& slot(std::string_view name) const;

    const Description* description_;
    std::vector<Slot> slots_;
};

} // namespace pcbx::host
