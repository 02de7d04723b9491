#include "options.h"

#include "preset.h"

#include <pcbx/support/strings.h>

#include <vector>

namespace pcbx::order {

bool has_preset(const Options& options) {
    const std::string name = options.text(preset_option.name);
    if (equal_ignoring_case(name, "none")) {
        return false;
    }
    if (!shipped_preset(name) && name.find_first_of("./") == std::string::npos) {
        const std::vector<std::string> names{"none", "jlcpcb", "pcbway"};
        throw Error("--preset takes one of " + joined(names, ", ") +
                    ", or a file such as ./mine.ini, not '" + name + "'" + suggestion(name, names));
    }
    return true;
}

Content needs_of_writer(const Options& options) {
    return has_preset(options) ? Content::bom | Content::order : Content::bom;
}

std::string order_key(const Options& options) {
    std::string key;
    for (const Option& option : order_options) {
        if (option.type == OptionType::flag) {
            key += options.flag(option.name) ? "yes" : "no";
        } else {
            key += options.text(option.name);
        }
        key += '\n';
    }
    return key;
}

} // namespace pcbx::order
