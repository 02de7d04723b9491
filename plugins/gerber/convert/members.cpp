#include "convert/members.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <set>

namespace pcbx::gerber {
namespace {

constexpr std::string_view plot_extensions = "gbr ger gbx gtl gbl gto gbo gts gbs gko art pho gdo "
                                             "cmp sol top bot fph";
constexpr std::string_view drill_extensions = "drl xln drd ncd exc cnc";
constexpr std::string_view table_extensions = "csv tsv txt pos xy mnt mnb xlsx cpl pnp bom";
/// Altium's aperture lists are here because they begin like a plot.
constexpr std::string_view foreign_extensions =
    "apr apr_lib bak pdf png jpg jpeg svg zip gz tgz step stp md html json xml py c h cpp sh brd "
    "sch "
    "pcb kicad_pcb kicad_sch kicad_pro kicad_mod pcbdoc schdoc";

/// Whether a line begins as one of these words does, with any digit or sign for '#'.
bool has_line_like(std::string_view text, std::string_view patterns) {
    const std::vector<std::string_view> wanted = split(patterns, ' ');
    for (std::string_view line; !(line = next_line(text)).empty();) {
        const auto begins = [&](std::string_view pattern) {
            return std::ranges::equal(pattern, line.substr(0, pattern.size()), [](char a, char b) {
                return a == '#' ? is_digit(b) || b == '-' || b == '+' : a == b;
            });
        };
        if (std::ranges::any_of(wanted, begins)) {
            return true;
        }
    }
    return false;
}

/// Allegro keeps a file's last versions as "top.art,1".
bool is_foreign(std::string_view name) {
    const std::string extension = extension_of(name);
    return is_among(extension, foreign_extensions) || mentions_any(extension, ", ~");
}

bool is_plot(Files& files, const std::string& name) {
    return !is_foreign(name) && kind_of(name, files.head(name)) == MemberKind::gerber;
}

bool is_named_as_placement(std::string_view name) {
    return is_among(extension_of(name), table_extensions) &&
           mentions_any(lower_case(name), "pos cpl pick pnp place centroid .mnt .xy");
}

bool is_named_as_bom(std::string_view name) {
    return is_among(extension_of(name), table_extensions) &&
           mentions_any(lower_case(file_name_of(name)), "bom");
}

std::string_view folder_of(std::string_view name) { return name.substr(0, name.rfind('/') + 1); }

/// Not those in deeper folders, which are often backups.
std::vector<std::string> uppermost_zips(Files& files) {
    std::vector<std::string> zips;
    const auto depth = [](const std::string& name) { return std::ranges::count(name, '/'); };
    for (const std::string& name : files.names()) {
        if (extension_of(name) == "zip" && (zips.empty() || depth(name) <= depth(zips.front()))) {
            if (!zips.empty() && depth(name) < depth(zips.front())) {
                zips.clear();
            }
            zips.push_back(name);
        }
    }
    return zips;
}

bool holds_plots(Files& files, const std::string& zip) {
    try {
        Files* const inner = files.open(zip);
        return inner != nullptr && std::ranges::any_of(inner->names(), [&](const auto& name) {
                   return is_among(extension_of(name), plot_extensions) && is_plot(*inner, name);
               });
    } catch (const Error&) { // It is reported where it is tried by itself.
        return false;
    }
}

/// What is sent to an assembler: the zipped plots, and the placement file apart from them.
bool is_assembly_package(Files& files) {
    if (std::ranges::none_of(files.names(), is_named_as_placement)) {
        return false;
    }
    std::vector<std::string> zips = uppermost_zips(files);
    std::erase_if(zips, [&](const std::string& zip) {
        return std::ranges::count(zip, '/') > 1 || !holds_plots(files, zip);
    });
    if (zips.size() != 1) {
        return false;
    }
    const std::string_view folder = folder_of(zips.front());
    return std::ranges::any_of(files.names(), [&](const std::string& name) {
        return is_named_as_placement(name) && std::ranges::count(name, '/') <= 1 &&
               (folder.empty() || folder != folder_of(name));
    });
}

/// Altium and Fusion put plots, drills and placement files in folders side by side.
Confidence confidence_in_folders(Files& files) {
    const std::vector<std::string>& names = files.names();
    std::set<std::string_view> folders;
    for (const std::string& name : names) {
        if (is_among(extension_of(name), plot_extensions) && !folders.contains(folder_of(name)) &&
            is_plot(files, name)) {
            folders.insert(folder_of(name));
        }
    }
    if (folders.size() != 1) {
        return !folders.empty()             ? Confidence::possible
               : is_assembly_package(files) ? Confidence::likely
                                            : Confidence::none;
    }
    const std::string_view plots = *folders.begin();
    const auto top_of = [](std::string_view name) { return name.substr(0, name.find('/')); };
    const std::ptrdiff_t depth = std::ranges::count(plots, '/');
    const bool spread = std::ranges::any_of(names, [&](const std::string& name) {
        return top_of(name) != top_of(plots) && std::ranges::count(name, '/') <= depth &&
               (is_named_as_placement(name) || is_named_as_bom(name) ||
                is_among(extension_of(name), drill_extensions) ||
                mentions_any(lower_case(folder_of(name)), "drill"));
    });
    return spread && depth <= 2 ? Confidence::likely : Confidence::possible;
}

/// Not so a table: Eagle writes an empty placement file for a side without parts.
bool must_have_content(std::string_view name) {
    const std::string extension = extension_of(name);
    return is_among(extension, plot_extensions) || is_among(extension, drill_extensions);
}

void add_members(Files& files, std::vector<Member>& members, Context& context) {
    for (const std::string& name : files.names()) {
        if (must_have_content(name) && files.head(name).empty()) {
            context.warn_as("left-out", "this file is empty or cannot be read",
                            files.place_of(name));
        } else if (!is_foreign(name)) {
            members.emplace_back(files, name, kind_of(name, files.head(name)));
        }
    }
}

} // namespace

std::string extension_of(std::string_view name) {
    name = file_name_of(name);
    const std::size_t dot = name.rfind('.');
    return dot == std::string_view::npos ? "" : lower_case(name.substr(dot + 1));
}

std::string_view Member::bytes() {
    if (files_ != nullptr) {
        bytes_ = std::exchange(files_, nullptr)->read(name);
    }
    return bytes_;
}

std::string_view Member::text(Context& context) {
    const std::string_view start = bytes().substr(0, 4);
    const bool wide = start.find('\0') != std::string_view::npos;
    if (!wide) {
        return bytes_.substr(start.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    }
    if (!decoded_) {
        decoded_ = std::make_shared<const DecodedText>(bytes_, context, place);
    }
    return decoded_->view();
}

MemberKind kind_of(std::string_view name, std::string_view head) {
    const std::string extension = extension_of(name);
    if (extension == "gbrjob" || extension == "extrep") {
        return MemberKind::job;
    }
    const std::string text = text_head(head, 4096);
    const bool has_stars = text.find('*') != std::string::npos;
    if (has_line_like(text, "M48")) {
        return MemberKind::drill;
    }
    if (has_stars && (has_line_like(text, "%FS %MO %AD %TF G04") || mentions_any(text, "*%FS"))) {
        return MemberKind::gerber;
    }
    if (has_line_like(text, ";LEADER") ||
        (has_line_like(text, "T# %") && has_line_like(text, "X# G00X#") && !has_stars)) {
        return MemberKind::drill;
    }
    if (is_among(extension, plot_extensions) && has_stars && has_line_like(text, "D## G54 X#")) {
        return MemberKind::gerber; // RS-274-D, of which its reader tells the user.
    }
    return is_among(extension, table_extensions) ? MemberKind::table : MemberKind::other;
}

std::vector<Member> members_of(Files& files, Context& context) {
    std::vector<Member> members;
    add_members(files, members, context);
    if (std::ranges::find(members, MemberKind::gerber, &Member::kind) == members.end()) {
        for (const std::string& name : uppermost_zips(files)) {
            if (Files* const inner = files.open(name)) {
                add_members(*inner, members, context);
            }
        }
    }
    return members;
}

Confidence confidence_in(Files& files) {
    constexpr std::size_t most_opened = 12;
    std::vector<std::string> names = files.names_in("");
    std::ranges::stable_partition(names, [](const std::string& name) {
        return is_among(extension_of(name), plot_extensions);
    });
    std::size_t opened = 0;
    std::size_t plots = 0;
    for (const std::string& name : names) {
        if (!is_foreign(name) && opened++ < most_opened) {
            plots += is_plot(files, name) ? 1 : 0;
        }
        if (plots == 2) {
            return Confidence::likely;
        }
    }
    return plots == 1 ? Confidence::possible : confidence_in_folders(files);
}

} // namespace pcbx::gerber
