#include <pcbx/support/part_text.h>

#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <string>

namespace pcbx {
namespace {

bool is_among_words(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

constexpr auto unfitted_phrases = std::to_array<std::string_view>({"dnp",
                                                                   "dnf",
                                                                   "dni",
                                                                   "dnm",
                                                                   "nopop",
                                                                   "nofit",
                                                                   "no fit",
                                                                   "no pop",
                                                                   "no stuff",
                                                                   "do not place",
                                                                   "do not populate",
                                                                   "do not fit",
                                                                   "do not install",
                                                                   "do not mount",
                                                                   "do not stuff",
                                                                   "not fitted",
                                                                   "not populated",
                                                                   "not placed",
                                                                   "not mounted",
                                                                   "not installed",
                                                                   "unpopulated"});

/// Its letters and digits in lower case, with one space before and after each run of them.
std::string spaced_words(std::string_view text) {
    std::string words = " ";
    for (const char c : lower_case(text) + ' ') {
        if (is_digit(c) || (c >= 'a' && c <= 'z')) {
            words += c;
        } else if (words.back() != ' ') {
            words += ' ';
        }
    }
    return words;
}

bool is_unfitted_phrase(std::string_view text) {
    const std::string bare = bare_name(text);
    return std::ranges::any_of(unfitted_phrases,
                               [&](std::string_view phrase) { return bare_name(phrase) == bare; });
}

bool value_says_unfitted(const Part& part) {
    const std::string words = spaced_words(part.value);
    const auto has = [&](std::string_view phrase) {
        return words.find(' ' + std::string(phrase) + ' ') != std::string::npos;
    };
    // On a switch NC is normally closed, and after a capacitance NP is not polarised.
    const std::string prefix = upper_case(prefix_of(part.reference));
    const bool is_passive = is_among_words(prefix, {"R", "C", "L", "D", "FB"});
    if (is_among_words(prefix, {"J", "P", "CN"}) && bare_name(part.value) == "nc") {
        return true;
    }
    if (is_among_words(prefix, {"R", "L", "FB"}) && has("np")) {
        return true;
    }
    return std::ranges::any_of(unfitted_phrases, has) || is_unfitted_phrase(part.value) ||
           (is_passive && (has("nc") || is_among_words(bare_name(part.value),
                                                       {"nc", "np", "nm", "dns", "open"})));
}

bool field_says_unfitted(const Field& field) {
    if (is_blank(field.value) || field.value.starts_with("${")) {
        return false;
    }
    const std::string name = bare_name(field.name);
    const std::string value = bare_name(field.value);
    const bool is_no = is_among_words(value, {"0", "n", "no", "false", "off"});
    if (is_unfitted_phrase(name)) {
        return !is_no &&
               !is_among_words(value, {"fit", "fitted", "populate", "populated", "place"});
    }
    if (is_among_words(name, {"fit", "fitted", "populate", "populated", "place", "assemble",
                              "install", "installed", "mount", "mounted", "stuff"})) {
        return is_no || is_unfitted_phrase(value);
    }
    // Not just any field: DNP is also the name of a package.
    return (is_among_words(name, {"value", "comment", "note", "notes", "config", "status", "bom",
                                  "assembly", "assemblyoption"}) ||
            names_part_number(field.name)) &&
           is_unfitted_phrase(value);
}

} // namespace

bool is_placeholder_reference(std::string_view reference) {
    return bare_name(reference).empty() ||
           reference.find_first_of("*?") != std::string_view::npos ||
           reference.find("${") != std::string_view::npos || reference == "(unknown)";
}

bool is_unfitted_by_text(const Part& part) {
    return value_says_unfitted(part) || std::ranges::any_of(part.fields, field_says_unfitted);
}

bool names_part_number(std::string_view field_name) {
    std::string name = bare_name(field_name);
    name.erase(name.find_last_not_of("0123456789") + 1); // As in "MPN 2".
    const auto ends_with = [&](std::string_view ending) { return name.ends_with(ending); };
    constexpr auto numbers = std::to_array<std::string_view>(
        {"pn", "partnumber", "partno", "partnum", "ordercode", "sku"});
    constexpr auto shops =
        std::to_array<std::string_view>({"lcsc", "jlc", "jlcpcb", "digikey", "mouser", "farnell"});
    // Alone, these hold a company's name.
    constexpr auto companies = std::to_array<std::string_view>(
        {"manufacturer", "manf", "mfr", "mfg", "supplier", "vendor"});
    if (std::ranges::any_of(numbers, ends_with)) {
        return true;
    }
    const bool has_sign = field_name.find('#') != std::string_view::npos;
    const bool has_part = ends_with("part");
    name.resize(name.size() - (has_part ? std::string_view("part").size() : 0));
    return (has_sign && has_part) || std::ranges::any_of(shops, ends_with) ||
           ((has_sign || has_part) && std::ranges::any_of(companies, ends_with));
}

} // namespace pcbx
