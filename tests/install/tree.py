"""What the tests of installed trees share."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["PCBX_BUILD"])
BOARD = SOURCE / "samples/boards/blinker.kicad_pcb"
PARTS = BOARD.read_text(encoding="utf-8").count("(footprint ")


def run(*words, cwd=None, **variables):
    """Returns standard output. Nothing in the environment helps to find a library or a plugin."""
    inherited = {name: value for name, value in os.environ.items()
                 if name not in ("LD_LIBRARY_PATH", "PCBX_PLUGIN_PATH", "DESTDIR")}
    done = subprocess.run(words, cwd=cwd, env={**inherited, **variables}, capture_output=True,
                          encoding="utf-8")
    if done.returncode != 0:
        raise AssertionError(f"{words} failed:\n{done.stdout[-4000:]}\n{done.stderr[-4000:]}")
    return done.stdout


class TreeTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        temporary = tempfile.TemporaryDirectory()
        cls.addClassCleanup(temporary.cleanup)
        cls.folder = Path(temporary.name).resolve()

    def assert_is_the_board(self, pcbdata):
        self.assertEqual(len(json.loads(pcbdata)["footprints"]), PARTS)

    def assert_stands_alone(self, prefix):
        program = prefix / "bin/pcb-extract"
        self.assert_is_the_board(run(program, BOARD))
        libraries = [line.strip() for line in run(program, "--list-plugins").splitlines()
                     if line.endswith(".so")]
        self.assertTrue(libraries)
        for library in libraries:
            self.assertTrue(library.startswith(str(prefix)), library)
