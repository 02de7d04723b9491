#include "convert/markup.h"

#include <pcbx/support/strings.h>

#include <array>
#include <utility>

namespace pcbx::kicad {

std::string with_braced_overbars(std::string text) {
    if (text == "~" || text.find('~') == std::string::npos ||
        text.find("~{") != std::string::npos) {
        return text;
    }
    std::string result;
    bool open = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '~' && text[i + 1] == '~') {
            result += text[++i];
        } else if (c == '~') {
            result += open ? "}" : "~{";
            open = !open;
        } else {
            if (open && (c == ' ' || c == '}' || c == ')')) {
                result += '}';
                open = false;
            }
            result += c;
        }
    }
    return open ? result + '}' : result;
}

std::string without_name_escapes(std::string text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 14> escapes{{
        {"{dblquote}", "\""},
        {"{quote}", "'"},
        {"{lt}", "<"},
        {"{gt}", ">"},
        {"{backslash}", "\\"},
        {"{slash}", "/"},
        {"{bar}", "|"},
        {"{comma}", ","},
        {"{colon}", ":"},
        {"{space}", " "},
        {"{dollar}", "$"},
        {"{tab}", "\t"},
        {"{return}", "\n"},
        {"{brace}", "{"},
    }};
    if (text.find('{') != std::string::npos) {
        for (const auto& [escape, character] : escapes) {
            text = replaced(text, escape, character);
        }
    }
    return text;
}

} // namespace pcbx::kicad
