"""Real boards, from ../shared/corpus: test_corpus.py [PART OF A BOARD'S PATH...]"""

import json
import os
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from boards import SKIPPED, run, writers
from program import SOURCE

CORPUS = SOURCE.parent / "shared/corpus"
BESIDE = {".kicad_pro", ".PrjPcb"}


def faults_of(board):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        copy = folder / "board.json"
        if (result := run(board, "-w", "board-json", "-o", copy)).returncode != 0:
            return [result.stderr.decode()]
        faults = []
        # One at a time, since what a reader gives depends on what the run's writers need.
        for writer, *flags in [[each] for each in writers()] + [
                ["pcbdata", "--include-tracks", "--include-nets"]]:
            direct, copied = (run(source, "-w", writer, *flags) for source in (board, copy))
            if direct.returncode != 0 and writer != "check":
                faults.append(direct.stderr.decode())
            elif direct.stdout != copied.stdout:
                faults.append(f"{writer} {' '.join(flags)} gives other bytes from board-json")
        for old, *flags in ([board], [copy, "--units", "mil", "--origin", "3.21,-45.6"]):
            result = run(board, "--compare", old, *flags, "-w", "changes", "--changes-format=json")
            if result.returncode != 0 or json.loads(result.stdout)["changed"]:
                faults.append(f"it differs from itself {flags}: {result.stdout[-600:]!r}")
        return faults


def main(words):
    if not CORPUS.is_dir():
        print("skipped: there is no", CORPUS)
        return SKIPPED
    boards = [path for path in sorted(CORPUS.glob("*/*/board.*"))
              if path.suffix not in BESIDE and any(word in str(path) for word in words or [""])]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = [f"{board}: {fault}" for board, found in zip(boards, pool.map(faults_of, boards))
                  for fault in found]
    print(*faults, f"{len(boards)} boards, {len(faults)} faults, writers: {writers()}", sep="\n")
    return 1 if faults or not boards else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
