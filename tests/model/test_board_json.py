"""The reader and the writer of board-json, and its schema."""

import json
import unittest

import jsonschema
from boards import FIXTURES, board, part
from program import BOARD, SOURCE, ProgramTest

VERSION_1 = (FIXTURES / "version1.board.json").read_text(encoding="utf-8")
SCHEMA = json.loads((SOURCE / "sdk/board_json/board-json.schema.json").read_bytes())


def objects_in(value):
    if isinstance(value, dict):
        yield value
    if isinstance(value, (dict, list)):
        for item in list(value.values() if isinstance(value, dict) else value):
            yield from objects_in(item)


def structs_in(document):
    """The objects whose keys are the format's, not the board's."""
    free = [item.get(key) for item in objects_in(document) for key in ("fields", "extras")]
    return [item for item in objects_in(document) if not any(item is other for other in free)]


class BoardJson(ProgramTest):
    def again(self, document, *flags, **options):
        self.put("in.json", json.dumps(document) if isinstance(document, dict) else document)
        return self.call("in.json", "-w", "board-json", *flags, **options)

    def test_version_1_comes_back_as_it_is(self):
        self.assertEqual(self.again(VERSION_1, says=""), VERSION_1)
        self.assertEqual(self.again(self.again(VERSION_1, "--pretty")), VERSION_1)
        for encoding in ("utf-8-sig", "utf-16"):
            saved = VERSION_1.replace("\n", "\r\n").encode(encoding)
            self.assertEqual(self.again(saved), VERSION_1)

    def test_keys_may_come_in_any_order_and_unknown_ones_are_passed_over(self):
        document = json.loads(VERSION_1)
        for item in structs_in(document):
            members = [*item.items(), ("later", {"type": [1, "\"]}", None, {"parts": -2e5}]})]
            item.clear()
            item.update(reversed(members))
        self.assertEqual(self.again(document, says=""), VERSION_1)

    def test_a_newer_version_is_refused_before_anything_else(self):
        self.again({"parts": "otherwise", "board_json": 2}, status=1,
                   says="board-json version 2 is newer than this release reads, which is 1")

    def test_the_host_completes_a_board_that_no_reader_made(self):
        document = json.loads(self.again(board([part("R1", 5, 5, ["A", "😀"])]), says=""))
        resistor = document["parts"][0]
        self.assertEqual(document["nets"], ["A", "😀"])
        self.assertEqual(document["metadata"]["format"], "board-json")
        self.assertEqual(resistor["mounting"], "surface")
        self.assertEqual([pad["first_pin"] for pad in resistor["pads"]], [True, False])
        self.assertAlmostEqual(resistor["bounds"]["max"][0], 1.3)

    def test_errors_say_where(self):
        for old, new, message in [
            ('"side":"back","position"', '"side":"top","position"',
             "in.json:21:.*parts\\[0\\].side: expected one of front, back"),
            ('"side":"back","position"', '"side":"inner","position"',
             "parts\\[0\\]: a part cannot have a side other than the front"),
            ('"layer":"Mask"', '"layer":"Masque"', "drawings\\[3\\].layer: there is no 'Masque'"),
            ('"layer":"Mask",', "", "drawings\\[3\\]: the key 'layer' is missing"),
            ('"type":"circle",', "", "drawings\\[3\\]: the key 'type' is missing"),
            ('"Yard"', '"Top"', "two layers are named 'Top'"),
            ('"L-1"', "1", "parts\\[0\\].fields.MPN: expected a string"),
            ("[450,300]", "[450]", "vias\\[0\\].position: expected an array of two numbers"),
            ('"drill":12', '"drill":NaN', "expected a finite number, found 'NaN"),
            ('"drill":12', '"drill":1e10', "over 1e9"),
            ('"part":1', '"part":0.5', "expected a whole number"),
            ('"part":1', '"part":2', "a part that does not exist"),
            ('"red"', '"\\ud83d"', "half of a surrogate pair"),
            ('"green"}}\n', '"gre', "cut short"),
            ('"green"}}', '"green"}}{}', "expected nothing after the board"),
        ]:
            with self.subTest(new):
                self.assertIn(old, VERSION_1)
                self.assertEqual(self.again(VERSION_1.replace(old, new, 1), status=1), "")
                self.assertRegex(self.messages, message)


class Schema(ProgramTest):
    validator = jsonschema.Draft202012Validator(SCHEMA)

    def test_it_takes_what_we_write(self):
        self.validator.check_schema(SCHEMA)
        self.validator.validate(json.loads(VERSION_1))
        self.validator.validate(json.loads(self.call(BOARD, "-t", "bom", "-w", "board-json")))

    def test_it_has_the_keys_that_we_write_and_no_others(self):
        described = {key for item in objects_in(SCHEMA) for key in item.get("properties", {})}
        written = json.loads(self.call(FIXTURES / "version1.board.json", "-w", "board-json"))
        self.assertEqual({key for item in structs_in(written) for key in item}, described)

    def test_it_refuses_a_wrong_type_for_every_key(self):
        document = json.loads(VERSION_1)
        tried = set()
        for item in structs_in(document):
            for key, value in item.items():
                if (tuple(item), key) not in tried:
                    tried.add((tuple(item), key))
                    item[key] = [[[[[True]]]]]
                    self.assertFalse(self.validator.is_valid(document), key)
                    item[key] = value


if __name__ == "__main__":
    unittest.main()
