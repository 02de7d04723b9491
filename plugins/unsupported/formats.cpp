#include "formats.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace pcbx::unsupported {
namespace {

using namespace std::string_view_literals;

/// Where a format's marks are looked for.
enum class Clue : std::uint8_t {
    magic,     ///< The first bytes.
    opening,   ///< The first words.
    line,      ///< The start of one of the first lines.
    anywhere,  ///< Among the first words.
    extension, ///< The end of the name of a zip's member.
};

struct Format {
    Clue clue;
    /// Alternatives, separated by '|'. Other than magic they are in lower case, and text is
    /// compared without its spaces.
    std::string_view marks;
    std::string_view name;
    std::string_view advice;
};

constexpr std::string_view give_kicad_board = "give the project's .kicad_pcb file";
constexpr std::string_view give_design_file = "give the board file that the design tool saves";
constexpr std::string_view give_whole_set =
    "give the folder or zip that holds all the board's files";
constexpr std::string_view give_export = "export it as ODB++ or IPC-2581 and give that";
constexpr std::string_view import_in_kicad = "import it in KiCad and save it as a .kicad_pcb file";

/// The first that matches is named.
constexpr std::array file_formats{
    Format{Clue::opening, "versionhttps://git-lfs.|versionhttps://hawser.", "a Git LFS pointer",
           "run 'git lfs pull' to fetch the file itself"},
    Format{Clue::opening, "/annex/objects/", "a git-annex pointer",
           "run 'git annex get' to fetch the file itself"},
    Format{Clue::anywhere, "<!doctypehtml|<html>|<htmllang|<htmlxmlns", "a web page",
           "if it shows a board file, download that with the page's Raw or Download link"},
    Format{Clue::magic, "%PDF-", "a PDF document", give_design_file},
    Format{Clue::magic, "\x89PNG|\xFF\xD8\xFF|GIF87a|GIF89a", "a picture", give_design_file},
    Format{Clue::anywhere, "<svg", "an SVG picture", give_design_file},
    Format{Clue::magic,
           "\xFD"
           "7zXZ|7z\xBC\xAF|Rar!\x1A|\x28\xB5\x2F\xFD|BZh9",
           "a compressed file other than zip, gzip or Unix compress", "unpack it first"},
    Format{Clue::magic, "\0\5\26\7"sv, "a macOS resource file",
           "give the file of the same name without the leading '._'"},

    Format{Clue::opening, "pcbnew-board", "a legacy KiCad board",
           "open it in KiCad and save it as a .kicad_pcb file"},
    Format{Clue::opening, "(kicad_sch|eeschemaschematic", "a KiCad schematic", give_kicad_board},
    Format{Clue::opening, "(kicad_symbol_lib|eeschema-library|eeschema-doclib",
           "a KiCad symbol library", give_kicad_board},
    Format{Clue::opening, "(footprint|(module|pcbnew-libmodule", "a KiCad footprint",
           give_kicad_board},
    Format{Clue::opening, "(fp_lib_table|(sym_lib_table", "a KiCad library table",
           give_kicad_board},
    Format{Clue::anywhere, "(export(version|<exportversion=", "a KiCad netlist", give_kicad_board},
    Format{Clue::anywhere, R"("design_settings":|"active_layer":|.kicad_pro"|last_client=)",
           "a KiCad project file", give_kicad_board},

    Format{Clue::anywhere,
           R"("schematics":[|"doctype":"1"|"doctype":"5"|"doctype":1,|"doctype":5,)",
           "an EasyEDA schematic", "open the project's PCB and export that"},
    Format{Clue::anywhere, R"("doctype":"2"|"doctype":2,)", "an EasyEDA symbol",
           "open the project's PCB and export that"},
    Format{Clue::magic, "SQLite format 3", "a database that holds no board", give_design_file},
    Format{Clue::opening, "[design]", "an Altium project file", "give the project's .PcbDoc file"},
    Format{Clue::opening, "[eagle]", "an Eagle project file", "give the project's .brd file"},

    Format{Clue::magic, "\x23\xE2\x63\x28|XZZPCB", "a board view for OpenBoardView",
           give_design_file},
    Format{Clue::line, "str_length:|brdout:|bvraw_format_", "a board view for OpenBoardView",
           give_design_file},
    Format{Clue::opening, "ha:pcb-rnd-board", "a pcb-rnd board",
           "save it from pcb-rnd as a gEDA PCB (.pcb) file"},
    Format{Clue::opening, "(librepcb_", "a LibrePCB file",
           "LibrePCB makes an interactive BOM itself, as an output job"},
    Format{Clue::opening, "accel_ascii", "a P-CAD file", import_in_kicad},
    Format{Clue::opening, "(cadstarpcb", "a CADSTAR board", import_in_kicad},
    Format{Clue::magic, "\0\xFF\x21\x20|\0\xFF\x25\x20|\0\xFF\x26\x20|\0\xFF\x27\x20"sv,
           "a PADS board", give_export},
    Format{Clue::opening, "!pads-|*pads-", "a PADS file", give_export},
    Format{Clue::line, "gencad1", "a GenCAD export", give_design_file},
    Format{Clue::opening, "(pcb", "a Specctra routing file", give_design_file},
    Format{Clue::opening, "iso-10303-21|#vrml", "a 3D model", give_design_file},
    Format{Clue::line, "%fsla|%fsta|%momm*|%moin*|%tf.|g04", "one Gerber file", give_whole_set},
    Format{Clue::line, "m48", "a drill file", give_whole_set},
    Format{Clue::anywhere, R"("generationsoftware":)", "a Gerber job file", give_whole_set},
};

/// For a zip in which the host has found no design.
constexpr std::array zip_formats{
    Format{Clue::extension, ".f3d|designdescription.json", "a Fusion archive",
           "open the 2D PCB in Fusion and export it as a .brd or .fbrd file"},
    Format{Clue::extension, ".fz", "a Fritzing sketch", "Fritzing boards cannot be read"},
    Format{Clue::extension, ".sch|.kicad_sch|.schdoc|.esch", "a zipped schematic",
           "give the board that belongs to it"},
    Format{Clue::extension, ".lbr|.kicad_mod|.kicad_sym|.pcblib", "a zipped library",
           give_design_file},
    Format{Clue::extension, "[content_types].xml|meta-inf/manifest.xml",
           "a spreadsheet or other office document", give_design_file},
};

std::string refusal(std::string_view name, std::string_view advice) {
    return "this is " + std::string(name) + "; " + std::string(advice);
}

/// `subjects` are what the formats' clues are looked for in: one text, or the names of members.
std::optional<std::string> first_match(std::span<const Format> formats, std::string_view bytes,
                                       std::span<const std::string> subjects) {
    for (const Format& format : formats) {
        for (const std::string_view mark : split(format.marks, '|')) {
            const auto shows_mark = [&](std::string_view subject) {
                switch (format.clue) {
                case Clue::magic: return bytes.starts_with(mark);
                case Clue::opening: return subject.starts_with(mark);
                case Clue::line:
                    return subject.starts_with(mark) ||
                           subject.find("\n" + std::string(mark)) != std::string_view::npos;
                case Clue::anywhere: return subject.find(mark) != std::string_view::npos;
                case Clue::extension: return subject.ends_with(mark);
                }
                return false;
            };
            if (std::ranges::any_of(subjects, shows_mark)) {
                return refusal(format.name, format.advice);
            }
        }
    }
    return std::nullopt;
}

std::string refusal_for_zip(std::string_view bytes) {
    try {
        std::vector<std::string> names = Archive(bytes, {}).members();
        std::ranges::transform(names, names.begin(), lower_case);
        return first_match(zip_formats, bytes, names)
            .value_or(refusal("a zip with no board in it", give_design_file));
    } catch (const Error& error) {
        return error.what();
    }
}

/// It opens with a version number, such as 0x00131500 for 16.6, in little-endian order.
bool is_allegro(std::string_view bytes) {
    return bytes.size() >= 256 && bytes[2] >= '\x11' && bytes[2] <= '\x17' && bytes[3] == '\0';
}

/// It opens with "v", the date of the tool's release and the format's version.
bool is_geda_schematic(std::string_view head) {
    const std::string_view line = trimmed(head.substr(0, head.find('\n')));
    return line.size() == 10 && line[0] == 'v' && std::ranges::all_of(line.substr(1), is_digit);
}

} // namespace

bool is_fusion_archive_without_board(std::string_view zip) {
    std::vector<std::string> names = zip_members(zip);
    std::ranges::transform(names, names.begin(), lower_case);
    return std::ranges::count(names, "designdescription.json") != 0 &&
           std::ranges::none_of(names, [](const std::string& name) {
               return name.ends_with(".brd") || name.ends_with(".fbrd");
           });
}

std::optional<std::string> refusal_for(std::string_view bytes) {
    if (is_zip(bytes)) {
        return refusal_for_zip(bytes);
    }
    if (is_allegro(bytes)) {
        return refusal("a Cadence Allegro or OrCAD board", give_export);
    }
    std::string head = lower_case(text_head(bytes, 4096));
    std::erase_if(head, [](char c) { return c == ' ' || c == '\t' || c == '\r'; });
    if (is_geda_schematic(head)) {
        return refusal("a gEDA schematic or symbol", "give the project's .pcb file");
    }
    // KiCad breaks the line after a netlist's first word.
    head = replaced(head, "(export\n", "(export");
    return first_match(file_formats, bytes, {&head, 1});
}

} // namespace pcbx::unsupported
