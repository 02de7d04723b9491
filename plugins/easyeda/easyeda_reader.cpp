// Reads EasyEDA Standard and Pro. This file tells their containers apart.
#include "common/choice.h"
#include "pro/pro.h"
#include "pro/syntax/database.h"
#include "standard/standard.h"

#include <pcbx/entry.h>
#include <pcbx/files.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::easyeda {
namespace {

constexpr std::array options{board_option, variant_option, fill_pours_option};

constexpr Description description{
    .name = "easyeda",
    .summary = "EasyEDA Standard and Pro boards and projects",
    .extensions = ".json,.zip,.epro,.epro2,.epru,.epcb,.epcb2,.efoo,.eprj,.eprj3",
    .options = options};

std::optional<std::string> name_ending(std::span<const std::string> names,
                                       std::string_view ending) {
    const auto found = std::ranges::find_if(
        names, [&](const std::string& name) { return lower_case(name).ends_with(ending); });
    return found == names.end() ? std::nullopt : std::optional(*found);
}

// The three kinds of Pro project that are several files, packed or not.

bool is_epro(Files& files) {
    return files.contains("project.json") && (name_ending(files.names_in("PCB"), ".epcb") ||
                                              name_ending(files.names_in("SYMBOL"), ".esym"));
}

std::optional<std::string> log_of_epro2(Files& files) {
    return files.contains("project2.json") ? name_ending(files.names_in(""), ".epru")
                                           : std::nullopt;
}

bool is_eprj3(Files& files) { return name_ending(files.names_in(""), ".eprj3").has_value(); }

/// Returns whether the files are one of those.
bool load_project(Files& files, ProProject& project, Context& context) {
    if (const auto log = log_of_epro2(files)) {
        load_logs(std::array{ProFile{files.read(*log), files.place_of(*log)}}, project, context);
    } else if (is_eprj3(files)) {
        load_eprj3(files, "", project, context);
    } else if (is_epro(files)) {
        load_epro(files, "", project, context);
    } else {
        return false;
    }
    return true;
}

/// The members of a backup have no fixed names. The exception comes with EasyEDA's Gerber files.
bool may_be_standard_document(const std::string& member) {
    return lower_case(member).ends_with(".json") && !member.ends_with("FlyingProbeTesting.json");
}

bool may_be_standard_backup(std::string_view zip) {
    const std::vector<std::string> members = zip_members(zip);
    // Other programs' projects have JSON files too, and so have Pro's.
    constexpr std::array others{".kicad_pcb", ".pcbdoc", ".epcb", ".epru", ".epcb2"};
    return std::ranges::none_of(
               others,
               [&](const char* ending) { return name_ending(members, ending).has_value(); }) &&
           std::ranges::any_of(members, may_be_standard_document);
}

bool is_epro_document(std::string_view head) { return head.starts_with(R"(["DOCTYPE")"); }

bool is_log(std::string_view head) {
    return head.starts_with('{') && head.find(R"("DOCHEAD")") != std::string_view::npos;
}

/// The project.json of an .epro, or an .eprj3 file. Standard's "pcbs" is an array.
bool is_project_index(std::string_view bytes) {
    std::string head = text_head(bytes, 4096);
    std::erase_if(head, [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; });
    return head.starts_with('{') && (head.find(R"("pcbs":{)") != std::string::npos ||
                                     head.find(R"(\"DOCHEAD\")") != std::string::npos);
}

/// A PCB's own file, which has more to say if it lies in its project.
void load_pcb_file(Source& source, bool as_log, ProProject& project, Context& context) {
    const auto [files, name] = source.neighbours(Reach::folder_above);
    if (files != nullptr && as_log && name.starts_with("pcb/") && is_eprj3(*files)) {
        load_eprj3(*files, name, project, context);
    } else if (as_log) {
        load_logs(std::array{ProFile{source.bytes()}}, project, context);
    } else if (files != nullptr && name.starts_with("PCB/") && files->contains("project.json")) {
        load_epro(*files, stem_of(name), project, context);
    } else {
        load_epcb(source.bytes(), project, context);
    }
}

class EasyedaReader final : public FilesReader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_zip(bytes)) {
            return may_be_standard_backup(bytes) ? Confidence::possible : Confidence::none;
        }
        if (is_database(bytes)) {
            return bytes.find("dataStr") != std::string_view::npos ? Confidence::likely
                                                                   : Confidence::none;
        }
        if (is_standard_schematic(bytes)) { // So that a batch passes over it.
            return Confidence::none;
        }
        const std::string head = text_head(bytes);
        if (is_epro_document(head) || is_log(head) || has_standard_head(bytes)) {
            return Confidence::certain;
        }
        return looks_like_standard(bytes) || is_project_index(bytes) ? Confidence::likely
                                                                     : Confidence::none;
    }

    [[nodiscard]] Confidence probe_files(Files& files) const override {
        return is_epro(files) || log_of_epro2(files) || is_eprj3(files) ? Confidence::certain
                                                                        : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const std::string_view bytes = source.bytes();
        const std::string head = text_head(bytes);
        ProProject project;
        if (Files* files = source.files()) {
            if (!load_project(*files, project, context)) {
                return read_standard_backup(*files, context);
            }
        } else if (is_database(bytes)) {
            load_eprj(bytes, project, context);
        } else if (is_log(head) || is_epro_document(head)) {
            load_pcb_file(source, is_log(head), project, context);
        } else if (looks_like_standard(bytes) || !is_project_index(bytes)) {
            return read_standard_file(bytes, context);
        } else if (Files* beside = source.neighbours(Reach::own_folder).files;
                   beside == nullptr || !load_project(*beside, project, context)) {
            throw Error("this is the index of an EasyEDA Pro project, whose other files are not "
                        "beside it; give the whole project");
        }
        return convert(project, context);
    }
};

} // namespace
} // namespace pcbx::easyeda

PCBX_PLUGIN(pcbx::easyeda::EasyedaReader, pcbx::easyeda::description)
