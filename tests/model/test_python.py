"""The board as Python objects, and functions as steps."""

import array
import gc
import io
import json
import mmap
import unittest
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pcbx
from boards import FIXTURES, run, writers
from program import BLINKER, BOARD, ProgramTest

BARE = b"(kicad_pcb (version 20211014))"


class Model(ProgramTest):
    def test_read(self):
        board = pcbx.read(FIXTURES / "version1.board.json")
        self.assertEqual(json.loads(board.to_json()),
                         json.loads((FIXTURES / "version1.board.json").read_bytes()))
        pad = board.part("D1").pads[0]
        self.assertEqual((pad.position.y, pad.net, pad.function), (250, "GND", "K"))
        self.assertEqual(pad.hole, pcbx.Hole("slot", True, pcbx.Size(30, 20), 45))
        self.assertEqual(board.tracks[1].shape, pcbx.Arc(pcbx.Point(400, 300), 50, 90, -90))
        self.assertEqual(board.parts[board.bom.skipped[0]].reference, "R1")
        with self.assertRaises(AttributeError):
            pad.postion = pcbx.Point()

    def test_defaults_are_the_formats_own(self):
        sparse = {"board_json": 1, "metadata": {"format": "x"}, "layers": [{}], "later": 1,
                  "parts": [{"bounds": {"min": [0, 0], "max": [0, 0]},
                             "pads": [{"lands": [{}], "hole": {}}]}],
                  "drawings": [{"type": "text", "layer": ""}], "zones": [{"layer": ""}],
                  "tracks": [{"type": "arc", "layer": ""}], "variants": [{"changes": [{}]}],
                  "vias": [{"first_layer": "", "last_layer": ""}]}
        text = json.dumps(sparse).encode()
        with self.assertWarns(pcbx.BoardWarning):
            self.assertEqual(pcbx.Board.from_json(text), pcbx.read(text))
        with self.assertRaisesRegex(ValueError, "version 2 is newer"):
            pcbx.Board.from_json('{"board_json": 2}')

    def test_every_kind_of_source(self):
        path, data = self.folder / BOARD, BLINKER.encode()
        expected = pcbx.extract(path)
        with (open(path, "rb") as binary, open(path, encoding="utf-8") as text,
              mmap.mmap(binary.fileno(), 0, access=mmap.ACCESS_READ) as mapped):
            for source in (data, bytearray(data), memoryview(data), array.array("B", data), mapped,
                           binary, text, io.BytesIO(data), io.StringIO(BLINKER), pcbx.read(path)):
                self.assertEqual(pcbx.extract(source), expected, type(source))
        self.assertEqual(pcbx.extract_bytes(bytearray(data)), expected)
        with self.assertRaisesRegex(TypeError, "cannot read a board from int"):
            pcbx.read(5)

    def test_every_option(self):
        self.assertEqual(
            pcbx.extract(self.folder / BOARD, text="paths", rotate=90, extra_fields=["MPN"],
                         format="kicad", threads=1),
            json.loads(self.call(BOARD, "--text=paths", "--rotate=90", "--extra-fields=MPN")))
        self.assertEqual(pcbx.read(self.folder / BOARD, units="mil").unit, "mil")
        for options, message in [({"max_input_bytes": 5}, "larger than 5"),
                                 ({"strict": True}, "strict"), ({"unit": "mil"}, "'units'")]:
            with self.assertRaisesRegex(pcbx.Error, message):
                pcbx.extract(BARE, **options)
        with self.assertWarns(pcbx.BoardWarning):
            pcbx.extract(BARE, strict=True, allow=["no-outline"])

    def test_warnings_have_names(self):
        result = pcbx.Pipeline().strict().allow("no-outline").run(BARE)
        self.assertEqual([warning.name for warning in result.warnings], ["no-outline"])


class Functions(ProgramTest):
    def test_a_transform_reaches_every_writer(self):
        def edit(board):
            timer = board.part("U1")
            timer.reference = "U555"
            timer.pads[0].position = pcbx.Point(116.123, 98.765)
            for drawing in timer.drawings:
                if isinstance(drawing.shape, pcbx.Text) and drawing.shape.role == "reference":
                    drawing.shape.content = timer.reference

        # The same edit, made without the module.
        document = json.loads(self.call(BOARD, "-w", "board-json").replace('"U1"', '"U555"'))
        document["parts"][0]["pads"][0]["position"] = [116.123, 98.765]
        edited = self.put("edited.json", json.dumps(document))
        shows = {"board-json": ["U555", "116.123"], "pcbdata": ["U555", "116.123"],
                 "generic-json": ["U555", "116.123"], "bom-csv": ["U555"], "bom-xlsx": ["U555"],
                 "placement-csv": ["U555"], "html": [],
                 "svg": ["115.173"]}  # The pad's left edge.
        for writer in writers():
            with self.subTest(writer):
                pipeline = pcbx.Pipeline().transform(edit).write(writer)
                output = pipeline.run(self.folder / BOARD).outputs[0]
                self.assertEqual(output, run(edited, "-w", writer).stdout)
                if writer in shows:
                    self.assertNotEqual(output, run(self.folder / BOARD, "-w", writer).stdout)
                if output.startswith(b"PK"):
                    archive = zipfile.ZipFile(io.BytesIO(output))
                    output = b"".join(map(archive.read, archive.namelist()))
                for words in shows.get(writer, []):
                    self.assertIn(words.encode(), output)
        report = (pcbx.Pipeline().transform(edit).set(compare=self.folder / BOARD).write("changes")
                  .run(self.folder / BOARD).outputs[0].decode())
        self.assertIn("| U555 | the footprint's pads changed |", report)

    def test_a_reader_and_a_writer(self):
        def read_list(data):
            land = pcbx.Land(front=True, size=pcbx.Size(2, 1))
            pad = pcbx.Pad("1", lands=[land])
            return pcbx.Board(parts=[pcbx.Part(name, "1k", "0603", pads=[pad])
                                     for name in data.decode().split()])

        def write_rows(board):
            return f"{board.bom.both} {board.parts[0].mounting} {board.parts[0].bounds.max.x}"

        text, binary = io.StringIO(), io.BytesIO()
        host = pcbx.Host()
        pipeline = (pcbx.Pipeline(host).set(title="List").write("board-json", binary)
                    .format(read_list).write(write_rows, text).write(write_rows, self.folder / "a")
                    .write(lambda board: board.metadata.title.encode()))
        gc.collect()
        self.assertEqual(pipeline.run(b"R1 R2").outputs, [b"List"])
        self.assertEqual([text.getvalue(), self.text("a")], ["[[0, 1]] surface 1.0"] * 2)
        self.assertIn(b'"R2"', binary.getvalue())
        self.assertEqual(host.plugins("writer"), pcbx.Host().plugins("writer"))

    def test_from_many_threads(self):
        pipeline = (pcbx.Pipeline().format(lambda data: pcbx.Board(nets=[data.decode()]))
                    .transform(lambda board: pcbx.Board(nets=[board.nets[0] + "!"]))
                    .write(lambda board: board.nets[0]))
        with ThreadPoolExecutor(4) as pool:
            results = pool.map(pipeline.run, [b"%d" % n for n in range(40)])
        self.assertEqual([each.outputs for each in results], [[b"%d!" % n] for n in range(40)])

    def test_faults_write_nothing(self):
        def convert(function):
            pcbx.Pipeline().transform(function).write("pcbdata", self.folder / "a.json").run(BARE)

        def interrupt(board):
            raise KeyboardInterrupt

        with self.assertRaisesRegex(pcbx.Error, "failed: KeyError: 'R9'") as caught:
            convert(lambda board: board.part("R9"))
        self.assertIsInstance(caught.exception.__cause__, KeyError)
        with self.assertRaisesRegex(pcbx.Error, "returned list, not a Board"):
            convert(lambda board: board.parts)
        with self.assertRaisesRegex(pcbx.Error, r"parts\[0\].side: expected one of"):
            convert(lambda board: board.parts.append(pcbx.Part(side="top")))
        with self.assertRaises(KeyboardInterrupt):
            convert(interrupt)
        self.assertEqual(self.files(), [BOARD])


if __name__ == "__main__":
    unittest.main()
