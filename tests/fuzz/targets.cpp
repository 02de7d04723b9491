#include "targets.h"

#include "bundle.h"
#include "cli/name_format.h"
#include "cli/settings_file.h"
#include "conversion.h"
#include "plugins/altium/builder.h"
#include "support/files.h"
#include "support/packing.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <pcbx/support/outline_fonts.h>
#include <pcbx/support/output.h>

#include <algorithm>
#include <array>

namespace pcbx::fuzz {
namespace {

constexpr std::size_t copper_recipe = 1;
constexpr std::size_t placement_recipe = recipe_count - 1;

/// An empty format has the readers probe.
bool convert_bytes(std::string_view bytes, std::string_view format, std::size_t recipe) {
    return converts(recipe, [&](Pipeline& pipeline) { pipeline.format(format).run_bytes(bytes); });
}

/// A bundle holds a board and the project file beside it, named by their extensions.
bool convert_project(std::string_view input, std::string_view format, const std::string& own,
                     const std::string& sibling, std::size_t recipe) {
    Files files = unbundled(input);
    if (files.empty()) {
        return convert_bytes(input, format, recipe);
    }
    test::TemporaryFolder folder;
    folder.write("board" + sibling, files[sibling]);
    return converts(recipe, [&](Pipeline& pipeline) {
        Board board = pipeline.format(format).run(folder.write("board" + own, files[own]));
        if (!board.variants.empty() && !board.variants.back().name.empty()) {
            board.bom.reset(); // A variant must come before it.
            Pipeline(loaded_host()).set("variant", board.variants.back().name).run_board(board);
        }
    });
}

std::vector<test::ZipMember> members_of(std::string_view input) {
    std::vector<test::ZipMember> members;
    for (const auto& [name, bytes] : unbundled(input)) {
        members.push_back({name, bytes});
    }
    return members;
}

std::string zipped_if_bundle(std::string_view input) {
    const std::vector<test::ZipMember> members = members_of(input);
    return members.empty() ? std::string(input) : test::zip_of(members);
}

bool run_kicad(std::string_view input, std::size_t recipe) {
    return convert_project(input, "kicad", ".kicad_pcb", ".kicad_pro", recipe);
}

bool run_eagle(std::string_view input, std::size_t recipe) {
    return convert_project(input, "eagle", ".brd", ".sch", recipe);
}

bool run_easyeda(std::string_view input, std::size_t recipe) {
    return convert_bytes(zipped_if_bundle(input), "easyeda", recipe);
}

bool run_altium_ascii(std::string_view input, std::size_t recipe) {
    return convert_project(input, "altium", ".PcbDoc", ".PrjPcb", recipe);
}

bool run_altium_binary(std::string_view input, std::size_t recipe) {
    Files streams = unbundled(input);
    // libgsf does not write other names.
    std::erase_if(streams, [](const auto& stream) {
        return stream.first.size() > 31 ||
               std::ranges::any_of(stream.first, [](char c) { return c < ' ' || c > '~'; });
    });
    return convert_bytes(streams.empty() ? std::string(input)
                                         : test::altium::compound_file(streams),
                         "altium", recipe);
}

bool run_geda(std::string_view input, std::size_t recipe) {
    return convert_bytes(input, "geda", recipe);
}

bool run_generic_json(std::string_view input, std::size_t recipe) {
    return convert_bytes(input, "generic-json", recipe);
}

bool run_board_json(std::string_view input, std::size_t recipe) {
    return convert_bytes(input, "board-json", recipe);
}

bool run_odb(std::string_view input, std::size_t recipe) {
    return convert_bytes(zipped_if_bundle(input), "odb", recipe);
}

bool run_ipc2581(std::string_view input, std::size_t recipe) {
    return convert_bytes(input, "ipc2581", recipe);
}

bool run_gerber(std::string_view input, std::size_t recipe) {
    return convert_bytes(zipped_if_bundle(input), "gerber", recipe);
}

bool run_pours(std::string_view input, std::size_t /*recipe*/) {
    return convert_bytes(input, "", copper_recipe);
}

/// The input is a font, as a board may embed it.
bool run_fonts(std::string_view input, std::size_t recipe) {
    const FontStyle style{.bold = recipe % 2 == 1, .italic = recipe % 3 == 1};
    bool has_letter = false;
    test::with_context([&](Context& context) {
        try {
            OutlineFont font(std::string(input), context);
            if (!(font.line_height() > 0)) {
                throw Finding("a line of the font has no height");
            }
            for (const char32_t character : std::u32string_view(U" A8gé电")) {
                has_letter = font.letter(character, style) || has_letter;
            }
        } catch (const Error&) {
            has_letter = false;
        }
    });
    return has_letter;
}

/// The input is an archive, or a bundle of the members of a tar file.
bool run_archives(std::string_view input, std::size_t recipe) {
    static constexpr std::size_t longest_tar_name = 100;
    std::vector<test::ZipMember> members = members_of(input);
    std::erase_if(members, [](const test::ZipMember& member) {
        return member.name.size() > longest_tar_name;
    });
    return convert_bytes(members.empty() ? std::string(input) : test::tar_of(members), "", recipe);
}

/// The input is the earlier revision of a sample.
bool run_compare(std::string_view input, std::size_t recipe) {
    static const Board newer = test::Pipeline().read_file(test::sample("boards/beacon.xml"));
    test::TemporaryFolder folder;
    return converts(recipe, [&](Pipeline& pipeline) {
        StringSink changes;
        pipeline.set("compare", folder.write("old", input).native())
            .write("changes", changes)
            .run_board(newer);
    });
}

bool run_probing(std::string_view input, std::size_t recipe) {
    return convert_bytes(zipped_if_bundle(input), "", recipe);
}

/// The board that side files are about.
const Board& side_file_board() {
    static const Board board = test::Pipeline().read(small_kicad_board(), "kicad");
    return board;
}

bool run_fields(std::string_view input, std::size_t recipe) {
    test::TemporaryFolder folder;
    return converts(recipe, [&](Pipeline& pipeline) {
        pipeline.set("extra-data-file", folder.write("fields", input).native())
            .run_board(side_file_board());
    });
}

bool run_preset(std::string_view input, std::size_t /*recipe*/) {
    test::TemporaryFolder folder;
    return converts(placement_recipe, [&](Pipeline& pipeline) {
        pipeline.set("preset", folder.write("preset.ini", input).native())
            .run_board(side_file_board());
    });
}

/// The input is tried as rotation corrections, then as an ini file.
bool run_settings(std::string_view input, std::size_t recipe) {
    test::TemporaryFolder folder;
    const std::string file = folder.write("settings", input);
    const auto as_corrections = [&](Pipeline& pipeline) {
        pipeline.set("rotation-corrections", file).run_board(side_file_board());
    };
    const auto as_ini = [&](Pipeline& pipeline) {
        cli::PageSettings page;
        static_cast<void>(cli::apply_settings_file(file, loaded_host(), pipeline, page));
        const Board board = pipeline.run_board(side_file_board());
        static_cast<void>(cli::formatted_name(page.name_format.value_or(""), board.metadata));
    };
    return converts(placement_recipe, as_corrections) || converts(recipe, as_ini);
}

constexpr std::array all_targets{
    Target{"kicad", "plugins/kicad", kicad_seeds, run_kicad},
    Target{"eagle", "plugins/eagle", eagle_seeds, run_eagle},
    Target{"eagle-binary", "plugins/eagle/binary", eagle_binary_seeds, run_eagle},
    Target{"easyeda-standard", "plugins/easyeda", easyeda_standard_seeds, run_easyeda},
    Target{"easyeda-epro", "plugins/easyeda", easyeda_epro_seeds, run_easyeda},
    Target{"easyeda-epro2", "plugins/easyeda", easyeda_epro2_seeds, run_easyeda},
    Target{"easyeda-eprj", "plugins/easyeda", easyeda_eprj_seeds, run_easyeda},
    Target{"altium-ascii", "plugins/altium", altium_ascii_seeds, run_altium_ascii},
    Target{"altium-binary", "plugins/altium", altium_binary_seeds, run_altium_binary},
    Target{"geda", "plugins/geda", geda_seeds, run_geda},
    Target{"generic-json", "plugins/generic_json", generic_json_seeds, run_generic_json},
    Target{"board-json", "plugins/board_json", board_json_seeds, run_board_json},
    Target{"odb", "plugins/odb", odb_seeds, run_odb},
    Target{"ipc2581", "plugins/ipc2581", ipc2581_seeds, run_ipc2581},
    Target{"gerber", "plugins/gerber", gerber_seeds, run_gerber},
    Target{"pours", "sdk/pours", pours_seeds, run_pours},
    Target{"fonts", "sdk/fonts", fonts_seeds, run_fonts},
    Target{"archives", "sdk/archive", archives_seeds, run_archives},
    Target{"compare", "transforms/compare", board_json_seeds, run_compare},
    Target{"preset", "libs/order", preset_seeds, run_preset},
    Target{"probing", "plugins/unsupported", probing_seeds, run_probing},
    Target{"fields", "transforms/fields", fields_seeds, run_fields},
    Target{"settings", "transforms/order", settings_seeds, run_settings},
};

} // namespace

std::span<const Target> targets() { return all_targets; }

} // namespace pcbx::fuzz
