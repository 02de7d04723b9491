"""Measures how long computed pours take, against the targets in docs/performance.md."""

import math
from pathlib import Path
from statistics import median
from typing import Callable, Iterator

from measure import Command, Report, milliseconds

CELL = 5.0  # Each cell of a generated board has a part, a bent track and two vias.


def cells(count: int) -> Iterator[tuple[int, float, float]]:
    """They stand a little out of line, so that few corners share a height, as on real boards."""
    side = math.ceil(math.sqrt(count))
    for n in range(count):
        yield n, (n % side + 1) * CELL + n * 37 % 100 / 400, (n // side + 1) * CELL + n % 97 / 400


def boundaries(count: int, one_pour: bool) -> list[list[tuple[float, float]]]:
    """One around all the cells, or one around each."""
    far = (math.ceil(math.sqrt(count)) + 1) * CELL
    boxes = [(0.0, 0.0, far)] if one_pour else [(x - 2, y - 1.5, 4.4) for _, x, y in cells(count)]
    return [[(x, y), (x + side, y), (x + side, y + side), (x, y + side)] for x, y, side in boxes]


def eagle(count: int, one_pour: bool) -> str:
    elements, signals, ground = [], [], []
    for n, x, y in cells(count):
        elements.append(f'<element name="R{n}" library="l" package="p" x="{x}" y="{y}"/>')
        ground.append(f'<contactref element="R{n}" pad="1"/>'
                      f'<via x="{x - 1}" y="{y + 2}" drill="0.3"/>')
        signals.append(
            f'<signal name="N{n}"><contactref element="R{n}" pad="2"/>'
            f'<wire x1="{x + 1}" y1="{y}" x2="{x + 2}" y2="{y + 1}" width="0.2" layer="1"/>'
            f'<wire x1="{x + 2}" y1="{y + 1}" x2="{x + 2}" y2="{y + 2}" width="0.2" layer="1"/>'
            f'<via x="{x + 2}" y="{y + 2}" drill="0.3"/></signal>')
    for ring in boundaries(count, one_pour):
        vertices = "".join(f'<vertex x="{x}" y="{y}"/>' for x, y in ring)
        ground += [f'<polygon width="0.2" layer="{layer}">{vertices}</polygon>'
                   for layer in (1, 16)]
    pads = "".join(f'<smd name="{name}" x="{x}" y="0" dx="1" dy="1" layer="1"/>'
                   for name, x in ((1, -1), (2, 1)))
    corners = [(-9, -9), (999, -9), (999, 999), (-9, 999)]
    outline = "".join(f'<wire x1="{a}" y1="{b}" x2="{c}" y2="{d}" width="0" layer="20"/>'
                      for (a, b), (c, d) in zip(corners, corners[1:] + corners))
    return (f'<eagle version="9.6.2"><drawing><board><plain>{outline}</plain>'
            '<libraries><library name="l"><packages>'
            f'<package name="p">{pads}</package></packages></library></libraries>'
            f'<elements>{"".join(elements)}</elements><signals>{"".join(signals)}'
            f'<signal name="GND">{"".join(ground)}</signal></signals></board></drawing></eagle>')


def geda(count: int, one_pour: bool) -> str:
    def at(x: float, y: float) -> str:
        return f"{x:.4f}mm {y:.4f}mm"

    records, lines, nets, ground = [], [], [], []
    for n, x, y in cells(count):
        records.append(f'Element["" "p" "R{n}" "" {at(x, y)} 0 0 0 100 ""] ('
                       'Pin[-1mm 0 1.2mm 0.4mm 0 0.6mm "" "1" "thermal(0X,1X)"]'
                       'Pad[1mm 0 1mm 0 1mm 0.4mm 0 "" "2" "square"])\n'
                       f'Via[{at(x - 1, y + 2)} 0.7mm 0.4mm 0 0.3mm "" "thermal(0S,1S)"]\n'
                       f'Via[{at(x + 2, y + 2)} 0.7mm 0.4mm 0 0.3mm "" ""]\n')
        lines += [f'Line[{at(*start)} {at(*end)} 0.2mm 0.4mm "clearline"]\n' for start, end in
                  (((x + 1, y), (x + 2, y + 1)), ((x + 2, y + 1), (x + 2, y + 2)))]
        nets.append(f'Net("N{n}" "") (Connect("R{n}-2"))\n')
        ground.append(f'Connect("R{n}-1")')
    pours = "".join('Polygon("clearpoly") (' + "".join(f"[{at(x, y)}]" for x, y in ring) + ")\n"
                    for ring in boundaries(count, one_pour))
    return (f'PCB["" 999mm 999mm]\nGroups("1,c:2,s")\n{"".join(records)}'
            f'Layer(1 "top") ({"".join(lines)}{pours})\nLayer(2 "bottom") ({pours})\n'
            f'NetList() ({"".join(nets)}Net("GND" "") ({"".join(ground)}))\n')


def real_boards(report: Report, convert: Callable[[Path], Command], shared: Path) -> None:
    for family, pattern in ("eagle", "board.*brd"), ("geda", "board.pcb"):
        boards = sorted(board for folder in ("corpus", "plots")
                        for board in shared.glob(f"{folder}/{family}/*/{pattern}"))
        if not boards:
            report.skip(f"{family} boards with their pours", f"there are none in {shared}")
            continue
        times = milliseconds(*map(convert, boards), runs=5)
        report.at_most(f"median of {len(boards)} {family} boards", median(times), 150, "ms")
        slowest, board = max(zip(times, boards))
        report.at_most("  the slowest", slowest, 2000, "ms", board.parent.name)


def growth(report: Report, convert: Callable[[Path], Command], scratch: Path) -> None:
    for name, extension, make in ("Eagle", ".brd", eagle), ("gEDA", ".pcb", geda):
        for kind, one_pour in ("one pour", True), ("many pours", False):
            small, large = (scratch / f"{size}{extension}" for size in ("small", "large"))
            small.write_text(make(1000, one_pour), encoding="utf-8")
            large.write_text(make(10_000, one_pour), encoding="utf-8")
            once, tenfold = milliseconds(convert(small), convert(large), runs=10)
            report.at_most(f"{name}, {kind}, ten times the size", tenfold / once, 13, "times",
                           f"{tenfold:.0f} ms against {once:.1f} ms")


def measure_pours(report: Report, program: Path, shared: Path, scratch: Path) -> None:
    def convert(board: Path) -> Command:
        return [program, board, "--include-tracks", "--include-nets", "--quiet"]

    def convert_strictly(board: Path) -> Command:
        """A pour that is given up on would be quick, so that must fail the run."""
        return [*convert(board), "--strict"]

    real_boards(report, convert, shared)
    growth(report, convert_strictly, scratch)
