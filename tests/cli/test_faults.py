"""Whatever goes wrong, there is a message, the earlier output stays and nothing is left over."""

import os
import resource
import signal
import unittest

from program import BLINKER, BOARD, BUILD, HELPERS, SANITIZED, ProgramTest

TROUBLE = (BOARD, "--plugin-dir", HELPERS, "-w", "pcbdata=old.json", "-w", "trouble=new")


def limited(kind, value):
    return lambda: resource.setrlimit(kind, (value, value))


def fault(**variables):
    if SANITIZED:
        raise unittest.SkipTest("a sanitizer must be the first library")
    return {"LD_PRELOAD": str(BUILD / "tests/cli/test_system_faults.so"), **variables}


class Faults(ProgramTest):
    def fails(self, *words, status=1, **options):
        self.put("old.json", "old")
        self.assertFalse(self.call(*words, status=status, **options))
        self.assertEqual(self.text("old.json"), "old")
        self.assertEqual(self.files(), [BOARD, "old.json"])

    def test_a_cut_off_board(self):
        self.put(BOARD, BLINKER[:5000])
        self.fails(BOARD, "-o", "old.json")
        self.fails(BOARD)
        self.assertRegex(self.messages, r"^board.kicad_pcb:\d+:\d+: error: ")

    def test_limits(self):
        self.fails(BOARD, "--max-input-bytes", "1k", says="larger than 1024 bytes")
        self.call(BOARD, "--max-input-bytes", "1G")

    def test_the_input_is_never_the_output(self):
        self.fails(BOARD, "-w", f"pcbdata=./{BOARD}", status=2, says="would replace")
        self.fails("old.json", "--report", "old.json", status=2, says="would replace")
        self.fails("-o", BOARD, "other.kicad_pcb", status=2, says="would replace")
        with (self.folder / BOARD).open("a") as board:
            self.fails(BOARD, stdout=board, says="would replace")
        self.assertEqual(self.text(BOARD), BLINKER)

    def test_a_full_disk(self):
        self.fails(BOARD, "-w", "svg=old.json", "-w", "pcbdata=/dev/full", says="No space left")
        self.fails(BOARD, "-o", "old.json", says="old.json: error: cannot write: File too large",
                   preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))

    def test_a_closed_pipe(self):
        near, far = os.pipe()
        os.close(near)
        self.addCleanup(os.close, far)
        self.fails(BOARD, "-w", "svg=old.json", "-w", "pcbdata", stdout=far, says="Broken pipe")
        self.fails(BOARD, "--info", stdout=far, says="Broken pipe")

    def test_a_place_that_cannot_be_written(self):
        for place in ("missing/a.svg", "old.json/a.svg", "/proc/a.svg", "."):
            self.fails(BOARD, "-w", "pcbdata=old.json", "-w", f"svg={place}",
                       says=f"{place}: error: cannot write")

    @unittest.skipIf(os.geteuid() == 0, "root may write anywhere")
    def test_a_read_only_folder(self):
        (self.folder / "locked").mkdir(0o555)
        self.fails(BOARD, "-o", "locked/a.json", says="Permission denied")

    def test_a_plugin_that_throws(self):
        self.fails(*TROUBLE, "--trouble=throw", says="the trouble writer failed: as asked")

    def test_strict(self):
        self.fails(*TROUBLE, "--trouble=warn", "--strict", says="warning: text")
        self.assertNotIn("\x1b", self.messages)
        self.call(*TROUBLE, "--trouble=warn", "--quiet", says="")

    def test_an_interrupt(self):
        def as_from_a_terminal():
            signal.signal(signal.SIGINT, signal.SIG_DFL)
        expected = dict(status=-signal.SIGINT, says="interrupted", preexec_fn=as_from_a_terminal)
        self.fails(*TROUBLE, "--trouble=kill", status=-signal.SIGKILL)
        self.fails(*TROUBLE, "--trouble=interrupt", **expected)
        self.fails(*TROUBLE, env=fault(FAULT_INTERRUPT_LINK="1"), **expected)

    @unittest.skipIf(SANITIZED, "a sanitizer reserves more address space than this allows")
    def test_running_out_of_memory(self):
        limit = limited(resource.RLIMIT_AS, 300 << 20)
        self.fails(*TROUBLE, "--trouble=exhaust", says="out of memory", preexec_fn=limit)
        self.fails("/dev/zero", "-o", "old.json", says="out of memory", preexec_fn=limit)

    def test_an_input_that_shrinks(self):
        self.fails(BOARD, "-o", "old.json", env=fault(FAULT_SHRINK=BOARD), says="changed while")

    def test_a_file_system_without_nameless_files(self):
        env = fault(FAULT_NO_TMPFILE="1")
        self.fails(BOARD, "-o", "old.json", env=env, says="File too large",
                   preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
        self.call(BOARD, "-o", "old.json", env=env)
        self.assertEqual(self.text("old.json"), self.call(BOARD))
        self.assertEqual(self.files(), [BOARD, "old.json"])
