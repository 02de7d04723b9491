#include "preset.h"

#include "embedded/jlcpcb_preset.h"
#include "embedded/pcbway_preset.h"
#include "options.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <set>
#include <utility>

namespace pcbx::order {
namespace {

constexpr std::size_t max_preset_bytes = 65536;
constexpr std::size_t max_preset_columns = 100;

std::vector<std::string> formats_in(std::string_view list) {
    std::vector<std::string> formats;
    for (const std::string_view format : split(list, ',')) {
        formats.push_back(lower_case(trimmed(format)));
    }
    return formats;
}

class PresetParser {
public:
    explicit PresetParser(Place origin) : place_(std::move(origin)) {}

    Preset parse(std::string_view text) && {
        if (text.size() > max_preset_bytes) {
            fail(fmt::format("a preset may have at most {} bytes", max_preset_bytes));
        }
        reject_merge_conflict(text, place_);
        const std::string plain =
            replaced(replaced(replaced(text, "\r\n", "\n"), "\r", "\n"), "\u00A0", " ");
        for (const std::string_view line : split(plain, '\n')) {
            ++place_.line;
            take(trimmed(line));
        }
        place_.line = 0;
        if (!keys_.contains("version")) {
            fail("this is no preset: it lacks 'version = 1' under [preset]");
        }
        require("bom", preset_.bom, {"designator"});
        require("placement", preset_.placement, {"designator", "x", "y"});
        return std::move(preset_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { throw Error(cause, place_); }

    void require(std::string_view section, const std::vector<ColumnChoice>& columns,
                 std::initializer_list<std::string_view> sources) const {
        for (const std::string_view source : sources) {
            if (std::ranges::count(columns, source, &ColumnChoice::source) == 0) {
                fail(fmt::format("[{}] needs the column '{}'", section, source));
            }
        }
    }

    void take(std::string_view line) {
        if (line.empty() || line.starts_with('#') || line.starts_with(';')) {
            return;
        }
        if (line.starts_with('[') && line.ends_with(']')) {
            section_ = one_of("a section", trimmed(line.substr(1, line.size() - 2)),
                              {"preset", "bom", "placement"});
            return;
        }
        const std::size_t sign = line.find('=');
        if (section_.empty() || sign == std::string_view::npos) {
            fail(section_.empty() ? "this is no preset: it does not begin with [preset]"
                                  : "expected KEY = VALUE");
        }
        const std::string_view key = trimmed(line.substr(0, sign));
        std::string_view value = trimmed(line.substr(sign + 1));
        // A heading such as "Part #" has no comment after it.
        if (section_ == "preset" && !value.ends_with('"') && !field_named(value)) {
            value = trimmed(value.substr(0, std::min(value.find(" #"), value.find(" ;"))));
        }
        if (value.size() > 1 && value.starts_with('"') && value.ends_with('"')) {
            value = value.substr(1, value.size() - 2);
        }
        if (section_ == "preset") {
            set(key, value);
        } else {
            add_column(key, value);
        }
    }

    [[nodiscard]] std::string one_of(std::string_view subject, std::string_view text,
                                     const std::vector<std::string>& words) const {
        std::string word = lower_case(text);
        if (std::ranges::count(words, word) == 0) {
            fail(fmt::format("{} is one of {}, not '{}'{}", subject, joined(words, ", "), text,
                             suggestion(word, words)));
        }
        return word;
    }

    [[nodiscard]] bool flag(std::string_view key, std::string_view text) const {
        const std::optional<bool> on = parse_boolean(text);
        if (!on) {
            fail(fmt::format("{} is yes or no, not '{}'", key, text));
        }
        return *on;
    }

    [[nodiscard]] std::size_t count(std::string_view key, std::string_view text) const {
        const double number = parse_number(text).value_or(0);
        if (number < 1 || number > 1e9 || number != std::trunc(number)) {
            fail(fmt::format("{} is a whole number above 0, not '{}'", key, text));
        }
        return static_cast<std::size_t>(number);
    }

    static std::optional<std::string> field_named(std::string_view text) {
        if (!lower_case(text).starts_with(field_source)) {
            return std::nullopt;
        }
        return std::string(trimmed(text.substr(field_source.size())));
    }

    void set_catalogue(std::string_view value) {
        if (const std::optional<std::string> field = field_named(value)) {
            preset_.catalogue = Catalogue::field;
            preset_.catalogue_field = *field;
            return;
        }
        const std::string word =
            one_of("catalogue", value, {"any", "lcsc", "mpn", "none", "field:NAME"});
        preset_.catalogue = word == "lcsc"  ? Catalogue::lcsc
                            : word == "mpn" ? Catalogue::mpn
                            : word == "any" ? Catalogue::any
                                            : Catalogue::none;
    }

    void set(std::string_view typed, std::string_view value) {
        const std::string key =
            one_of("a key", typed,
                   {"version", "name", "catalogue", "jlcpcb-fields", "kikit-field", "back-angle",
                    "from-front-formats", "centred-through-hole-formats", "units", "front", "back",
                    "most-designators", "longest-row", "byte-order-mark"});
        if (!keys_.insert(key).second) {
            fail(fmt::format("{} is given twice", key));
        }
        if (key == "version" && value != "1") {
            fail(fmt::format("this release reads presets of version 1, not '{}'", value));
        } else if (key == "name") {
            preset_.name = value;
        } else if (key == "catalogue") {
            set_catalogue(value);
        } else if (key == "jlcpcb-fields") {
            preset_.jlcpcb_fields = flag(key, value);
        } else if (key == "kikit-field") {
            preset_.kikit_field = value;
        } else if (key == "back-angle") {
            preset_.angle_from_back =
                one_of(key, value, {"from-front", "from-back"}) == "from-back";
        } else if (key == "from-front-formats") {
            preset_.from_front_formats = formats_in(value);
        } else if (key == "centred-through-hole-formats") {
            preset_.centred_through_hole_formats = formats_in(value);
        } else if (key == "units") {
            const std::string unit = one_of(key, value, {"mm", "mil", "inch"});
            preset_.unit = unit == "mm" ? Unit::millimetre : unit == "mil" ? Unit::mil : Unit::inch;
        } else if (key == "front" || key == "back") {
            (key == "front" ? preset_.front : preset_.back) = value;
        } else if (key == "most-designators") {
            preset_.most_designators = count(key, value);
        } else if (key == "longest-row") {
            preset_.longest_row = count(key, value);
        } else if (key == "byte-order-mark") {
            preset_.byte_order_mark = flag(key, value);
        }
    }

    void add_column(std::string_view source, std::string_view heading) {
        std::vector<ColumnChoice>& columns = section_ == "bom" ? preset_.bom : preset_.placement;
        if (columns.size() == max_preset_columns) {
            fail(fmt::format("a table may have at most {} columns", max_preset_columns));
        }
        std::vector<std::string> sources(common_sources.begin(), common_sources.end());
        if (section_ == "placement") {
            sources.insert(sources.end(), placement_sources.begin(), placement_sources.end());
        }
        sources.emplace_back("field:NAME");
        const std::optional<std::string> field = field_named(source);
        columns.push_back(
            {field ? std::string(field_source) + *field : one_of("a column", source, sources),
             std::string(heading)});
    }

    Place place_;
    std::string section_;
    std::set<std::string> keys_;
    Preset preset_;
};

} // namespace

std::optional<std::string_view> shipped_preset(std::string_view name) {
    if (equal_ignoring_case(name, "jlcpcb")) {
        return embedded::jlcpcb_preset();
    }
    if (equal_ignoring_case(name, "pcbway")) {
        return embedded::pcbway_preset();
    }
    return std::nullopt;
}

Preset chosen_preset(Context& context) {
    if (!has_preset(context.options())) {
        return {};
    }
    const Place origin{.file = context.options().text(preset_option.name)};
    if (const std::optional<std::string_view> text = shipped_preset(origin.file)) {
        return PresetParser(origin).parse(*text);
    }
    const DecodedText text(context.read_file(preset_option.name), context, origin);
    return PresetParser(origin).parse(text.view());
}

} // namespace pcbx::order
