"""Finding, loading and checking plugin libraries."""

import re
import struct

from program import BOARD, BUILD, HELPERS, PLUGINS, SOURCE, ProgramTest

SAMPLES = SOURCE / "samples/boards"
WRITER = (PLUGINS / "writer_pcbdata.so").read_bytes()

# Each stands in for the pcbdata writer, so a conversion has to try it.
BROKEN = {
    "not a shared library": b"text",
    "cut off": WRITER[:9000],
    "does not export": (BUILD / "lib/libpcbx.so").read_bytes(),
    "plugin interface 99": WRITER.replace(
        struct.pack("I", 1) + b"pcbx\0\0\0\0writer", struct.pack("I", 99) + b"pcbx\0\0\0\0writer"),
    "built with libother++": WRITER.replace(b"libstdc++ cxx11\0", b"libother++ abcd\0"),
    "undefined symbol": WRITER.replace(b"__cxa_throw\0", b"__cxa_thrux\0"),
    "libgone++": WRITER.replace(b"libstdc++.so", b"libgone++.so"),
}


class Loading(ProgramTest):
    def test_a_broken_library_is_named_and_stops_nothing(self):
        expected = self.call(BOARD)
        for cause, library in BROKEN.items():
            with self.subTest(cause):
                self.put("more/bad.so", library)
                output = self.call(BOARD, "--strict", "--plugin-dir", "more", says=cause)
                self.assertEqual(output, expected)
                self.assertIn("more/bad.so: warning: ", self.messages)
                self.call("--check-plugin", "more/bad.so", status=1, says=cause)

    def test_a_library_without_a_label_is_asked(self):
        self.put("more/bare.so", WRITER.replace(b"pcbx\0\0\0\0writer", b"none\0\0\0\0writer"))
        self.assertIn("more/bare.so", self.call("--list-plugins", "--plugin-dir=more", says=""))
        self.assertEqual(self.call(BOARD, "--plugin-dir=more", says=""), self.call(BOARD))

    def test_earlier_folders_win_and_the_current_one_is_not_searched(self):
        for name in ("own.so", "flag/own.so", "variable/own.so"):
            self.put(name, WRITER)
        path = {"PCBX_PLUGIN_PATH": ":missing:variable:"}
        listed = self.call("--list-plugins", "--plugin-dir=flag", env=path, says="")
        self.assertIn("flag/own.so", listed)
        self.assertIn("variable/own.so", self.call("--list-plugins", env=path))
        self.assertNotIn("own.so", self.call("--list-plugins", env={"PCBX_PLUGIN_PATH": ":"}))
        self.call(BOARD, "--plugin-dir", "missing", says="cannot search for plugins")

    def test_a_conversion_loads_only_what_it_needs(self):
        def loaded(*words):
            self.call(*words, env={"LD_DEBUG": "files"})
            found = set(re.findall(r"/pcbx/(\w+_\w+)\.so", self.messages))
            return found - {"transform_bom", "writer_pcbdata"}

        self.assertEqual(loaded(BOARD, "--units", "mm"), {"reader_kicad", "transform_units"})
        self.assertEqual(loaded(BOARD, "--include-tracks", "--no-fill-pours"), {"reader_kicad"})
        self.assertEqual(loaded(SAMPLES / "altium-binary.PcbDoc"), {"reader_altium"})
        self.assertEqual(loaded(SAMPLES / "power-lamp.easyeda.json"),
                         {"reader_board_json", "reader_easyeda", "reader_generic_json"})

    def test_no_library_is_sought_in_the_current_folder(self):
        self.call("--version", env={"LD_DEBUG": "libs"})
        tried = re.findall(r"trying file=(.*)", self.messages)
        self.assertEqual({path[0] for path in tried}, {"/"})


class Checking(ProgramTest):
    def test_our_own_plugins_pass(self):
        for library in (*PLUGINS.glob("*.so"), *HELPERS.glob("*.so")):
            self.assertIn("no fault", self.call("--check-plugin", library))

    def test_mistakes_are_listed(self):
        self.call("--check-plugin", BUILD / "tests/cli/sloppy/test_sloppy_reader.so", status=1)
        for fault in ("its name must", "no summary", "'TXT' must begin with a dot", "not 'much'",
                      "--output has no help", "--output belongs to the host",
                      "--pretty has another type", "probe claims"):
            self.assertIn(fault, self.messages)
