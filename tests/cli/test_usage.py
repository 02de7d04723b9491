"""One board at a time."""

import csv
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

    def test_the_output_goes_to_the_writer_that_has_its_extension(self):
        self.assertIn("Value", self.call(BOARD, "-wbom-csv", "-whtml", "-o", "page.html")[:80])
        self.assertTrue(self.text("page.html").startswith("<!DOCTYPE html>"))

    def test_a_flag_is_not_taken_for_a_missing_value(self):
        self.call(BOARD, "--dnp-field", "--strict", status=2, says="--dnp-field needs a value")
        self.call(BOARD, "-o", "--strict", status=2, says="needs a value")
        self.assertEqual(self.files(), [BOARD])

    def test_a_folder_that_no_output_uses_is_reported(self):
        self.call(BOARD, "--dest-dir", "pages", "-o", "a.json", says="--dest-dir and")

    def test_an_unfilled_zone_on_the_silkscreen_is_reported(self):
        self.put("zone.kicad_pcb", tiny_board()[:-1] + "(zone (layer F.SilkS) (fill)))")
        self.call("zone.kicad_pcb", says="not filled")

    def test_several_writers(self):
        printed = self.call(BOARD, "-w", "bom-csv=bom.txt", "--writer=svg=a=b", "-wpcbdata")
        self.assertEqual(printed, self.call(BOARD))
        self.assertEqual(self.files(), ["a=b", BOARD, "bom.txt"])
        self.call(BOARD, "-w", "placement-csv", "-o", "parts.csv")
        self.assertIn("PosX", self.text("parts.csv"))

    def test_each_output_is_written(self):
        self.call(BOARD, "-o", "a.html", "-o", "b.csv", says="")
        self.assertEqual(self.files(), ["a.html", "b.csv", BOARD])

    def test_a_flag_repeated_between_writers_goes_to_each_its_own(self):
        def table(side):
            return self.call(BOARD, "-w", "placement-csv", "--side", side).lstrip("\ufeff")

        front, back = table("front"), table("back")
        self.assertNotEqual(front, back)
        for words, expected in (
                ("A --side front B --side back", [front, back]),
                ("--side front A --side back B", [front, back]),
                ("--side back A --side back --side front B --side back", [front, back]),
                ("A --side back B", [back, back]),
                ("--side front A B --side back", [back, back]),
                ("A B --side back --side front", [front, front])):
            with self.subTest(words):
                words = re.sub("[AB]", r"-w placement-csv=\g<0>.csv", words)
                self.call(BOARD, "-q", *words.split())
                self.assertEqual([self.text("A.csv"), self.text("B.csv")], expected)

    def test_a_preset_and_a_folder_give_both_files_of_an_order(self):
        self.call(BOARD, "--preset", "jlcpcb", "--output-dir", "order")
        self.assertEqual(self.files("order"), ["board-bom.csv", "board-placement.csv"])
        self.assertIn("Comment", self.text("order/board-bom.csv").splitlines()[0])
        self.assertIn("Mid X", self.text("order/board-placement.csv").splitlines()[0])

    def test_two_presets_in_one_run_give_what_each_gives_alone(self):
        words = {name: ["-w", f"placement-csv={name}.csv", "--preset", name]
                 for name in ("jlcpcb", "none", "pcbway")}
        self.call(BOARD, *words["jlcpcb"], *words["none"], *words["pcbway"])
        for name, alone in words.items():
            together = self.text(f"{name}.csv")
            self.call(BOARD, *alone)
            self.assertEqual(together, self.text(f"{name}.csv"), name)

    def test_check_is_strict_and_writes_no_file(self):
        self.put("p/a.kicad_pcb", tiny_board())
        for self.program in ("pcb-extract", "pcb-ibom"):
            self.call("p/a.kicad_pcb", "--check", status=1, says="stopped by --strict")
            names = re.search(r"--allow (\S+)", self.messages)[1]
            self.call("p", "--check", "--allow", names, says="1 converted")
        self.assertEqual(self.files(), [BOARD, "p/a.kicad_pcb"])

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
        self.put(BOARD, tiny_board().replace("(width 0)", "(width 0.1)"))
        self.assertIn(" 20 x 10 mm", self.call(BOARD, "--info"))

    def test_a_writer_replaces_no_design(self):
        self.put("other.kicad_pcb", "kept")
        self.call(BOARD, "-w", "bom-csv=other.kicad_pcb", status=2, says="design file")
        self.assertEqual(self.text("other.kicad_pcb"), "kept")

    def test_a_report_replaces_only_a_report(self):
        for name in ("x.csv", "board.kicad_pro"):
            self.put(name, "kept")
            self.call(BOARD, "--extra-data-file", "x.csv", "--report", name, status=2,
                      says="not a report")
            self.assertEqual(self.text(name), "kept")
        self.call(BOARD, "--report", "y.json", "-o", "./y.json", status=2, says="both write")
        self.assertNotIn("y.json", self.files())
        self.call(BOARD, "--report", "board.json", "--output-dir", ".", status=2, says="both write")
        for _ in range(2):
            self.call(BOARD, "--report", "log")
            self.assertEqual(json.loads(self.text("log"))["status"], "converted")

    def test_strict_counts_warnings_about_the_command_line(self):
        self.put("a.ini", "[general]\ninclude_net=1\n")
        for words in ("-o y.pos", "--config a.ini -o y.json", ". --config a.ini --output-dir out"):
            self.call(BOARD, "--strict", *words.split(), status=1, says="stopped by --strict")
        self.assertEqual(self.files(), ["a.ini", BOARD])

    def test_warnings_have_names_by_which_they_are_allowed(self):
        self.put(BOARD, tiny_board().replace("(gr_rect", "(gone"))
        self.put("a.ini", "[general]\ninclude_net=1\n")
        start = (BOARD, "--strict", "--config", "a.ini", "-o", "y.pos", "--report", "log")
        self.call(*start, "--allow", "unknown-extension,unknown-setting", status=1,
                  says="--allow no-outline accepts it")
        self.assertNotIn("y.pos", self.files())
        self.call(*start, "--allow=no-outline, unknown-setting", "--allow", "unknown-extension",
                  says="fitted to the rest [no-outline]\n")
        warnings = json.loads(self.text("log"))["diagnostics"]
        self.assertEqual([each["name"] for each in warnings], ["unknown-setting", "no-outline"])
        self.assertTrue(warnings[1]["cause"].endswith("fitted to the rest"))

    def test_an_outline_that_misses_the_parts_is_reported_and_not_measured(self):
        self.put(BOARD, BLINKER.replace('"Edge.Cuts")', '"Cmts.User")').rstrip()[:-1] +
                 '(gr_line (start 900 0) (end 900 1) (layer "Edge.Cuts")))')
        summary = self.call(BOARD, "--info", says="[parts-outside-outline]")
        self.assertNotIn("Size:     0 x", summary)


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

    def test_a_repeated_flag_is_a_further_step(self):
        self.assertEqual(self.anchor("--rotate=-90", "--origin", "1,1", "--rotate=-90"), [-3, -4])
        self.assertEqual(self.anchor("-t", "rotation:135", "--rotate", "45"), [-4, -3])
        self.put("a.csv", "Ref,A\nR1,one\n")
        self.put("b.csv", "Ref,B\nR1,two\n")
        self.assertIn('"one","two"', self.call(
            BOARD, "-w", "bom-csv", "-t", "bom:extra-fields=A, B", "--extra-data-file", "a.csv",
            "--extra-data-file", "b.csv", says=""))

    def test_an_empty_side_file_name_means_none(self):
        self.assertEqual(self.call(BOARD, "--extra-data-file", "", says=""), self.call(BOARD))

    def test_a_kicad_variant_reaches_the_bom_and_the_placement(self):
        def part(reference, attributes, change):
            return f"""(footprint "R" (layer "F.Cu") (at 4 3) (attr smd {attributes})
                (property "Reference" "{reference}") (property "Value" "1k")
                (variant (name "Lite") {change}))"""

        def table(writer, *words):
            rows = csv.reader(self.call(BOARD, "-w", writer, *words, says="").splitlines()[1:])
            return [" ".join(row[:2]) for row in rows]

        self.put(BOARD, f"""(kicad_pcb (version 20260206)
            (layers (0 "F.Cu" signal) (2 "B.Cu" signal) (25 "Edge.Cuts" user))
            (variants (variant (name "Lite")))
            (gr_rect (start 0 0) (end 20 10) (layer "Edge.Cuts"))
            {part("R1", "", "(dnp yes)")} {part("R2", "dnp", "(dnp no)")}
            {part("R3", "", '(field (name "Value") (value "4k7"))')}
            {part("R4", "", "(exclude_from_pos_files yes)")})""")
        self.assertEqual(table("bom-csv"), ["R1, R3, R4 1k"])
        self.assertEqual(table("placement-csv"), ["R1 1k", "R3 1k", "R4 1k"])
        for words in (["--variant", "Lite"], ["-t", "bom", "--variant", "Lite"]):
            self.assertEqual(table("bom-csv", *words), ["R2, R4 1k", "R3 4k7"])
            self.assertEqual(table("placement-csv", *words), ["R2 1k", "R3 4k7"])
        self.call(BOARD, "-t", "bom", "-t", "variant:Lite", status=1, says="before bom")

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
                ("--origin bord", "did you mean 'board'"),
                ("-t rotation", "needs an angle"),
                ("-t fields", "needs a file"),
                ("-w bom-csv bom.csv", "did you mean '-w bom-csv=bom.csv'"),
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
        self.assertLess(len(self.call("-h").splitlines()), 50)
        self.assertEqual(self.call("--help", BOARD), self.call(BOARD, "-h"))
        self.assertRegex(self.call("-h", "all"), r"(?s)--watch.*Writer pcbdata:.*--include-tracks")
        self.assertRegex(self.call("--help", "pcbdata"), r"(?s)^Writer pcbdata:.*--include-tracks")
        self.assertRegex(self.call("--help", "rotate"), r"(?s)^Transform rotation:.*--rotate")
        self.assertRegex(self.call("--help", "limits"), r"(?s)^Limits:.*--max-nesting")
        self.call("--help", "limts", status=2, says="did you mean 'limits'")
        self.assertRegex(self.call("-V"), r"^pcb-extract \d+\.\d+\.\d+\n$")

    def test_the_manual_has_every_flag_of_the_host(self):
        own = self.call("--help", "all").split("\nReader ")[0]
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
