"""A Gerber set of any size: copies of our sample on a grid, each with its own parts and nets."""

import io
import math
import re
import zipfile
from pathlib import Path

SAMPLE = Path(__file__).resolve().parents[2] / "samples" / "designs" / "door-lamp-gerber"
PITCH = (25, 17)  # In millimetres.


def moved_plot(text: str, shifts: list[tuple[int, int]]) -> str:
    head, mark, body = text.removesuffix("M02*\n").partition("%LPD*%\n")

    def moved(x: int, y: int) -> str:
        return re.sub(
            r"X(\d+)Y(\d+)", lambda at: f"X{int(at[1]) + x * 10**4}Y{int(at[2]) + y * 10**4}", body
        )

    return head + mark + "".join(moved(x, y) for x, y in shifts) + "M02*\n"


def moved_drills(text: str, shifts: list[tuple[int, int]]) -> str:
    head, mark, body = text.removesuffix("M30\n").partition("G05\n")

    def moved(x: int, y: int) -> str:
        def decimal(found: re.Match[str]) -> str:
            value = int(found[2].ljust(6, "0")) / 1000 + (x if found[1] == "X" else y)
            return f"{found[1]}{value:.3f}"

        return re.sub(r"([XY])(\d+)", decimal, body)

    return head + mark + "".join(moved(x, y) for x, y in shifts) + "M30\n"


def moved_table(text: str, shifts: list[tuple[int, int]]) -> str:
    heading, *rows = text.splitlines(keepends=True)

    def moved(row: str, n: int) -> str:
        x, y = shifts[n]
        row = re.sub(r"\b([CDJQR])(\d)\b", rf"\g<1>{n + 1}\2", row)
        return re.sub(
            r",([\d.]+),([\d.]+),(?=[-\d.]+,(top|bottom))",
            lambda at: f",{float(at[1]) + x:.4f},{float(at[2]) + y:.4f},",
            row,
        )

    return heading + "".join(moved(row, n) for n in range(len(shifts)) for row in rows)


def gerber(copies: int) -> bytes:
    """A zip, whose members are stored so that unpacking is not what is measured."""
    columns = math.isqrt(copies)
    shifts = [(n % columns * PITCH[0], n // columns * PITCH[1]) for n in range(copies)]
    movers = {".gbr": moved_plot, ".drl": moved_drills, ".csv": moved_table}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path in sorted(SAMPLE.iterdir()):
            archive.writestr(path.name, movers[path.suffix](path.read_text("utf-8"), shifts))
    return buffer.getvalue()
