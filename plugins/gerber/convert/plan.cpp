#include "convert/plan.h"

#include "convert/options.h"
#include "records/job.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace pcbx::gerber {
namespace {

bool is_copper(const Sheet& sheet) {
    return sheet.purpose.kind == Purpose::Kind::layer && sheet.purpose.role == LayerRole::copper;
}

/// With '*' for any run of characters.
bool matches(std::string_view name, std::string_view pattern) {
    const std::vector<std::string_view> pieces = split(pattern, '*');
    if (pieces.size() == 1 || !name.starts_with(pieces.front())) {
        return name == pattern;
    }
    name.remove_prefix(pieces.front().size());
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        const std::size_t at = name.find(pieces[i]);
        if (at == std::string_view::npos) {
            return false;
        }
        name.remove_prefix(at + pieces[i].size());
    }
    return name.ends_with(pieces.back());
}

void apply_layer_map(std::vector<Sheet>& sheets, Context& context) {
    for (const std::string& item : context.options().list(layer_map_option.name)) {
        const std::size_t equals = item.rfind('=');
        const std::string role = lower_case(trimmed(item.substr(equals + 1)));
        const std::optional<Purpose> purpose = purpose_named(role);
        if (equals == std::string::npos || !purpose) {
            throw Error(fmt::format("--layer-map takes FILE=ROLE, not '{}'; the roles are {}", item,
                                    joined(purpose_names(), ", ")));
        }
        const std::string pattern = lower_case(trimmed(item.substr(0, equals)));
        bool used = false;
        for (Sheet& sheet : sheets) {
            const std::string name = lower_case(sheet.member.name);
            if (matches(name, pattern) || matches(file_name_of(name), pattern)) {
                used = true;
                sheet.purpose = *purpose;
                sheet.guessed = false;
                if (purpose->kind == Purpose::Kind::layer) {
                    sheet.member.kind = MemberKind::gerber;
                } else if (purpose->kind != Purpose::Kind::drill) {
                    sheet.member.kind = MemberKind::table;
                } else if (sheet.member.kind != MemberKind::gerber) {
                    sheet.member.kind = MemberKind::drill;
                }
            }
        }
        if (!used) {
            context.warn_as("unused-option",
                            fmt::format("--layer-map: no file of the set is '{}'", pattern));
        }
    }
}

/// Allegro lists all that a film shows, whatever the film is called.
Purpose purpose_by_comments(const Header& header, const Purpose& by_name) {
    Purpose found;
    for (const std::string& name : header.layer_names) {
        if (mentions_any(lower_case(name), ".pcb")) { // PADS gives the design's name.
            continue;
        }
        const std::size_t slash = name.find('/');
        if (name.starts_with("ETCH/")) {
            found = {Purpose::Kind::layer, LayerRole::copper,
                     name == "ETCH/TOP"      ? Side::front
                     : name == "ETCH/BOTTOM" ? Side::back
                                             : Side::none,
                     by_name.order};
            found.side = found.side == Side::none && by_name.role == LayerRole::copper
                             ? by_name.side
                             : found.side;
            return found;
        }
        const Purpose purpose = purpose_by_words(name.substr(slash + 1));
        const bool is_sure = slash == std::string::npos ||
                             (purpose.side != Side::none && purpose.role != LayerRole::copper);
        if (found.kind == Purpose::Kind::unknown && is_sure) {
            found = purpose;
        }
    }
    return found;
}

Purpose guess_purpose(const Sheet& sheet, std::string_view own_words, const Job& job) {
    const std::string extension = extension_of(sheet.member.name);
    Purpose purpose = extension == "pho" ? purpose_by_pads_name(stem_of(sheet.member.name))
                                         : purpose_by_extension(extension);
    const auto described = job.layer_names.find(extension);
    if (purpose.kind == Purpose::Kind::outline_candidate) {
        const Purpose named =
            purpose_by_words(described != job.layer_names.end() ? described->second : own_words);
        const bool fits = named.role == LayerRole::outline || named.role == LayerRole::courtyard ||
                          named.role == LayerRole::fabrication;
        return fits && named.kind == Purpose::Kind::layer ? named : purpose;
    }
    if (purpose.kind != Purpose::Kind::unknown) {
        return purpose;
    }
    purpose = purpose_by_words(own_words);
    if (purpose.role == LayerRole::copper && described != job.layer_names.end() &&
        mentions_any(lower_case(described->second), "mechanical")) {
        return {Purpose::Kind::layer, LayerRole::other}; // Such as CircuitStudio's "3D Top".
    }
    const Purpose commented = purpose_by_comments(sheet.header, purpose);
    if (purpose.kind == Purpose::Kind::unknown) {
        // Altium may plot its holes too, under the name of its drill file.
        const bool is_drill = commented.kind == Purpose::Kind::unknown && extension == "txt";
        return is_drill ? Purpose{Purpose::Kind::drill} : commented;
    }
    // A name with no more than a side or a number is only taken for copper for want of better.
    const bool is_vague =
        (purpose.role == LayerRole::copper &&
         std::ranges::any_of(sheet.header.layer_names,
                             [](const std::string& name) { return mentions_any(name, "/"); })) ||
        (commented.role == LayerRole::fabrication && purpose.side == Side::none &&
         mentions_any(lower_case(own_words), "assy assembly"));
    return is_vague && commented.side != Side::none ? commented : purpose;
}

void find_purposes(std::vector<Sheet>& sheets, const Job& job) {
    // The project's name, with which they all begin, may hold any word.
    std::map<std::string, std::vector<std::string_view>> by_start;
    const auto start_of_name = [](const Sheet& sheet) {
        const std::string& path = sheet.member.name;
        return path.substr(0, path.size() - file_name_of(path).size() + 3);
    };
    for (const Sheet& sheet : sheets) {
        if (sheet.member.kind == MemberKind::gerber) {
            by_start[start_of_name(sheet)].push_back(file_name_of(sheet.member.name));
        }
    }
    std::map<std::string, std::size_t> skipped;
    for (const auto& [start, names] : by_start) {
        const std::string common = common_start(names);
        const bool is_a_layer = purpose_by_words(common + "1").role != LayerRole::other;
        skipped[start] = names.size() > (is_a_layer ? 4U : 1U) ? common.size() : 0;
    }
    for (Sheet& sheet : sheets) {
        if (sheet.member.kind == MemberKind::drill) {
            sheet.purpose = {Purpose::Kind::drill};
        } else if (sheet.member.kind == MemberKind::gerber) {
            const std::string_view name = file_name_of(sheet.member.name);
            const auto listed_function = job.functions.find(lower_case(name));
            if (sheet.header.function.empty() && listed_function != job.functions.end()) {
                sheet.header.function = listed_function->second;
            }
            sheet.purpose = purpose_by_function(sheet.header.function);
            sheet.purpose.negative = sheet.header.negative && is_copper(sheet);
            sheet.guessed = sheet.purpose.kind == Purpose::Kind::unknown;
            if (sheet.guessed) {
                std::string_view words = name.substr(skipped[start_of_name(sheet)]);
                const bool plain = is_among(extension_of(name), "gbr ger art pho gdo gbx");
                sheet.purpose =
                    guess_purpose(sheet, plain ? words.substr(0, words.rfind('.')) : words, job);
            }
        }
    }
}

/// Beside real drill files, a plot that is only named like one is a drawing of the holes.
void demote_drill_drawings(std::vector<Sheet>& sheets) {
    const bool has_drills = std::ranges::any_of(
        sheets, [](const Sheet& sheet) { return sheet.member.kind == MemberKind::drill; });
    for (Sheet& sheet : sheets) {
        if (has_drills && sheet.guessed && sheet.purpose.kind == Purpose::Kind::drill) {
            sheet.purpose = {Purpose::Kind::layer, LayerRole::other};
        }
    }
}

void order_copper(std::vector<Sheet>& sheets) {
    const auto end = std::stable_partition(sheets.begin(), sheets.end(), is_copper);
    const auto rank = [](const Sheet& sheet) {
        const Side side = sheet.purpose.side;
        return std::tuple(
            side == Side::front  ? 0
            : side == Side::back ? 2
                                 : 1,
            sheet.guessed && side != Side::inner && side != Side::none, sheet.purpose.order,
            purpose_by_extension(extension_of(sheet.member.name)).role != LayerRole::copper);
    };
    std::stable_sort(sheets.begin(), end,
                     [&](const Sheet& a, const Sheet& b) { return rank(a) < rank(b); });
    if (end == sheets.begin()) {
        return;
    }
    if (sheets.front().purpose.side == Side::none) {
        sheets.front().purpose.side = Side::front;
    }
    if (std::prev(end)->purpose.side == Side::none) {
        std::prev(end)->purpose.side = Side::back;
    }
    double inner = 0;
    Side before = Side::none;
    for (auto sheet = sheets.begin(); sheet != end; ++sheet) {
        Purpose& purpose = sheet->purpose;
        if (purpose.side == Side::none || purpose.side == Side::inner) {
            purpose.side = Side::inner;
            purpose.order = ++inner;
        } else if (std::exchange(before, purpose.side) == purpose.side) {
            purpose = {};
        }
    }
    std::stable_partition(sheets.begin(), sheets.end(), is_copper);
}

Metadata metadata_of(const std::vector<Sheet>& sheets, const Job& job, std::string name) {
    Metadata metadata{.title = job.title, .revision = job.revision};
    for (const Sheet& sheet : sheets) {
        const std::vector<std::string>& project = sheet.header.project;
        if (metadata.title.empty() && !project.empty()) {
            metadata.title = project.front();
            metadata.revision = project.size() > 2 ? project.back() : "";
        }
        if (metadata.date.empty()) {
            constexpr std::size_t date_and_time = 19;
            metadata.date = to_utf8(replaced(sheet.header.date, "T", " ").substr(0, date_and_time));
        }
    }
    if (metadata.revision == "rev?") { // KiCad's word for none.
        metadata.revision.clear();
    }
    if (metadata.title.empty() && !is_among(lower_case(name), "gerber gerbers")) {
        metadata.title = std::move(name);
    }
    return metadata;
}

} // namespace

std::string listed(std::vector<std::string> items) {
    constexpr std::size_t most = 20;
    if (items.size() > most) {
        items.resize(most);
        items.emplace_back("...");
    }
    return joined(items, ", ");
}

Plan plan_of(std::vector<Member> members, Context& context) {
    Job job;
    std::vector<Sheet> sheets;
    for (Member& member : members) {
        if (member.kind == MemberKind::job) {
            read_job(member.text(context), member.place, context, job);
        } else {
            Header header =
                member.kind == MemberKind::gerber ? read_header(member.text(context)) : Header();
            sheets.push_back({std::move(member), std::move(header)});
        }
    }
    find_purposes(sheets, job);
    apply_layer_map(sheets, context);
    std::erase_if(sheets, [](const Sheet& sheet) {
        return sheet.purpose.kind == Purpose::Kind::ignored ||
               sheet.member.kind == MemberKind::other;
    });
    if (std::ranges::none_of(
            sheets, [](const Sheet& sheet) { return sheet.member.kind == MemberKind::gerber; })) {
        throw Error("there is no Gerber file here; give the folder or zip that holds the layers");
    }
    const std::size_t all = sheets.size();
    std::string name = keep_one_board(sheets, context);
    if (sheets.size() != all) {
        job.title = job.revision = ""; // They may be another board's.
    }
    demote_drill_drawings(sheets);
    order_copper(sheets);
    Metadata metadata = metadata_of(sheets, job, std::move(name));
    return {std::move(sheets), std::move(metadata)};
}

void report_guesses(const Plan& plan, Context& context) {
    std::vector<std::string> guesses;
    std::vector<std::string> unknown;
    for (const Sheet& sheet : plan.sheets) {
        const std::string name(file_name_of(sheet.member.name));
        if (sheet.member.kind != MemberKind::gerber) {
            continue;
        }
        if (sheet.purpose.kind == Purpose::Kind::unknown) {
            unknown.push_back(name);
        } else if (sheet.guessed) {
            guesses.push_back(name + "=" + name_of(sheet.purpose));
        }
    }
    if (!guesses.empty()) {
        context.note_as("guessed-layers",
                        fmt::format("these files do not say which layer they are, so that was "
                                    "guessed; --layer-map corrects it: {}",
                                    joined(guesses, ", ")));
    }
    if (!unknown.empty()) {
        context.warn_as("unknown-layer",
                        fmt::format("it is not clear which layer these files are, so they are not "
                                    "shown; say so with --layer-map FILE=ROLE: {}",
                                    listed(unknown)));
    }
}

} // namespace pcbx::gerber
