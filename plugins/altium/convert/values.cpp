#include "convert/values.h"

#include <pcbx/support/strings.h>

#include <quantity/quantity.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string_view>
#include <utility>

namespace pcbx::altium {
namespace {

std::string without_separators(std::string_view name) {
    std::string plain = lower_case(name);
    std::erase_if(plain, [](char c) { return c == ' ' || c == '_' || c == '-'; });
    return plain;
}

/// The name of a generic symbol, in Altium's own library or one like it, or an unset comment.
bool is_stock_comment(std::string_view comment) {
    constexpr auto names = std::to_array<std::string_view>({"",
                                                            "*",
                                                            "comment",
                                                            "=value",
                                                            ".value",
                                                            "value",
                                                            "res",
                                                            "resistor",
                                                            "ressemi",
                                                            "resadj",
                                                            "restap",
                                                            "respack",
                                                            "resbridge",
                                                            "resthermal",
                                                            "resvaristor",
                                                            "rpot",
                                                            "rpotsm",
                                                            "potentiometer",
                                                            "cap",
                                                            "capacitor",
                                                            "capsemi",
                                                            "cappol",
                                                            "capvar",
                                                            "capfeed",
                                                            "inductor",
                                                            "inductoriron",
                                                            "inductoradj",
                                                            "inductorironadj",
                                                            "inductorirondot",
                                                            "inductorisolated",
                                                            "ind",
                                                            "ferrite",
                                                            "ferritebead",
                                                            "xtal",
                                                            "crystal",
                                                            "fuse",
                                                            "fusethermal",
                                                            "diode",
                                                            "dzener",
                                                            "dschottky",
                                                            "led",
                                                            "battery",
                                                            "r",
                                                            "c",
                                                            "l"});
    std::string plain = without_separators(comment);
    // "Res3" is a symbol, but "Res0603" or "LED5050" tells parts apart.
    if (plain.size() > 2 && is_digit(plain.back())) {
        plain.pop_back();
    }
    return std::ranges::count(names, plain) != 0;
}

/// The same for all texts that a BOM may take for one value.
std::string value_key(std::string_view text) {
    const std::optional<Quantity> quantity = parse_quantity(text);
    return quantity ? quantity->magnitude + ' ' + quantity->ratings
                    : '"' + lower_case(trimmed(text));
}

/// By the name of the field that each would get.
std::map<std::string, std::string> supplier_numbers(const std::vector<Field>& fields) {
    std::map<std::string, std::string_view> by_name;
    for (const Field& field : fields) {
        if (std::string name = without_separators(field.name); name.starts_with("supplier")) {
            by_name[std::move(name)] = trimmed(field.value);
        }
    }
    std::map<std::string, std::string> numbers;
    for (const auto& [name, supplier] : by_name) {
        const std::string n = name.substr(std::string_view("supplier").size());
        if (supplier.empty() || !std::ranges::all_of(n, is_digit)) {
            continue;
        }
        for (const std::string& key : {"supplierpartnumber" + n, name + "partnumber",
                                       "supplierpartno" + n, name + "partno"}) {
            if (const auto found = by_name.find(key);
                found != by_name.end() && !found->second.empty()) {
                numbers.emplace(fmt::format("{} Part Number", supplier), found->second);
            }
        }
    }
    return numbers;
}

} // namespace

const std::string* value_parameter(const std::vector<Field>& fields) {
    const auto found = std::ranges::find_if(fields, [](const Field& field) {
        const std::string_view value = trimmed(field.value);
        return equal_ignoring_case(field.name, "Value") && !value.empty() && value != "*";
    });
    return found == fields.end() ? nullptr : &found->value;
}

std::string shown_value(const std::string& comment, const std::string& value, bool shared) {
    if (is_stock_comment(comment)) {
        return value;
    }
    return shared && value_key(comment) != value_key(value) ? fmt::format("{} ({})", comment, value)
                                                            : comment;
}

void settle_values(std::vector<Component>& components) {
    // Footprints are not looked at, since a BOM need not group by them.
    std::map<std::string, std::set<std::string>> values_by_comment;
    for (Component& component : components) {
        if (const std::string* value = value_parameter(component.part.fields)) {
            component.part.value = shown_value(component.comment, *value, false);
            values_by_comment[value_key(component.part.value)].insert(value_key(*value));
        }
    }
    for (Component& component : components) {
        Part& part = component.part;
        if (const std::string* value = value_parameter(part.fields)) {
            part.value = shown_value(component.comment, *value,
                                     values_by_comment[value_key(part.value)].size() > 1);
        }
    }
}

void name_supplier_numbers(std::vector<Field>& fields) {
    std::map<std::string, std::string> numbers = supplier_numbers(fields);
    for (Field& field : fields) {
        if (const auto own = numbers.extract(field.name); own && field.value.empty()) {
            field.value = own.mapped();
        }
    }
    for (auto& [name, number] : numbers) {
        fields.push_back({name, std::move(number)});
    }
}

void vary_supplier_numbers(std::vector<Field>& changes, const std::vector<Field>& own) {
    std::vector<Field> varied = own;
    varied.insert(varied.end(), changes.begin(), changes.end());
    std::map<std::string, std::string> numbers = supplier_numbers(varied);
    for (const auto& [name, before] : supplier_numbers(own)) {
        if (numbers[name] == before) { // One that is gone stays, blank.
            numbers.erase(name);
        }
    }
    for (const Field& given : changes) {
        numbers.erase(given.name);
    }
    for (auto& [name, number] : numbers) {
        changes.push_back({name, std::move(number)});
    }
}

} // namespace pcbx::altium
