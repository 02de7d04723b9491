#include "common/lcsc_number.h"

#include <pcbx/support/building.h>
#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::easyeda {

void add_lcsc_number(Part& part) {
    const auto field = [&](std::string_view name) {
        const auto found = std::ranges::find_if(part.fields, [&](const Field& given) {
            const std::string_view key = given.name;
            return key.substr(key.starts_with("BOM_") ? 4 : 0) == name && !given.value.empty();
        });
        return found == part.fields.end() ? std::string_view() : trimmed(found->value);
    };
    const std::string_view number = field("Supplier Part");
    if (number.size() > 1 && number[0] == 'C' && std::ranges::all_of(number.substr(1), is_digit) &&
        field("LCSC").empty()) {
        set_field(part.fields, "LCSC", std::string(number));
    }
}

} // namespace pcbx::easyeda
