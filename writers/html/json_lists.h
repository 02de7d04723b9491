// Arrays in the page's JSON.
#pragma once

#include <pcbx/support/json_writer.h>

#include <string_view>

namespace pcbx::html {

template <typename Items, typename WriteItem>
void write_list(JsonWriter& json, const Items& items, WriteItem write_item) {
    json.begin_array();
    for (const auto& item : items) {
        write_item(item);
    }
    json.end_array();
}

template <typename Strings>
void write_strings(JsonWriter& json, const Strings& strings) {
    write_list(json, strings, [&](std::string_view text) { json.string(text); });
}

template <typename Numbers>
void write_numbers(JsonWriter& json, const Numbers& numbers) {
    write_list(json, numbers, [&](auto number) { json.number(static_cast<double>(number)); });
}

} // namespace pcbx::html
