"""What the contrived files have in common. A case is a function whose name begins with case_."""

import io
import math
import zipfile
import zlib
from dataclasses import dataclass, field

GEOMETRY = "--max-geometry-bytes"
NESTING = "--max-nesting"
UNPACKED = "--max-unpacked-bytes"
OUT_OF_MEMORY = "out of memory"
TOO_LONG = "is longer than"

MANY = 30_000
DEEP = 200_000
LONG_TEXT = "W@" * 1_000_000
SECRET = "not-for-strangers"


@dataclass
class Case:
    # The first is the board. A number is a file of that many zeros, and a Path a link to it.
    files: dict
    refusal: str = ""  # Words of the message. Without any, the board must convert.
    flags: list = field(default_factory=list)
    shown: str = ""  # Must be in an output.
    place: str = ""  # A pattern for the start of the message.
    secret: str = ""  # Must be in none, nor in a message.


def repeated(pattern, count=MANY):
    """Each copy has its number in place of every #."""
    return "".join(pattern.replace("#", str(number)) for number in range(count))


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def zip_bomb(name):
    """The member unpacks to 2 GB less one megabyte, which its headers say."""
    megabyte = b" " * (1 << 20)
    packer = zlib.compressobj(9, wbits=-15)
    packed = (packer.compress(megabyte) + packer.flush(zlib.Z_FULL_FLUSH)) * 2047
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, packed + packer.flush())
        member = archive.getinfo(name)
        member.compress_type, member.file_size = zipfile.ZIP_DEFLATED, 2047 << 20
    bomb = bytearray(buffer.getvalue())
    bomb[8] = zipfile.ZIP_DEFLATED  # In the header that was already written.
    bomb[22:26] = member.file_size.to_bytes(4, "little")
    return bomb


def understated(bomb):
    """The same zip, claiming that its member is small."""
    for size_at in (bomb.index(b"PK\3\4") + 22, bomb.rindex(b"PK\1\2") + 24):
        bomb[size_at:size_at + 4] = (1000).to_bytes(4, "little")
    return bomb


def star(corners):
    """A ring in which nearly every edge crosses every other."""
    angles = (math.pi * (1 - 1 / corners) * corner for corner in range(corners))
    return [(round(100 * math.cos(angle), 4), round(100 * math.sin(angle), 4)) for angle in angles]


def comb(teeth):
    """A ring that never crosses itself, but has all its edges at the same height."""
    return [(n / 100, n % 2 * 100 + n / 1e4) for n in range(2 * teeth)] + [(teeth, -1), (0, -1)]


def nested_squares(count=MANY):
    return [[(-n, -n), (n, -n), (n, n), (-n, n)] for n in range(1, count)]


def stacked_squares(count=MANY):
    return [[(0, 2 * n), (1, 2 * n), (1, 2 * n + 1), (0, 2 * n + 1)] for n in range(count)]


def sieve(side=100, corners=MANY):
    """A fine circle with a grid of holes, as a real pour may be."""
    turn = 2 * math.pi / corners
    edge = [(round(2 * side * math.cos(turn * n), 4), round(2 * side * math.sin(turn * n), 4))
            for n in range(corners)]
    return [edge] + [[(x, y), (x + 0.5, y), (x, y + 0.5)] for x in range(side) for y in range(side)]


def svg_path(rings):
    return "".join("M" + " ".join(f"{x} {y}" for x, y in ring) + "Z" for ring in rings)
