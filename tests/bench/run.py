"""Measures a build against the targets in docs/performance.md. Exits 1 if one is missed."""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from typing import Callable

import scaled
import scaled_exchange
import scaled_gerber
from measure import Command, Report, milliseconds, peak_megabytes
from pours import measure_pours

ROOT = Path(__file__).resolve().parents[2]
VIDEO = Path("/usr/share/kicad/demos/video/video.kicad_pcb")
BLINKER = scaled.SAMPLES / "blinker.kicad_pcb"


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.program = options.build.resolve() / "bin" / "pcb-extract"
        self.to_binary = options.build.resolve() / "tests" / "bin" / "altium_to_binary"
        self.shared: Path = options.shared
        self.ibom_pages: list[Path] = options.ibom_page
        self.real_ipc2581: list[Path] = options.ipc2581
        self.scratch = scratch
        self.report = Report()

    def convert(self, board: Path, *more: str | Path) -> Command:
        """Pours have a topic of their own."""
        return [self.program, board, "--include-tracks", "--include-nets", "--no-fill-pours",
                "--quiet", *more]

    def against_md5sum(self, name: str, board: Path, target: float, *more: str | Path,
                       runs: int = 100) -> None:
        theirs, ours = milliseconds(["md5sum", board], self.convert(board, *more), runs=runs)
        note = f"{ours:.1f} ms against {theirs:.1f} ms"
        self.report.at_most(name, ours / theirs, target, "x md5sum", note)

    def tenfold(self, name: str, small: Path, large: Path, target: float = 11,
                runs: int = 30) -> None:
        once, tenfold = milliseconds(self.convert(small), self.convert(large), runs=runs)
        note = f"{tenfold:.0f} ms for {large.stat().st_size / 1e6:.0f} MB against {once:.1f} ms"
        self.report.at_most(name, tenfold / once, target, "times", note)

    def panel(self) -> Path | None:
        board, panelize = self.scratch / "panel.kicad_pcb", self.shared / "tools" / "panelize"
        if not panelize.exists():
            self.report.skip("ten-times board", f"there is no {panelize}")
            return None
        if not board.exists():
            with board.open("w") as file:
                subprocess.run([panelize, VIDEO, "2", "5"], check=True, stdout=file)
        return board

    def kicad(self) -> None:
        self.against_md5sum("benchmark board to pcbdata", VIDEO, 2.5)
        self.report.at_most("  its peak memory", peak_megabytes(self.convert(VIDEO)), 50, "MB")
        if panel := self.panel():
            self.tenfold("ten-times board", VIDEO, panel)
            self.report.at_most("  its peak memory", peak_megabytes(self.convert(panel)), 250, "MB")
        (start,) = milliseconds(self.convert(BLINKER), runs=100)
        self.report.at_most("sample board, with start-up", start, 5, "ms")
        once, compared = milliseconds(self.convert(VIDEO),
                                      self.convert(VIDEO, "--compare", VIDEO, "-w", "changes"))
        self.report.at_most("--compare of the benchmark board", compared / once, 3, "times")

    def ordinary(self) -> None:
        families = [("KiCad", "kicad/*/*.kicad_pcb", 1.8), ("Altium", "altium/*/*.*[dD]oc", 2),
                    ("EasyEDA Standard", "easyeda/*/*.json", 3.5), ("Eagle", "eagle/*/*.brd", 4)]
        for name, pattern, target in families:
            boards = [board for board in sorted(self.shared.glob(f"*/{pattern}"))
                      if board.stat().st_size >= 1e6]
            if not boards:
                self.report.skip(name, f"{self.shared} has no such board of 1 MB")
                continue
            ratios = []
            for board in boards:
                theirs, ours = milliseconds(["md5sum", board], self.convert(board), runs=20)
                ratios.append((ours / theirs, board.parent.name))
            note = "worst {:.1f}, {}".format(*max(ratios))
            self.report.at_most(f"{name}, median of {len(boards)} boards",
                                median(ratio for ratio, _ in ratios), target, "x md5sum", note)

    def pours(self) -> None:
        measure_pours(self.report, self.program, self.shared, self.scratch)

    def exchange(self) -> None:
        if boards := sorted(self.shared.glob("exchange/*/*/board.*")):
            commands = ([self.program, board, "--include-tracks", "--include-nets", "--quiet"]
                        for board in boards)
            time, board = max(zip(milliseconds(*commands, runs=5), boards))
            self.report.at_most(f"slowest of {len(boards)} exports and binary boards", time, 1000,
                                "ms", board.parent.name)
        cases = [("ODB++", ".zip", scaled_exchange.odb, 300),
                 ("Gerber", ".zip", scaled_gerber.gerber, 100),
                 ("IPC-2581", ".xml", scaled_exchange.ipc2581, 770)]
        for name, extension, make, count in cases:
            small, large = (self.scratch / f"{size}{extension}" for size in ("small", "large"))
            small.write_bytes(make(count))
            large.write_bytes(make(10 * count))
            self.tenfold(f"{name}, ten times the size", small, large, 12, runs=10)
        for name, file in [("copies", large), *((real.name, real) for real in self.real_ipc2581)]:
            size = file.stat().st_size / 1e6
            self.against_md5sum(f"IPC-2581 of {size:.0f} MB, {name}", file, 8, runs=10)
            self.report.at_most("  its peak memory", peak_megabytes(self.convert(file)) / size, 4,
                                "x size")

    def readers(self) -> None:
        corpus = self.shared / "corpus"
        if not corpus.exists():
            self.report.skip("corpus boards", f"there is no {corpus}")
            return
        for name in "eagle/fusion-mzmfc/board.brd", "easyeda/std64-cardclock/board.json":
            self.against_md5sum(str(Path(name).parent), corpus / name, 5)
        for family in "altium", "geda":
            boards = sorted(corpus.glob(f"{family}/*/board.*"))
            time, board = max(zip(milliseconds(*map(self.convert, boards), runs=10), boards))
            name = f"slowest of {len(boards)} {family} boards"
            self.report.at_most(name, time, 100, "ms", board.parent.name)

    def growth(self) -> None:
        cases: list[tuple[str, str, Callable[[int], str], int]] = [
            ("Eagle", ".brd", scaled.eagle, 500),
            ("EasyEDA Standard", ".json", scaled.easyeda_standard, 500),
            ("EasyEDA Pro", ".epru", scaled.easyeda_pro, 500),
            ("Altium, ASCII", ".PcbDoc", scaled.altium_ascii, 500),
            ("gEDA", ".pcb", scaled.geda, 500),
            ("generic JSON", ".json", scaled.generic_json, 500),
            ("a BOM of 50,000 parts", ".kicad_pcb", scaled.kicad_parts, 5000),
        ]
        for name, extension, make, count in cases:
            small, large = (self.scratch / f"{size}{extension}" for size in ("small", "large"))
            small.write_text(make(count), encoding="utf-8")
            large.write_text(make(10 * count), encoding="utf-8")
            self.tenfold(f"{name}, ten times the size", small, large)
            if make is scaled.altium_ascii:
                for board in small, large:
                    binary = subprocess.check_output(self.to_binary, input=board.read_bytes())
                    board.write_bytes(binary)
                self.tenfold("Altium, binary, ten times the size", small, large)

    def batch(self) -> None:
        def folder_of(board: Path, count: int) -> Path:
            folder = self.scratch / f"{count}-boards"
            folder.mkdir()
            original = Path(shutil.copy(board, self.scratch))
            for n in range(count):
                (folder / f"board-{n}{board.suffix}").hardlink_to(original)
            return folder

        def convert_all(folder: Path, jobs: int) -> Command:
            return self.convert(folder, "--output-dir", self.scratch / "out", "-j", str(jobs))

        boards = folder_of(BLINKER, 500)
        one, two = milliseconds(convert_all(boards, 1), convert_all(boards, 2), runs=5)
        note = f"{500e3 / two:.0f} against {500e3 / one:.0f} boards a second"
        self.report.at_least("-j 2 against -j 1", one / two, 1.7, "times", note)
        few, many = (
            peak_megabytes(convert_all(folder_of(scaled.SAMPLES / "indicator.pcb", count), 2))
            for count in (100, 10_000)
        )
        note = f"{many:.1f} MB against {few:.1f} MB"
        self.report.at_most("memory, 10,000 boards less 100 boards", many - few, 10, "MB", note)

    def page(self) -> None:
        pages = [self.scratch / "video.html"]
        self.against_md5sum("benchmark board to a page", VIDEO, 1.8, "-o", pages[0])
        self.report.at_most("  its size", pages[0].stat().st_size / 1000, 600, "KB")
        if panel := self.panel():
            pages.append(self.scratch / "panel.html")
            subprocess.run(self.convert(panel, "-o", pages[1]), check=True)
        measurer = ROOT / "tests" / "bench" / "page.mjs"
        script: Command = ["node", measurer, "--json", *pages, *self.ibom_pages]
        blank, *figures = json.loads(subprocess.check_output(script))
        ours, theirs = figures[: len(pages)], figures[len(pages):]
        for n, (name, own) in enumerate(zip(["benchmark board", "ten-times board"], ours)):
            step, idle = own["zoom_step_ms"], blank["zoom_step_ms"]
            note = f"{step} ms against {idle} ms"
            self.report.at_most(f"{name}: zoom step over blank", step - idle, 10, "ms", note)
            first, label = own["first_picture_ms"], f"{name}: first picture, gain"
            if n < len(theirs):
                peer = theirs[n]["first_picture_ms"]
                note = f"{first} ms against {peer} ms; blank {blank['first_picture_ms']} ms"
                self.report.at_least(label, peer / first, 2, "times", note)
            else:
                self.report.skip(label, f"ours takes {first} ms; --ibom-page names the other")


def main() -> int:
    topics = ["kicad", "ordinary", "readers", "pours", "exchange", "growth", "batch", "page"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--only", action="append", choices=topics)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared",
                        help="the folder with corpus/ and tools/panelize")
    parser.add_argument("--ibom-page", action="append", type=Path, default=[],
                        help="InteractiveHtmlBom's page of the benchmark, then the ten-times board")
    parser.add_argument("--ipc2581", action="append", type=Path, default=[],
                        help="a real IPC-2581 file of about 50 MB")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        for topic in options.only or topics:
            print(topic, flush=True)
            getattr(bench, topic)()
    return 1 if bench.report.misses else 0


if __name__ == "__main__":
    sys.exit(main())
