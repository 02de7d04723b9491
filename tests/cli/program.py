"""Runs the built programs in a folder of their own, which holds a copy of a sample board."""

import os
import pty
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["PCBX_BUILD"])
PLUGINS = BUILD / "lib/pcbx"
HELPERS = BUILD / "tests/cli/helpers"
SANITIZED = bool(os.environ.get("PCBX_SANITIZE"))
BLINKER = (SOURCE / "samples/boards/blinker.kicad_pcb").read_text(encoding="utf-8")
BOARD = "board.kicad_pcb"


def tiny_board(title="Tiny", company="", reference="R1"):
    """A 20 by 10 mm outline, and one part at (4, 3)."""
    return f"""(kicad_pcb (version 20211014)
      (title_block (title "{title}") (company "{company}") (rev "C") (date "2020-01-02 03:04"))
      (layers (0 "F.Cu" signal) (31 "B.Cu" signal) (44 "Edge.Cuts" user))
      (gr_rect (start 0 0) (end 20 10) (layer "Edge.Cuts") (width 0))
      (footprint "R" (layer "F.Cu") (at 4 3)
        (fp_text reference "{reference}" (at 0 0) (layer "F.Cu") hide)
        (fp_text value "1k" (at 0 0) (layer "F.Cu") hide)
        (pad "1" smd rect (at 0 0) (size 1 1) (layers "F.Cu"))))"""


class ProgramTest(unittest.TestCase):
    program = "pcb-extract"

    def setUp(self):
        temporary = tempfile.TemporaryDirectory()
        self.addCleanup(temporary.cleanup)
        self.folder = Path(temporary.name)
        self.put(BOARD, BLINKER)

    def put(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def text(self, name):
        return (self.folder / name).read_text(encoding="utf-8-sig")

    def files(self, below="."):
        top = self.folder / below
        return sorted(str(path.relative_to(top)) for path in top.rglob("*") if path.is_file())

    def start(self, *words, env=(), **options):
        inherited = {name: value for name, value in os.environ.items() if name not in (
            "DISPLAY", "WAYLAND_DISPLAY", "PCBX_PLUGIN_PATH", "SOURCE_DATE_EPOCH")}
        options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE,
                   "stderr": subprocess.PIPE, **options}
        return subprocess.Popen([BUILD / "bin" / self.program, *words], cwd=self.folder,
                                env={**inherited, **dict(env)}, encoding="utf-8", **options)

    def call(self, *words, status=0, says=None, piped=None, **options):
        """Returns standard output. Without `says`, standard error is not looked at."""
        if piped is not None:
            options["stdin"] = subprocess.PIPE
        with self.start(*words, **options) as process:
            output, self.messages = process.communicate(piped, timeout=120)
        self.assertEqual(process.returncode, status, self.messages)
        if says == "":
            self.assertEqual(self.messages, "")
        elif says is not None:
            self.assertIn(says, self.messages)
        return output

    def call_on_terminal(self, *words, **options):
        """Returns what the terminal got, which must be little."""
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        self.addCleanup(os.close, device)
        self.call(*words, stdout=device, stderr=device, **options)
        os.write(device, b"\0")
        shown = b""
        while not shown.endswith(b"\0"):
            shown += os.read(terminal, 4096)
        return shown.decode()

    def wait_until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.02)
