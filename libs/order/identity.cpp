#include "identity.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/part_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <vector>

namespace pcbx::order {
namespace {

/// Text that was pasted from a shop's page brings invisible characters along.
std::string cleaned_text(std::string_view text) {
    std::string plain = replaced(replaced(text, "\u00A0", " "), "\u200B", "");
    std::ranges::replace_if(
        plain, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return std::string(trimmed(plain));
}

bool names_lcsc(std::string_view bare) {
    return bare.starts_with("lcsc") || bare.starts_with("jlc");
}

/// Such a field is meant for the number, whatever it holds.
bool is_lcsc_field(std::string_view bare) {
    constexpr auto endings = std::to_array<std::string_view>(
        {"", "part", "partnumber", "partnum", "partno", "pn", "number", "no", "id", "code"});
    return std::ranges::any_of(
        std::array<std::string_view, 3>{"lcsc", "jlcpcb", "jlc"}, [&](std::string_view shop) {
            return bare.starts_with(shop) &&
                   std::ranges::count(endings, bare.substr(shop.size())) != 0;
        });
}

bool looks_like_lcsc_number(std::string_view text) {
    return text.size() > 1 && text.front() == 'C' && std::ranges::all_of(text.substr(1), is_digit);
}

/// For a field about a supplier, such as "Supplier 2" or "SPN_2", the digits that tell which.
std::optional<std::string> supplier_index(std::string bare) {
    constexpr auto starts =
        std::to_array<std::string_view>({"supplier", "vendor", "distributor", "spn"});
    const bool is_about_one =
        prefix_of(bare) == "s" || std::ranges::any_of(starts, [&](std::string_view start) {
            return bare.starts_with(start);
        });
    std::erase_if(bare, [](char c) { return !is_digit(c); });
    return is_about_one ? std::optional(bare) : std::nullopt;
}

/// The fields that hold a number such as C25804, the surest first.
std::vector<Field> lcsc_numbers(const Part& part) {
    std::set<std::optional<std::string>> lcsc_suppliers;
    for (const Field& field : part.fields) {
        if (const std::string shop = bare_name(field.value); names_lcsc(shop) || shop == "lc") {
            lcsc_suppliers.insert(supplier_index(bare_name(field.name)));
        }
    }
    lcsc_suppliers.erase(std::nullopt);
    std::vector<Field> sure;
    std::vector<Field> others;
    for (const Field& field : part.fields) {
        const std::string number = upper_case(cleaned_text(field.value));
        if (!looks_like_lcsc_number(number)) {
            continue;
        }
        const std::string name = bare_name(field.name);
        // EasyEDA has one field for any supplier's number. Altium pairs Supplier N with Supplier
        // Part Number N.
        if (is_lcsc_field(name) || name.ends_with("supplierpart")) {
            sure.push_back({field.name, number});
        } else if (names_lcsc(name) || lcsc_suppliers.contains(supplier_index(name))) {
            others.push_back({field.name, number});
        }
    }
    return sure.empty() && !others.empty() ? std::vector{others.front()} : sure;
}

std::string lcsc_number(const Part& part) {
    if (const std::vector<Field> numbers = lcsc_numbers(part); !numbers.empty()) {
        return numbers.front().value;
    }
    const auto doubtful = std::ranges::find_if(part.fields, [](const Field& field) {
        return is_lcsc_field(bare_name(field.name)) && !is_blank(cleaned_text(field.value)) &&
               std::ranges::any_of(field.value, is_digit);
    });
    return doubtful == part.fields.end() ? "" : cleaned_text(doubtful->value);
}

} // namespace

std::string field_text(const Part& part, std::initializer_list<std::string_view> bare_names) {
    const auto* best = bare_names.end();
    std::string text;
    for (const Field& field : part.fields) {
        if (const auto* found = std::find(bare_names.begin(), best, bare_name(field.name));
            found != best && !is_blank(cleaned_text(field.value))) {
            best = found;
            text = cleaned_text(field.value);
        }
    }
    return text;
}

std::string named_field_text(const Part& part, std::string_view name) {
    const auto found = std::ranges::find_if(part.fields, [&](const Field& field) {
        return equal_ignoring_case(field.name, name) && !is_blank(field.value);
    });
    return found == part.fields.end() ? "" : cleaned_text(found->value);
}

std::string manufacturer_of(const Part& part) {
    return field_text(part, {"manufacturer", "manufacturer1", "manufacturername", "bommanufacturer",
                             "mfr", "mfg", "manf", "mf", "mfn"});
}

std::string manufacturers_number(const Part& part) {
    return field_text(part, {"mpn",
                             "manufacturerpartnumber",
                             "manufacturerpartnumber1",
                             "manufacturerpart",
                             "bommanufacturerpart",
                             "manufacturerpartno",
                             "manufacturerpn",
                             "mfrpartnumber",
                             "mfrpart",
                             "mfrpartno",
                             "mfrpn",
                             "mfrno",
                             "mfgpartnumber",
                             "mfgpart",
                             "mfgpartno",
                             "mfgpn",
                             "manfpn",
                             "mpn1",
                             "mp",
                             "mfp",
                             "partnumber",
                             "partno",
                             "partnum"});
}

std::string catalogue_number(const Part& part, const Preset& preset) {
    switch (preset.catalogue) {
    case Catalogue::lcsc: return lcsc_number(part);
    case Catalogue::mpn: return manufacturers_number(part);
    case Catalogue::field: return named_field_text(part, preset.catalogue_field);
    case Catalogue::any: {
        const std::string number = lcsc_number(part);
        return number.empty() ? all_part_numbers(part) : number;
    }
    default: return {};
    }
}

std::string all_part_numbers(const Part& part) {
    std::set<std::string> numbers{upper_case(manufacturers_number(part))};
    for (const Field& field : part.fields) {
        if (names_part_number(field.name) && !is_blank(field.value)) {
            numbers.insert(upper_case(cleaned_text(field.value)));
        }
    }
    numbers.erase("");
    return joined(std::vector(numbers.begin(), numbers.end()), " ");
}

std::string rival_lcsc_numbers(const Part& part) {
    const std::vector<Field> numbers = lcsc_numbers(part);
    for (const Field& other : numbers) {
        if (other.value != numbers.front().value) {
            return fmt::format("{} has {} '{}', which is ordered, and {} '{}'", part.reference,
                               numbers.front().name, numbers.front().value, other.name,
                               other.value);
        }
    }
    return {};
}

std::string name_of_article(const Part& part, std::string_view value) {
    // A sign, such as a button's + or -, is no name either.
    if (std::string text = cleaned_text(value); !is_blank(text)) {
        return text;
    }
    for (const std::string& text :
         {field_text(part, {"value"}), manufacturers_number(part),
          field_text(part, {"device", "comment"}), cleaned_text(part.footprint),
          field_text(part, {"description"}), lcsc_number(part)}) {
        if (!is_blank(text)) {
            return text;
        }
    }
    return cleaned_text(part.reference);
}

} // namespace pcbx::order
