"""Times whole commands, and prints each figure beside its target."""

import json
import shlex
import subprocess
import tempfile
from itertools import chain
from pathlib import Path
from statistics import median
from typing import Sequence

Command = Sequence[str | Path]
RUNS_IN_A_TURN = 5


def milliseconds(*commands: Command, runs: int = 30) -> list[float]:
    """The median wall time of each command. They take turns, as a machine's speed drifts."""
    lines = [shlex.join(map(str, command)) for command in commands]
    with tempfile.NamedTemporaryFile("r") as export:
        flags = ["-N", "--warmup=1", f"--runs={RUNS_IN_A_TURN}", f"--export-json={export.name}"]
        turns = lines * max(runs // RUNS_IN_A_TURN, 1)
        subprocess.run(["hyperfine", *flags, *turns], check=True, capture_output=True)
        times = [result["times"] for result in json.load(export)["results"]]
    return [1000 * median(chain(*times[n::len(lines)])) for n in range(len(lines))]


def peak_megabytes(command: Command) -> float:
    with tempfile.NamedTemporaryFile("r") as report:
        timed: Command = ["/usr/bin/time", "--format=%M", f"--output={report.name}", *command]
        subprocess.run(timed, check=True, stdout=subprocess.DEVNULL)
        return int(report.read()) * 1024 / 1e6


class Report:
    def __init__(self) -> None:
        self.misses = 0

    def at_most(self, name: str, figure: float, target: float, unit: str, note: str = "") -> None:
        self._row(name, figure, unit, f"at most {target:g}", figure <= target, note)

    def at_least(self, name: str, figure: float, target: float, unit: str, note: str = "") -> None:
        self._row(name, figure, unit, f"at least {target:g}", figure >= target, note)

    def skip(self, name: str, reason: str) -> None:
        print(f"  {name:44} not measured: {reason}", flush=True)

    def _row(self, name: str, figure: float, unit: str, target: str, met: bool, note: str) -> None:
        self.misses += not met
        verdict = "met" if met else "MISSED"
        print(f"  {name:44}{figure:8.2f} {unit:9}{target:14}{verdict:7}{note}", flush=True)
