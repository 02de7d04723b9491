#include "program.h"

int main(int count, char** words) {
    const pcbx::cli::Program program{
        .name = "pcb-ibom",
        .introduction =
            "Writes a board's interactive BOM page, by default to bom/ibom.html beside\n"
            "it. Takes the flags of InteractiveHtmlBom and has its defaults.\n",
        .examples = "  pcb-ibom board.kicad_pcb\n"
                    "  pcb-ibom board.kicad_pcb --no-browser --dest-dir docs --name-format %f-%r\n"
                    "  pcb-ibom board.kicad_pcb --use-ini --include-tracks --extra-fields MPN\n",
        .defaults = {{"include-tracks", "false"},
                     {"include-nets", "false"},
                     {"keep-dnp", "true"},
                     {"all-fields", "false"}},
        .writes_page = true,
        .takes_abbreviations = true,
    };
    return pcbx::cli::run(program, count, words);
}
