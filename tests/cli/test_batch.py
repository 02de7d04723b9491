"""Many boards, and boards that change."""

import gzip
import json
import os
import shutil
import subprocess
import tarfile
import unittest
import zipfile

from program import BLINKER, BOARD, BUILD, SANITIZED, SOURCE, ProgramTest, tiny_board


class Batch(ProgramTest):
    def test_outputs_mirror_the_folders_and_never_collide(self):
        names = ("a/x.kicad_pcb", "b/x.kicad_pcb", "b/x.brd", "b/X.brd", "b/v1.2.kicad_pcb")
        for name in names:
            self.put(f"in/{name}", tiny_board(name))
        self.call("in", "in/a/x.kicad_pcb", "--output-dir", "out", "-j3", says="5 converted")
        titles = {name: json.loads(self.text(f"out/{name}"))["metadata"]["title"]
                  for name in self.files("out")}
        self.assertEqual(titles, {
            "a/x.json": "a/x.kicad_pcb", "b/x.kicad_pcb.json": "b/x.kicad_pcb",
            "b/X.brd.json": "b/X.brd", "b/x.brd-2.json": "b/x.brd", "b/v1.2.json": names[-1]})

    def test_writers_that_share_an_extension(self):
        self.call(BOARD, "--output-dir", "out", "-wbom-csv", "-wplacement-csv", "-wsvg")
        self.assertEqual(self.files("out"),
                         ["board.bom-csv.csv", "board.placement-csv.csv", "board.svg"])

    def test_outputs_among_the_inputs_are_not_converted_again(self):
        for words in (["-wpcbdata"], ["-wgeneric-json"], ["-wpcbdata", "-wgeneric-json"],
                      ["-wpcbdata", "--pretty"], ["-wgeneric-json", "--pretty"]):
            self.call(".", "--output-dir", ".", *words, says="1 converted")
            first = self.files()
            self.call(".", "--output-dir", ".", *words, says="1 converted")
            self.assertEqual(self.files(), first)
        for indent in (1, 2):
            design = json.dumps(json.loads(self.text("board.json")), indent=indent)
            self.put("board.json", design)
            self.call(".", "--output-dir", ".", says="2 converted")
            self.assertEqual(self.text("board.json"), design)

    def test_a_design_in_json_is_never_replaced(self):
        design = (SOURCE / "samples/boards/power-lamp.easyeda.json").read_text(encoding="utf-8")
        self.put("board.json", design)
        self.call(BOARD, "--output-dir", ".", status=1, says="looks like a design file")
        self.call("-o", "board.json", BOARD, status=2, says="looks like a design file")
        self.assertEqual(self.text("board.json"), design)
        self.put("other.json", "{}")
        for _ in range(2):
            self.call(BOARD, "-o", "other.json", says="")

    def zipped(self, name, members):
        with zipfile.ZipFile(self.put(name, ""), "w") as archive:
            for member, content in members.items():
                archive.writestr(member, content)

    def test_a_file_that_is_no_board_does_not_rename_an_output(self):
        self.zipped("board.zip", {"notes.md": "text"})
        self.call(".", "--output-dir", "out", "-wsvg", says="1 not boards")
        self.assertEqual(self.files("out"), ["board.svg"])

    def test_what_is_passed_over_is_counted_and_reported(self):
        for name in ("_autosave-a.kicad_pcb", "a.kicad_pcb-bak", "cell-backup/a.kicad_pcb", "a.b#1",
                     ".history/a.kicad_pcb", "History/a.~(1).PcbDoc", "~a.brd", "notes.md"):
            self.put(name, tiny_board())
        self.put("package.json", "{}")
        self.zipped("release.zip", {"a.kicad_pcb": tiny_board()})
        (self.folder / "loop").symlink_to(".")
        for _ in range(2):
            report = self.call(".", "--output-dir", "out", "--report", "-", "--strict",
                               says="1 converted, 0 failed, 1 not boards, 7 passed over")
            self.assertIn("./cell-backup: passed over, as its name is that of a", self.messages)
            self.assertEqual(self.files("out"), ["board.json"])
        lines = [json.loads(line) for line in report.splitlines()]
        self.assertEqual({line["input"][2:] for line in lines if line["status"] == "skipped"}, {
            "_autosave-a.kicad_pcb", "cell-backup", ".history", "History", "~a.brd", "loop",
            "release.zip", "package.json"})

    def test_a_folder_with_one_board_stands_for_it(self):
        self.put("p/hw/a.kicad_pcb", tiny_board())
        self.put("p/hw/a-backups/a.kicad_pcb", BLINKER)
        self.put("p/package.json", "{}")
        expected = self.call("p/hw/a.kicad_pcb")
        self.assertEqual(self.call("p"), expected)
        for writer in ("generic-json", "generic-json", "pcbdata"):
            self.call("p", "-w", writer, "-o", "p/out.json")
        self.assertEqual(self.text("p/out.json"), expected)
        self.put("p/b.kicad_pcb", BLINKER)
        self.call("p", "-o", "out.json", status=2, says="several boards cannot go to one file")

    def test_packed_boards_are_found_and_named_as_plain_ones(self):
        self.put("in/a/x.kicad_pcb.gz", gzip.compress(tiny_board("gz").encode()))
        self.zipped("in/b/y.zip", {"p/плата.kicad_pcb": tiny_board("zip")})
        with tarfile.open(self.folder / "in/b/z.tar.gz", "w:gz") as archive:
            archive.add(self.put("t/плата.kicad_pcb", tiny_board("tar")), "./p/плата.kicad_pcb")
        self.call("in", "--output-dir", "out", says="3 converted, 0 failed\n")
        self.assertEqual({name: json.loads(self.text(f"out/{name}"))["metadata"]["title"]
                          for name in self.files("out")},
                         {"a/x.json": "gz", "b/y.json": "zip", "b/z.json": "tar"})
        self.call("in/b/z.tar.gz/p/плата.kicad_pcb", "--name-format", "%f")
        self.assertEqual(self.files("in/b/bom"), ["плата.html"])

    def test_a_bad_board_stops_nothing_and_is_reported(self):
        self.put("bad.kicad_pcb", BLINKER[:5000])
        self.put("a.kicad_pcb", "junk")
        self.call(".", "gone.brd", "--output-dir", "out", "--report", "report", status=1,
                  says="1 converted, 3 failed")
        lines = {os.path.basename(line["input"]): line
                 for line in map(json.loads, self.text("report").splitlines())}
        self.assertEqual({name: line["status"] for name, line in lines.items()}, {
            "a.kicad_pcb": "failed", "bad.kicad_pcb": "failed", "gone.brd": "failed",
            BOARD: "converted"})
        self.assertEqual(lines[BOARD]["outputs"], ["out/board.json"])
        self.assertEqual(lines[BOARD]["parts"], BLINKER.count("(footprint "))
        self.assertGreater(lines["bad.kicad_pcb"]["diagnostics"][0]["line"], 0)
        self.assertEqual(self.text("out/board.json"), self.call(BOARD))

    def test_one_boards_output_never_replaces_another_board(self):
        self.put("in/a.kicad_pcb", tiny_board())
        self.put("in/sub/a.json", BLINKER)
        self.call("in/a.kicad_pcb", "in/sub/a.json", "--output-dir", "in/sub", status=1,
                  says="would replace an input")
        self.assertEqual(self.text("in/sub/a.json"), BLINKER)

    def test_an_empty_folder_is_a_failure(self):
        (self.folder / "empty").mkdir()
        self.call("empty", "--output-dir", "out", status=1, says="no board")

    def test_the_progress_bar_is_for_terminals(self):
        self.put("other.kicad_pcb", tiny_board())
        self.assertIn("] 1/2", self.call_on_terminal(".", "--output-dir", "out"))
        self.call(".", "--output-dir", "out")
        self.assertEqual(self.messages, "2 converted, 0 failed\n")

    @unittest.skipUnless(shutil.which("parallel") and not SANITIZED, "needs GNU parallel")
    def test_the_manuals_recipe_for_many_machines_with_local_workers(self):
        page = (SOURCE / "docs/batch.md").read_text(encoding="utf-8")
        recipe = next(block for block in page.split("```") if "--sshloginfile" in block)
        self.put("workers.txt", "2/:\n")
        self.put("boards/a/x y.kicad_pcb", tiny_board("first"))
        self.put("boards/b/x y.kicad_pcb", tiny_board("second"))
        path = f"{BUILD / 'bin'}:{os.environ['PATH']}"
        subprocess.run(["bash", "-e", "-c", recipe.removeprefix("sh")], cwd=self.folder, check=True,
                       env={**os.environ, "PATH": path, "HOME": str(self.folder)})
        self.assertIn('"second"', self.text("boards/b/x y.kicad_pcb.json"))
        statuses = [json.loads(line)["status"] for line in self.text("report.jsonl").splitlines()]
        self.assertEqual(statuses, ["converted"] * 2)


class Watch(ProgramTest):
    def shows(self, name, words):
        self.wait_until(lambda: (self.folder / name).exists() and words in self.text(name))

    def test_it_follows_saves_of_the_board_and_of_side_files(self):
        self.put(BOARD, tiny_board())
        self.put("extra.csv", "Reference,MPN\nR1,first\nR2,first\n")
        with self.put("log", "").open("w") as log, self.start(
                BOARD, "--watch", "-o", "bom.csv", "--extra-data-file", "extra.csv",
                "--extra-fields", "MPN", stderr=log) as process:
            try:
                self.shows("bom.csv", "first")
                self.put(BOARD, "(kicad_pcb (version")
                self.shows("log", "error")
                self.assertIn("R1", self.text("bom.csv"))
                self.put("saving", tiny_board(reference="R2")).rename(self.folder / BOARD)
                self.shows("bom.csv", "R2")
                self.put("extra.csv", "Reference,MPN\nR2,second\n")
                self.shows("bom.csv", "second")
            finally:
                process.terminate()
