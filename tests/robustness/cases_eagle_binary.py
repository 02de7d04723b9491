import struct

from cases import GEOMETRY, Case


def record(kind, layout="", *values):
    """`layout` is for the bytes from the third on."""
    return struct.pack("<Bx" + layout, kind, *values).ljust(24, b"\0")


def board(libraries=(), plain=(), elements=(), signals=(), strings=b"", count=None):
    head = record(0x1B, "H8x3I", len(plain), len(libraries), len(elements), len(signals))
    rest = [record(0x13), head, *libraries, *plain, *elements, *signals]
    start = record(0x10, "HIBB", 1, count or len(rest) + 1, 5, 11)
    names = struct.pack("<II", 0x19991213, len(strings) + 1) + strings + bytes(5)
    return {"a.brd": b"".join([start, *rest, names, b"\x99" * 4, bytes(4)])}


def library(members, name=b"p"):
    return [record(0x19, "2xI", len(members) + 1), record(0x1E, "H14x6s", len(members), name),
            *members]


ELEMENT = [record(0x2E, "H8xHH", 1, 1, 1), record(0x2F, "8s", b"R1")]


def case_count_of_records_beyond_the_file():
    return Case(board(count=0xFFFFFFFF), "cut short", place="a.brd: offset")


def case_polygon_that_claims_too_many_edges():
    return Case(board(plain=[record(0x21, "H", 0xFFFF)]), "claims more", place="a.brd: offset 72")


def case_package_placed_very_often():
    wires = [record(0x22, "xB4i", 21, 0, 0, 9, n) for n in range(3000)]
    return Case(board(library(wires), elements=ELEMENT * 30_000), GEOMETRY, place="a.brd: offset")


def case_long_name_used_very_often():
    return Case(board(library([], b"\x7f"), elements=ELEMENT * 30_000,
                      strings=b"p" * 1_000_000 + b"\0"), GEOMETRY)


def case_very_many_supply_layers_and_signals():
    files = board(signals=[record(0x1C, "14x8s", b"GND")] * 30_000)
    start, rest = files["a.brd"][:24], files["a.brd"][24:]
    count = struct.unpack_from("<I", start, 4)[0] + 30_000
    layers = record(0x13, "xB11x9s", 2, b"$GND") * 30_000
    return Case({"a.brd": start[:4] + struct.pack("<I", count) + start[8:] + layers + rest})
