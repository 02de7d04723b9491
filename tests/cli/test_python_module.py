"""The Python module gives what the command line gives."""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import pcbx
from program import BLINKER, BOARD, HELPERS, ProgramTest

BARE = b"(kicad_pcb (version 20211014))"


class Module(ProgramTest):
    def test_extract(self):
        expected = json.loads(self.call(BOARD, "--include-nets"))
        self.assertEqual(pcbx.extract(self.folder / BOARD, include_nets=True), expected)
        self.assertEqual(pcbx.extract_bytes(BLINKER.encode(), "kicad", include_nets=True), expected)
        with self.assertWarnsRegex(pcbx.BoardWarning, "no outline"):
            pcbx.extract_bytes(BARE)

    def test_a_pipeline_from_many_threads(self):
        pipeline = (pcbx.Pipeline().threads(1).transform("rotation", rotate=-90)
                    .set(blacklist=["C*", "D*"], keep_dnp=True).write("pcbdata").write("bom-xlsx")
                    .write("svg", self.folder / "a.svg", side="back"))
        expected = self.call(BOARD, "--rotate", "-90", "--blacklist", "C*,D*", "--keep-dnp")
        with ThreadPoolExecutor(4) as pool:
            for result in pool.map(pipeline.run, [self.folder / BOARD] * 8):
                self.assertEqual(result.outputs[0].decode(), expected)
                self.assertIn(b"PK\x05\x06", result.outputs[1][-22:])
        self.assertIn("<svg", self.text("a.svg"))

    def test_errors(self):
        with self.assertRaises(pcbx.Error) as caught:
            pcbx.extract_bytes(b"(kicad_pcb (version 20211014)\n(footprint")
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).diagnostic.line, 2)
        with self.assertRaisesRegex(pcbx.UsageError, "did you mean 'kicad'"):
            pcbx.extract_bytes(BARE, "kicat")
        with self.assertRaisesRegex(pcbx.Error, "larger than 5 bytes"):
            pcbx.Pipeline().limit("max_input_bytes", 5).run_bytes(BARE)
        with self.assertRaisesRegex(pcbx.Error, "strict"):
            pcbx.Pipeline().strict().run_bytes(BARE)
        with self.assertRaises(ValueError):
            pcbx.extract("a\0b")

    def test_plugin_folders(self):
        self.assertIn("trouble", pcbx.Host([HELPERS]).plugins("writer"))
        for folder in (HELPERS, str(HELPERS)):
            self.assertIn("trouble", pcbx.Host(folder).plugins("writer"))
        self.assertNotIn("trouble", pcbx.Host().plugins("writer"))
