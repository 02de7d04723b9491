"""Small boards, spelled as board-json, and what the tests of this folder share."""

import json
import math
import subprocess
from pathlib import Path

from program import BUILD, ProgramTest

FIXTURES = Path(__file__).resolve().parent / "fixtures"
SKIPPED = 77


def writers():
    """All but those that need something more than a board."""
    names = [path.stem.removeprefix("writer_").replace("_", "-")
             for path in (BUILD / "lib/pcbx").glob("writer_*.so")]
    return sorted(set(names) - {"changes"})


def run(*words, **options):
    return subprocess.run([BUILD / "bin/pcb-extract", *words], capture_output=True, **options)


def part(reference, x, y, nets=("", ""), angle=0, **more):
    """Its pads are 1 mm apart, in a row."""
    along = math.cos(math.radians(angle)), -math.sin(math.radians(angle))
    pads = [{"number": str(n + 1), "net": net, "angle": angle,
             "position": [x + n * along[0], y + n * along[1]],
             "lands": [{"front": True, "size": [0.6, 0.8]}]} for n, net in enumerate(nets)]
    return {"reference": reference, "value": "10k", "footprint": "0603", "position": [x, y],
            "angle": angle, "pads": pads, **more}


def board(parts, at=(0, 0), **more):
    """With an outline of 100 by 50 mm, whose corner is `at`."""
    x, y = at
    return {"board_json": 1,
            "layers": [{"name": "Top", "role": "copper", "side": "front"},
                       {"name": "Edge", "role": "outline"}],
            "drawings": [{"type": "polygon", "layer": "Edge",
                          "rings": [[[x, y], [x + 100, y], [x + 100, y + 50], [x, y + 50]]]}],
            "parts": parts, **more}


class ComparingTest(ProgramTest):
    def report(self, old, new, *flags, **options):
        self.put("old.json", json.dumps(old))
        self.put("new.json", json.dumps(new))
        return self.call("new.json", "--compare", "old.json", "-w", "changes", *flags, **options)

    def changes(self, old, new, *flags, **options):
        return json.loads(self.report(old, new, "--changes-format", "json", *flags, **options))

    def kinds(self, old, new, *flags, **options):
        """Such as ["R1 moved turned"]."""
        return [" ".join([change["reference"], *change["changes"]])
                for change in self.changes(old, new, *flags, **options)["parts"]]
