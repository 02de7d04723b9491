// How a plugin declares its options, and how it gets their values.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

enum class OptionType : std::uint8_t {
    flag,
    integer,
    number,
    text,
    choice,
    list, ///< Separated by commas; "\," is a literal one. Typed items are trimmed; empty ones go.
    file, ///< A path that Context::read_file may open.
};

/// Becomes the flag `--name`, and the key in `-t plugin:name=value`. Plugins may declare the same
/// name with the same type: each then gets the value. Lists in these members are comma-separated.
struct Option {
    std::string_view name;
    OptionType type = OptionType::flag;
    std::string_view help;
    std::string_view value_name;     ///< For the help, such as "DEGREES".
    std::string_view default_value;  ///< As a user would type it; "true" for a flag that is on.
    std::string_view choices;        ///< For a choice. Case does not matter when one is typed.
    std::string_view implicit_value; ///< If set, the flag may stand without a value.
    std::string_view aliases;        ///< Other names.
    std::string_view negations;      ///< Names that turn a flag off.
    std::string_view setting;        ///< "section.key" in a settings file.
    double setting_scale = 1;        ///< Multiplies a number that comes from a settings file.
};

/// Values that the host has checked against the plugin's options, with the defaults filled in.
/// Asking for an undeclared name throws.
class Options {
public:
    [[nodiscard]] virtual bool given(std::string_view name) const = 0;
    [[nodiscard]] virtual bool flag(std::string_view name) const = 0;
    /// For an integer too. With neither a value nor a default it is 0.
    [[nodiscard]] virtual double number(std::string_view name) const = 0;
    /// For a file too, and for a choice, which comes spelled as it was declared.
    [[nodiscard]] virtual std::string text(std::string_view name) const = 0;
    [[nodiscard]] virtual std::vector<std::string> list(std::string_view name) const = 0;

protected:
    ~Options() = default;
};

} // namespace pcbx
