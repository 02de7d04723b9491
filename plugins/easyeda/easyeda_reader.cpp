// Reads EasyEDA Standard and Pro. This file tells their containers apart.
#include "common/choice.h"
#include "pro/pro.h"
#include "standard/standard.h"

#include <pcbx/entry.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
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

constexpr std::array options{board_option};

constexpr Description description{.name = "easyeda",
                                  .summary = "EasyEDA Standard and Pro boards and projects",
                                  .extensions = ".json,.zip,.epro,.epro2,.epru,.epcb,.efoo",
                                  .options = options};

std::optional<std::string> member_ending(std::span<const std::string> members,
                                         std::string_view ending) {
    const auto found = std::ranges::find_if(
        members, [&](const std::string& member) { return lower_case(member).ends_with(ending); });
    return found == members.end() ? std::nullopt : std::optional(*found);
}

/// Where an .epro's index is, even if the project was unpacked and its folder zipped again.
std::optional<std::string> epro_folder(std::span<const std::string> members) {
    if (member_ending(members, ".epcb") || member_ending(members, ".esch")) {
        for (const std::string& member : members) {
            if (const std::string_view name = file_name_of(member); name == "project.json") {
                return member.substr(0, member.size() - name.size());
            }
        }
    }
    return std::nullopt;
}

/// The members of a backup have no fixed names. The exception comes with EasyEDA's Gerber files.
bool may_be_standard_document(const std::string& member) {
    return lower_case(member).ends_with(".json") && !member.ends_with("FlyingProbeTesting.json");
}

bool is_epro_document(std::string_view head) { return head.starts_with(R"(["DOCTYPE")"); }

bool is_epru(std::string_view head) {
    return head.starts_with('{') && head.find(R"("DOCHEAD")") != std::string_view::npos;
}

Board read_zip(std::string_view bytes, Context& context) {
    Archive archive(bytes, context.limits());
    ProProject project;
    if (const auto log = member_ending(archive.members(), ".epru")) {
        load_epru(archive.read(*log), *log, project, context);
    } else if (const auto folder = epro_folder(archive.members())) {
        load_epro(archive, *folder, project, context);
    } else {
        return read_standard_backup(archive, context);
    }
    return convert(project, context);
}

class EasyedaReader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_zip(bytes)) {
            const std::vector<std::string> members = zip_members(bytes);
            if (member_ending(members, ".epru") || epro_folder(members)) {
                return Confidence::certain;
            }
            // Other programs' projects have JSON files too.
            if (member_ending(members, ".kicad_pcb") || member_ending(members, ".PcbDoc")) {
                return Confidence::none;
            }
            return std::ranges::any_of(members, may_be_standard_document) ? Confidence::possible
                                                                          : Confidence::none;
        }
        const std::string head = text_head(bytes);
        if (is_epro_document(head) || is_epru(head)) {
            return Confidence::certain;
        }
        return looks_like_standard(bytes) ? Confidence::likely : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const std::string_view bytes = source.bytes();
        if (is_zip(bytes)) {
            return read_zip(bytes, context);
        }
        const std::string head = text_head(bytes);
        ProProject project;
        if (is_epru(head)) {
            load_epru(bytes, "", project, context);
        } else if (is_epro_document(head)) {
            load_epcb(bytes, project, context);
        } else {
            return read_standard_file(bytes, context);
        }
        return convert(project, context);
    }
};

} // namespace
} // namespace pcbx::easyeda

PCBX_PLUGIN(pcbx::easyeda::EasyedaReader, pcbx::easyeda::description)
