"""Starts the programs that the wheel carries."""

import os
import signal
import sys
from pathlib import Path


def _run(name: str) -> None:
    # Python ignores these, and a program would inherit that.
    for number in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(number, signal.SIG_DFL)
    program = Path(__file__).parent / "native" / "bin" / name
    os.execv(program, [str(program), *sys.argv[1:]])


def pcb_extract() -> None:
    _run("pcb-extract")


def pcb_ibom() -> None:
    _run("pcb-ibom")
