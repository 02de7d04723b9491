"""pcb-ibom, settings files, and the page beside the board."""

import os
import re

from program import BOARD, ProgramTest, tiny_board

# All of InteractiveHtmlBom 2.11's, but for --show-dialog, --version and --help.
IBOM_FLAGS = """
    --kicad-variant= --dark-mode --no-dark-mode --hide-pads --show-pads --show-fabrication
    --hide-fabrication --hide-silkscreen --show-silkscreen --highlight-pin1 selected
    --no-redraw-on-drag --redraw-on-drag --board-rotation -45 --offset-back-rotation
    --no-offset-back-rotation --checkboxes Placed --mark-when-checked Placed --bom-view top-bottom
    --layer-view F --no-compression --compression --browser --no-browser --use-ini --dest-dir d
    --name-format n --include-tracks --exclude-tracks --include-nets --exclude-nets
    --sort-order R,~ --blacklist H* --no-blacklist-virtual --blacklist-virtual
    --blacklist-empty-val --no-blacklist-empty-val --netlist-file extra.csv
    --extra-data-file extra.csv --extra-fields MPN --show-fields Value --group-fields Value
    --normalize-field-case --no-normalize-field-case --variant-field MPN --variants-whitelist=
    --variants-blacklist x --dnp-field= --highlight-pin1""".split()


class Page(ProgramTest):
    program = "pcb-ibom"

    def test_the_page_goes_beside_the_board(self):
        self.put("sub/a.kicad_pcb", tiny_board())
        self.assertEqual(self.call("sub/a.kicad_pcb", says="sub/bom/ibom.html"), "")
        self.assertEqual(self.files(), [BOARD, "sub/a.kicad_pcb", "sub/bom/ibom.html"])
        self.call("sub/a.kicad_pcb", "--dest-dir", self.folder / "far", "-w", "bom-csv")
        self.assertEqual(self.files("far"), ["ibom.csv", "ibom.html"])

    def test_the_defaults_are_those_of_interactive_html_bom(self):
        self.call(BOARD)
        self.program = "pcb-extract"
        plain = self.call(BOARD, "-w", "html", "--exclude-tracks", "--exclude-nets", "--keep-dnp",
                          "--no-all-fields")
        self.assertTrue(self.text("bom/ibom.html") == plain)
        self.assertTrue(self.call(BOARD, "-w", "html") != plain)

    def test_both_programs_take_every_flag(self):
        self.put("ibom.config.ini", "")
        self.put("extra.csv", "Reference,MPN\nR1,x\n")
        for self.program in ("pcb-ibom", "pcb-extract"):
            self.call(*IBOM_FLAGS, BOARD)
            self.assertNotIn("no effect", self.messages)
            (self.folder / "d/n.html").unlink()
            self.call(BOARD, "--show-dialog", status=2, says="no window")

    def test_abbreviations(self):
        self.call(BOARD, "--dest", "d", "--name-f=n", "--no-brow", "--dark")
        self.assertEqual(self.files("d"), ["n.html"])
        self.call(BOARD, "--include", status=2, says="--include-nets, --include-tracks")

    def test_name_format(self):
        self.put(BOARD, tiny_board("Ünï: one", "A&B"))
        self.call(BOARD, "--name-format", "%r/%f %p %c %v%V %d %x %D %T")
        self.assertRegex(self.files("bom")[0], re.escape(
            "C/board Ünï_ one A&B default 2020-01-02 03-04 _x ") + r"[-\d]{10} [-\d]{8}\.html")

    def test_board_text_cannot_leave_the_destination(self):
        for title, company, name_format, expected in (
                ("../../x", "", "%p", ".._.._x.html"), ("..", "", "%p/x", "_/x.html"),
                (".", ".", "%p%c/x", "_/x.html"), ("t", "", "%c/x", "_/x.html"),
                ("%c", "no", "%p", "_c.html"), ("x" * 999, "", "%p", "x" * 220 + ".html")):
            self.put(BOARD, tiny_board(title, company))
            self.call(BOARD, "--name-format", name_format)
            self.assertEqual(self.files(), [BOARD, f"bom/{expected}"])
            (self.folder / "bom" / expected).unlink()

    def test_two_boards_cannot_share_a_page(self):
        self.put("other.kicad_pcb", tiny_board())
        self.call(".", status=1, says="%f in --name-format")
        self.call(".", "--name-format", "%f", "--dest-dir", "d")
        self.assertEqual(self.files("d"), ["board.html", "other.html"])

    def test_a_browser_needs_a_display_and_a_terminal(self):
        self.put("bin/xdg-open", '#!/bin/sh\necho "$1" >> opened\n').chmod(0o755)
        self.put("opened", "")
        self.put("off.ini", "[html_defaults]\nopen_browser=0\n")
        path = {"PATH": f"{self.folder}/bin:{os.environ['PATH']}"}
        desktop = {**path, "DISPLAY": "none"}
        self.call(BOARD, env=desktop)
        self.call_on_terminal(BOARD, env=path)
        self.call_on_terminal(BOARD, "--no-browser", env=desktop)
        self.call_on_terminal(BOARD, "--config", "off.ini", env=desktop)
        self.call_on_terminal(BOARD, "--name-format", "last", env=desktop)
        self.wait_until(lambda: "last" in self.text("opened"))
        self.assertEqual(self.text("opened"), f"{self.folder.resolve()}/bom/last.html\n")


class Settings(ProgramTest):
    program = "pcb-ibom"

    def test_the_file_does_what_the_flags_do_however_it_was_saved(self):
        settings = """; saved by the dialog
            [html_defaults]
            dark_mode=1
            highlight_pin1=1
            board_rotation=-9
            checkboxes=
            [general]
            bom_dest_dir=pages
            bom_name_format=%f-µ
            component_blacklist=R*
            include_nets=yes
            [fields]
            show_fields=Value,Footprint,MPN
            """.replace("\n", "\r\n")
        self.call(BOARD, "-o", "flags.html", "--dark-mode", "--highlight-pin1", "--board-rotation",
                  "-45", "--checkboxes", "", "--blacklist", "D*", "--include-nets",
                  "--show-fields", "Value,Footprint,MPN")
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252"):
            self.put("ibom.config.ini", settings.encode(encoding))
            self.call(BOARD, "--blacklist", "D*", "--use-ini")
            self.assertNotIn("warning", self.messages)
            self.assertTrue(self.text("pages/board-µ.html") == self.text("flags.html"), encoding)
            (self.folder / "pages/board-µ.html").unlink()

    def test_values_are_read_as_wxwidgets_escapes_and_quotes_them(self):
        self.put(BOARD, tiny_board().replace("(pad", '(property "Maker,No" "A7") (pad'))
        for folder, fields in ((r"docs\\new", r"Maker\\,No"), (r"docs\new", r'"Maker\,No"')):
            self.put("ibom.config.ini", f"""[general]\nbom_dest_dir={folder}
                bom_name_format=" a"\n[fields]\nshow_fields={fields}\ngroup_fields={fields}""")
            self.call(BOARD, "--use-ini", "--strict", "-w", "bom-csv")
            self.assertIn('"R1","A7"', self.text("docs/new/ a.csv"))
            (self.folder / "docs/new/ a.csv").unlink()

    def test_any_line_end_and_an_empty_name(self):
        for end in ("\n", "\r\n", "\r"):
            self.put("ibom.config.ini", end.join(["[general]", "bom_dest_dir=out",
                                                  "bom_name_format=", ""]))
            self.call(BOARD, "--use-ini", "--strict")
            self.assertEqual(self.files(), [BOARD, "ibom.config.ini", "out/ibom.html"])
            (self.folder / "out" / "ibom.html").unlink()

    def test_a_folder_on_a_windows_drive_is_not_made(self):
        for folder in (r"C:\\Users\\me", r"\\\\server\\share", r"\out", "d:/x"):
            self.put("ibom.config.ini", f"[general]\nbom_dest_dir={folder}\n")
            self.call(BOARD, "--use-ini", says="[windows-path]")
            self.assertEqual(self.files(), [BOARD, "bom/ibom.html", "ibom.config.ini"])
            self.call(BOARD, "--use-ini", "--strict", "--dest-dir", "bom")

    def test_unfitted_parts_are_listed_but_not_ordered(self):
        self.call(BOARD, "--preset", "jlcpcb", "-w", "placement-csv=cpl.csv")
        placed = (self.folder / "cpl.csv").read_text(encoding="utf-8")
        self.assertIn("R12", placed)
        self.assertNotIn("R13", placed)

    def test_the_file_cannot_name_a_command(self):
        self.put("ibom.config.ini", "filter=touch ran\n[general]\nfilter=touch ran\n")
        self.call(BOARD, "--use-ini", says="there is no setting 'general.filter'")
        self.assertNotIn("ran", self.files())

    def test_a_switch_of_the_program_is_checked_too(self):
        self.put("ibom.config.ini", "[html_defaults]\nopen_browser=maybe\n")
        self.call(BOARD, "--use-ini", status=1, says="must be true or false")

    def test_the_file_is_read_only_when_asked_for(self):
        self.put("ibom.config.ini", "[general]\nbom_dest_dir=pages\n")
        self.call(BOARD)
        self.assertEqual(self.files("bom"), ["ibom.html"])

    def test_faults_name_the_file(self):
        self.call(BOARD, "--use-ini", status=1, says="ibom.config.ini: error: cannot read")
        for text, status, message in (
                ("[general]\nnonsense\n", 1, "a.ini:2: error"),
                ("[general]\ninclude_nets=2\n", 2, "a.ini: error: the setting general.include"),
                ("[general]\ninclude_net=1\n", 0, "did you mean 'general.include_nets'")):
            self.put("a.ini", text)
            self.call(BOARD, "--config", "a.ini", status=status, says=message)
        self.call(BOARD, "--config", "a.ini", "-w", "html=a.ini", status=1, says="would replace")
