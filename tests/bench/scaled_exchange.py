"""ODB++ jobs and IPC-2581 files of any size: copies of our sample on a grid."""

import io
import math
import re
import zipfile

from scaled import SAMPLES, repeated, sample

PITCH = 30  # In millimetres.
# For each kind of record, the word at which its points begin, and how many it has.
ODB_POINTS = {"P": (1, 1), "T": (1, 1), "OB": (1, 1), "OS": (1, 1), "OC": (1, 2), "L": (1, 2),
              "A": (1, 3), "CMP": (2, 1), "TOP": (2, 1)}


def shift_of(copy: int, copies: int) -> tuple[int, int]:
    columns = math.isqrt(copies)
    return copy % columns * PITCH, copy // columns * PITCH


def ipc2581(copies: int) -> bytes:
    def vary(items: str, n: int) -> str:
        x, y = shift_of(n, copies)
        items = re.sub(r'(\bx|X)="([^"]*)"', lambda at: f'{at[1]}="{float(at[2]) + x:.4f}"', items)
        items = re.sub(r'(\by|Y)="([^"]*)"', lambda at: f'{at[1]}="{float(at[2]) + y:.4f}"', items)
        return re.sub(r'(refDes="|componentRef="|net="|<RefDes name=")([^"]*)', rf"\1\2_{n}", items)

    pattern = r" *<RefDes [^>]*>\n| *<Component .*?</Component>\n| *<Set[ >].*?</Set>\n"
    return repeated(sample("beacon.xml"), pattern, copies, vary).encode()


def odb(copies: int) -> bytes:
    """A zip of stored members. It has no netlist, so pins find their copper by its place."""
    def moved(line: str, n: int) -> str:
        words = line.split(" ")
        first, pairs = ODB_POINTS.get(words[0], (0, 0))
        for index in range(2 * pairs):
            words[first + index] = (
                f"{float(words[first + index]) + shift_of(n, copies)[index % 2]:.4f}")
        if words[0] == "CMP":
            words[6] += f"_{n}"
        return " ".join(words) + "\n"

    root = SAMPLES.parent / "designs" / "beacon-odb"
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path in sorted(root.rglob("*")):
            if path.is_file() and path.name != "data":
                text = path.read_text(encoding="utf-8")
                if "layers" in path.relative_to(root).parts:
                    lines = text.splitlines()
                    text = "".join(moved(line, n) for n in range(copies) for line in lines
                                   if n == 0 or line[0] not in "$@&U")
                archive.writestr(str(path.relative_to(root)), text)
    return buffer.getvalue()
