"""One board at a time."""

import json
import re
import subprocess

from program import BLINKER, BOARD, BUILD, HELPERS, SOURCE, ProgramTest, tiny_board


class Outputs(ProgramTest):
    def test_pcbdata_goes_to_standard_output(self):
        self.assertNotIn("tracks", json.loads(self.call(BOARD, says="")))
        data = json.loads(self.call(BOARD, "--include-tracks", "--include-nets", "--exclude-nets"))
        self.assertIn("tracks", data)
        self.assertNotIn("nets", data)

    def test_standard_input_and_odd_names_give_the_same(self):
        expected = self.call(BOARD)
        self.assertEqual(self.call("-", piped=BLINKER), expected)
        for name in ("плата 1.KICAD_PCB", "wrong.brd", "bare", "--dashes"):
            self.put(name, BLINKER)
            self.assertEqual(self.call("--", name), expected)

    def test_the_extension_picks_the_writer(self):
        for name, start in (("a.json", '{"'), ("a.CSV", "References,"), ("a.svg", "<")):
            self.assertEqual(self.call(BOARD, "-o", name, says=""), "")
            self.assertTrue(self.text(name).startswith(start), name)
        self.assertIn("edges_bbox", json.loads(self.text("a.json")))
        self.call(BOARD, "-o", "a.xyz", says="no writer has this extension")

    def test_several_writers(self):
        printed = self.call(BOARD, "-w", "bom-csv=bom.txt", "--writer=svg=a=b", "-wpcbdata")
        self.assertEqual(printed, self.call(BOARD))
        self.assertEqual(self.files(), ["a=b", BOARD, "bom.txt"])
        self.call(BOARD, "-w", "placement-csv", "-o", "parts.csv")
        self.assertIn("PosX", self.text("parts.csv"))

    def test_standard_output_may_be_a_file_that_is_appended_to(self):
        with self.put("log", "before\n").open("a") as log:
            self.call(BOARD, "-o", "/dev/stdout", stdout=log)
        self.assertEqual(self.text("log"), "before\n" + self.call(BOARD))

    def test_info(self):
        self.put(BOARD, tiny_board())
        lines = [" ".join(line.split()) for line in self.call(BOARD, "--info").splitlines()]
        self.assertEqual([line for line in lines if not line.startswith("Layers: 2 copper")], [
            f"File: {BOARD}", "Format: kicad", "Title: Tiny", "Revision: C", "Size: 20 x 10 mm",
            "Parts: 1 (1 front, 0 back)", "Nets: 0", "Variants: none", "Fields: none"])


class Transforms(ProgramTest):
    def anchor(self, *words):
        self.put(BOARD, tiny_board())
        return json.loads(self.call(*words, BOARD))["footprints"][0]["center"]

    def test_order_follows_the_command_line(self):
        self.assertEqual(self.anchor("--origin", "1,1", "--rotate", "-90"), [-2, 3])
        self.assertEqual(self.anchor("--rotate=-90", "--origin", "1,1"), [-4, 3])
        self.assertEqual(self.anchor("-t", "origin:1,1", "-t", "rotation:rotate=-90"), [-2, 3])
        self.assertEqual(self.anchor("-t", "rotation:90", "-t", "rotation:90"), [-4, -3])
        self.assertEqual(self.anchor("--origin", "-1,-2"), [5, 5])

    def test_values_may_hold_commas(self):
        step = "bom:show-fields=Value,MPN,keep-dnp,blacklist=C*,D*"
        table = self.call(BOARD, "-w", "bom-csv", "-t", step)
        self.assertEqual(table, self.call(BOARD, "-w", "bom-csv", "--show-fields", "Value,MPN",
                                          "--keep-dnp", "--blacklist", "C*,D*"))
        self.assertNotIn("D1", table)


class WrongUsage(ProgramTest):
    def test_each_mistake_is_explained(self):
        for words, explanation in (
                ("--inclde-nets", "did you mean '--include-nets'"),
                ("--include-n", "did you mean '--include-nets'"),
                ("-w pcbdat", "did you mean 'pcbdata'"),
                ("-t rotaton", "did you mean 'rotation'"),
                ("-t rotation:angle=5", "rotate"),
                ("-f kicat", "did you mean 'kicad'"),
                ("--units inche", "did you mean 'inch'"),
                ("--rotate left", "takes a number"),
                ("-o", "missing"),
                ("-x", "'-x'"),
                ("--strict=1", "does not take"),
                ("-j 0", "above 0"),
                ("--max-input-bytes 1X", "a size"),
                ("-w svg -w pcbdata", "standard output"),
                ("-w svg=a -w pcbdata=a", "two writers"),
                ("other.brd", "--output-dir"),
                ("other.brd -o a.json", "one file"),
                ("--show-dialog", "no window")):
            with self.subTest(words):
                self.assertEqual(self.call(BOARD, *words.split(), status=2, says=explanation), "")
        self.call(status=2, says="no input")
        self.assertEqual(self.files(), [BOARD])

    def test_an_optional_value_does_not_swallow_the_input(self):
        start = ("--plugin-dir", HELPERS, "-w", "trouble", "--trouble")
        self.call(*start, BOARD, status=1, says="as asked")
        self.assertEqual(self.call(*start, "NONE", BOARD), "begun")


class Help(ProgramTest):
    def test_help_is_grouped_by_plugin(self):
        self.assertRegex(self.call("-h"), r"(?s)Examples:.*Writer pcbdata:.*--include-tracks")
        self.assertRegex(self.call("-V"), r"^pcb-extract \d+\.\d+\.\d+\n$")

    def test_the_manual_has_every_flag_of_the_host(self):
        own = self.call("--help").split("Conversion:")[1].split("\nReader ")[0]
        flags = set(re.findall(r"--[a-z-]+", own))
        self.assertIn("--watch", flags)
        for page in ("host/share/pcb-extract.1", "docs/cli.md"):
            text = (SOURCE / page).read_text(encoding="utf-8").replace("\\-", "-")
            self.assertEqual(flags - set(re.findall(r"--[a-z-]+", text)), set(), page)

    def test_bash_completion(self):
        def offered(previous, current):
            script = 'source "$1"; shift; _pcb_extract "$@"; echo "${COMPREPLY[@]}"'
            return subprocess.check_output(
                ["bash", "-c", script, "bash", SOURCE / "host/share/pcb-extract.bash",
                 BUILD / "bin/pcb-extract", current, previous], text=True).split()
        self.assertEqual(offered(BOARD, "--include-t"), ["--include-tracks"])
        self.assertEqual(offered("-w", "bom-"), ["bom-csv", "bom-xlsx"])
        self.assertEqual(offered("--units", "m"), ["mm", "mil"])
        self.assertEqual(offered("-o", ""), [])
