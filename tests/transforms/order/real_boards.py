"""Orders every public board for JLCPCB, and compares four with their authors' placement files.

Usage: real_boards.py PROGRAM SHARED_FOLDER
"""

import csv
import io
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

SKIPPED = 77
BOARDS = {".kicad_pcb", ".brd", ".fbrd", ".pcbdoc", ".json", ".epro", ".epro2", ".epru", ".pcb",
          ".zip"}
TOLERANCE = 0.02  # Millimetres. The authors' files have two decimals.

# The board, its author's files, and the flags that give that tool's conventions.
AUTHORS = [
    ("altium/wulpus-hv/board.PcbDoc", "altium-wulpus", ["--back-angle=from-front"]),
    ("easyeda/std-updi/board.json", "easyeda-updi", []),
    ("easyeda/std-charger/board.json", "easyeda-charger", []),
    ("eagle/temp-kit/board.brd", "fusion-temp-kit", []),
]

Row = dict[str, str]
Place = tuple[float, float, float, bool]  # X, Y, angle, and whether it is on the back.


def order_of(program: str, board: Path, flags: list[str]) -> tuple[list[Row], list[Row]]:
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, "bom.csv"), Path(folder, "placement.csv")]
        subprocess.run([program, board, "-q", "--preset=jlcpcb", f"--writer=bom-csv={files[0]}",
                        f"--writer=placement-csv={files[1]}", *flags], check=True)
        bom, placement = (list(csv.DictReader(io.StringIO(file.read_text(encoding="utf-8-sig"))))
                          for file in files)
    return bom, placement


def faults_of(bom: list[Row], placement: list[Row]) -> list[str]:
    bought = sorted(name for row in bom for name in row["Designator"].split(","))
    faults = [f"{row['Designator']} has no name" for row in bom if not row["Comment"].strip(" ~-")]
    if bought != sorted({row["Designator"] for row in placement}) or len(bought) != len(placement):
        faults.append("the two files name different parts")
    faults += [f"'{name}' is no designator" for name in bought
               if re.search(r"[*?]|^(_\d+)?$", name)]
    faults += [f"{row['Designator']} is valued {row['Comment']}" for row in bom
               if re.search(r"\bDN[PFI]\b", row["Comment"], re.IGNORECASE)]
    return faults


def places_in(name: str, content: bytes) -> dict[str, Place]:
    text = content.decode("utf-16" if content.startswith(b"\xff\xfe") else "latin-1")
    if name.startswith("Pick Place"):
        rows = re.findall(r"^(\S+) .* (Top|Bottom)Layer .*? (-?\d+\.\d+) +(-?\d+\.\d+) +(\d+) ",
                          text, re.MULTILINE)
        return {part: (float(x), float(y), float(angle), side == "Bottom")
                for part, side, x, y, angle in rows}
    if name.startswith("PickAndPlace"):
        return {row["Designator"]: (float(row["Mid X"][:-2]), float(row["Mid Y"][:-2]),
                                    float(row["Rotation"]), row["Layer"] == "B")
                for row in csv.DictReader(io.StringIO(text), delimiter="\t")}
    return {row["Name"]: (float(row["X"]), float(row["Y"]), float(row["Angle"]), "back" in name)
            for row in csv.DictReader(io.StringIO(text))}


def authors_places(folder: Path) -> dict[str, Place]:
    places: dict[str, Place] = {}
    for path in folder.glob("*.zip"):
        with zipfile.ZipFile(path) as archive:
            for member in archive.namelist():
                if (name := Path(member).name).startswith(("Pick", "PnP")):
                    places |= places_in(name, archive.read(member))
    return places


def differences(placement: list[Row], theirs: dict[str, Place]) -> list[str]:
    """An author's file may list more, such as test points that are in no BOM, or only some."""
    ours = {row["Designator"]: (float(row["Mid X"]), float(row["Mid Y"]), float(row["Rotation"]),
                                row["Layer"] == "Bottom") for row in placement}
    shared = sorted(ours.keys() & theirs.keys())
    print(f"  {len(shared)} of the author's {len(theirs)} parts are compared")
    faults = ["too few parts are in both files"] if len(shared) < 0.7 * len(theirs) + 1 else []
    for part in shared:
        a, b = ours[part], theirs[part]
        distance = max(abs(a[0] - b[0]), abs(a[1] - b[1]))
        if distance > TOLERANCE or (a[2], a[3]) != (b[2] % 360, b[3]):
            faults.append(f"{part} is at {a}, and in the author's file at {b}")
    return faults


def main(program: str, shared: Path) -> int:
    boards = sorted(path for folder in ("corpus", "plots") for path in (shared / folder).rglob("*")
                    if path.suffix.lower() in BOARDS and path.is_file())
    if not boards:
        return SKIPPED
    faults = [f"{board}: {fault}" for board in boards
              for fault in faults_of(*order_of(program, board, []))]
    print(f"{len(boards)} boards are ordered")
    for name, files, flags in AUTHORS:
        print(name)
        placement = order_of(program, shared / "plots" / name, flags)[1]
        theirs = authors_places(shared / "exchange/gerber-plain" / files)
        faults += [f"{name}: {fault}" for fault in differences(placement, theirs)]
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
