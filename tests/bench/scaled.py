"""Boards of any size: each function repeats the contents of one of our samples."""

import json
import re
from pathlib import Path
from typing import Callable

SAMPLES = Path(__file__).resolve().parents[2] / "samples" / "boards"


def sample(name: str) -> str:
    return (SAMPLES / name).read_text(encoding="utf-8")


def repeated(text: str, pattern: str, copies: int, vary: Callable[[str, int], str]) -> str:
    """Replaces each match by its copies, each changed by `vary`."""
    return re.sub(
        pattern, lambda found: "".join(vary(found[0], n) for n in range(copies)), text, flags=re.S
    )


def eagle(copies: int) -> str:
    def vary(items: str, n: int) -> str:
        return re.sub(r'(<element name="|<signal name="| element=")([^"]*)', rf"\1\2_{n}", items)

    pattern = r"(?<=<elements>).*(?=</elements>)|(?<=<signals>).*(?=</signals>)"
    return repeated(sample("night-light.brd"), pattern, copies, vary)


def easyeda_standard(copies: int) -> str:
    board = json.loads(sample("power-lamp.easyeda.json"))
    board["shape"] *= copies
    return json.dumps(board)


def easyeda_pro(copies: int) -> str:
    def vary(record: str, n: int) -> str:
        return re.sub(r'"e(1\d|2\d)', rf'"c{n}e\1', record)

    pattern = r'\{"type":"(COMPONENT|ATTR|PAD_NET|LINE)"[^\n}]*"e[12]\d[^\n]*\n'
    return repeated(sample("power-lamp.epru"), pattern, copies, vary)


def altium_ascii(copies: int) -> str:
    def vary(record: str, n: int) -> str:
        index = r"(Component\|ID=|\|COMPONENT=|Component#)(\d+)"
        return re.sub(index, lambda found: f"{found[1]}{int(found[2]) + 5 * n}", record)

    pattern = r"\|RECORD=(Component|ParamItem|Pad|Track|Text|Via|Arc|Fill)\|[^\n]*\n"
    # Thousands of knocked-out texts would pass the limit on geometry.
    board = re.sub("INVERTED=TRUE", "INVERTED=FALSE", sample("altium-ascii.PcbDoc"), flags=re.I)
    return repeated(board, pattern, copies, vary)


def geda(copies: int) -> str:
    """The copies stand on a grid and have their own nets, so that tracing has work to do."""

    def vary(item: str, n: int) -> str:
        def moved(found: re.Match[str]) -> str:
            x, y = float(found[2]) + n % 100 * 30, float(found[3]) + n // 100 * 20
            return f"{found[1]}{x:g}mm {y:g}mm"

        item = re.sub(r'(Net\("\w+|"[JRDC]1)', rf"\1_{n}", item)
        item = re.sub(r"(\tLine\[\S+ \S+ )([\d.]+)mm ([\d.]+)mm", moved, item)
        starts = r'(\tLine\[|\tArc\[|Via\[|Element\[(?:"[^"]*" ){4})([\d.]+)mm ([\d.]+)mm'
        return re.sub(starts, moved, item)

    pattern = r"Element\[.*?\n\)\n|(\tLine|\tArc|Via)\[[^\n]*\n|\tNet\(.*?\n\t\)\n"
    return repeated(sample("indicator.pcb"), pattern, copies, vary)


def generic_json(copies: int) -> str:
    board = json.loads(sample("indicator.generic.json"))
    board["components"] *= copies
    board["pcbdata"]["footprints"] *= copies
    for side in "FB":
        board["pcbdata"]["tracks"][side] *= copies
    return json.dumps(board)


def kicad_parts(count: int) -> str:
    """Resistors with a fifth as many values, for the BOM."""
    parts = (
        f'\t(footprint "R_0603" (layer "F.Cu") (at {n % 250 * 4} {n // 250 * 2})'
        f' (property "Reference" "R{n}") (property "Value" "{n * 7 % (count // 5)}k")'
        ' (pad "1" smd rect (at -1 0) (size 1 1) (layers "F.Cu"))'
        ' (pad "2" smd rect (at 1 0) (size 1 1) (layers "F.Cu")))\n'
        for n in range(count)
    )
    return f"(kicad_pcb (version 20241229)\n{''.join(parts)})\n"
