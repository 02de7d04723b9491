#include "program.h"

int main(int count, char** words) {
    const pcbx::cli::Program program{
        .name = "pcb-extract",
        .introduction =
            "Converts PCB design files. An INPUT is a board, an archive, a folder, or -\n"
            "for standard input. By default, pcbdata JSON goes to standard output.\n",
        .examples = "  pcb-extract board.kicad_pcb --include-tracks --include-nets > board.json\n"
                    "  pcb-extract board.brd -o board.html\n"
                    "  pcb-extract board.PcbDoc --preset jlcpcb --output-dir order\n"
                    "  pcb-extract board.kicad_pcb --origin drill --rotate -90 -o board.svg\n"
                    "  pcb-extract boards/ -w html --output-dir pages --report report.jsonl\n",
    };
    return pcbx::cli::run(program, count, words);
}
