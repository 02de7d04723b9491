"""Exports among other files, and as side files."""

import json
import shutil
import zipfile

from program import BOARD, SOURCE, ProgramTest

SAMPLES = SOURCE / "samples"


class Exports(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(SAMPLES / "designs/door-lamp-gerber", self.folder / "plots")
        shutil.make_archive(self.folder / "lamp", "gztar", SAMPLES / "designs", "beacon-odb")

    def metadata(self, *words):
        self.call(*words, "-w", "board-json=model.json")
        return json.loads((self.folder / "model.json").read_text(encoding="utf-8"))["metadata"]

    def test_a_job_is_named_after_its_archive(self):
        self.assertEqual(self.metadata("lamp.tar.gz")["title"], "lamp")

    def test_loose_plots_give_way_to_a_fuller_export(self):
        shutil.copy(SAMPLES / "boards/beacon.xml", self.folder / "plots")
        self.assertEqual(self.metadata("plots")["format"], "ipc2581")
        self.assertEqual(self.metadata("plots", "--format", "gerber")["format"], "gerber")

    def test_plots_are_read_beside_a_design_that_cannot_be(self):
        (self.folder / "plots/lamp.pcb").write_bytes(b"\0\xFF\x26\x20" + bytes(100))
        self.call("plots/lamp.pcb", status=1, says="a PADS board")
        self.assertEqual(self.metadata("plots")["format"], "gerber")

    def test_a_batch_passes_over_an_easyeda_schematic(self):
        self.put("sheet.json", '{"editorVersion":"6.5","docType":"5","schematics":[{"head":{}}]}')
        self.put("symbol.json", '{"head":{"docType":"2","editorVersion":"6.5"}}')
        self.call(".", "--output-dir", "out", says="0 failed, 2 not boards")

    def test_the_format_chooses_within_an_archive(self):
        with zipfile.ZipFile(self.folder / "all.zip", "w") as archive:
            archive.write(SAMPLES / "boards/beacon.xml", "beacon.xml")
            archive.write(self.folder / BOARD, BOARD)
        self.assertEqual(self.metadata("all.zip")["format"], "kicad")
        self.assertEqual(self.metadata("all.zip", "--format", "ipc2581")["format"], "ipc2581")

    def test_the_old_revision_keeps_its_own_placement_file(self):
        rows = (self.folder / "plots/door-lamp-placement.csv").read_text().splitlines()
        cells = next(row for row in rows if "D1" in row).split(",")
        cells[-2] = str(float(cells[-2]) + 180)
        self.put("new.csv", "\n".join(",".join(cells) if "D1" in row else row for row in rows))
        self.call("plots", "--placement-file", "new.csv", "--compare", "plots",
                  "-w", "changes=c.md")
        self.assertIn("D1", (self.folder / "c.md").read_text(encoding="utf-8"))

    def test_a_folder_gives_fields(self):
        self.call(SAMPLES / "designs/beacon-odb", "-w", "board-json=bare.json")
        bare = self.folder / "bare.json"
        bare.write_text(bare.read_text(encoding="utf-8").replace("RC0603FR", "OLD"))
        self.call("bare.json", "--extra-data-file", SAMPLES / "designs/beacon-odb",
                  "--extra-fields", "MPN", "-o", "bom.csv")
        self.assertIn("RC0603FR", (self.folder / "bom.csv").read_text(encoding="utf-8"))

    def test_only_xml_that_is_a_design_is_kept_from_an_output(self):
        self.put("table.xml", "earlier output")
        self.call(BOARD, "-w", "bom-csv=table.xml")
        shutil.copy(SAMPLES / "boards/beacon.xml", self.folder)
        self.call(BOARD, "-w", "bom-csv=beacon.xml", status=2, says="design file")
