"""Contrived TrueType fonts, embedded in Altium boards."""

import struct
import zlib

from cases import GEOMETRY, Case

SECTOR = 4096
NOTHING, END, TABLE = 0xFFFFFFFF, 0xFFFFFFFE, 0xFFFFFFFD
LETTERS = 200


def directory_entry(name, kind, sibling=NOTHING, child=NOTHING, start=END, size=0):
    wide = (name + "\0").encode("utf-16le")
    return struct.pack("<64sHBBIII36xIQ", wide, len(wide), kind, 1, NOTHING, sibling, child, start,
                       size)


def compound_file(storages):
    """Each storage gets a stream Data, which must be a sector or more, and 3 MB in all at most."""
    table, data = [TABLE, END], b""
    entries = directory_entry("Root Entry", 5, child=1)
    for number, (name, content) in enumerate(storages.items()):
        sibling = 2 * number + 3 if number + 1 < len(storages) else NOTHING
        entries += directory_entry(name, 1, sibling, 2 * number + 2, 0)
        entries += directory_entry("Data", 2, start=len(table), size=len(content))
        sectors = -(-len(content) // SECTOR)
        table += [*range(len(table) + 1, len(table) + sectors), END]
        data += content.ljust(sectors * SECTOR, b"\0")
    header = bytes.fromhex("D0CF11E0A1B11AE1") + struct.pack(
        "<16x5H6x10I", 0x3E, 4, 0xFFFE, 12, 6, 1, 1, 1, 0, SECTOR, END, 0, END, 0, 0)
    return (header.ljust(512, b"\xFF").ljust(SECTOR, b"\0")
            + struct.pack(f"<{len(table)}I", *table).ljust(SECTOR, b"\xFF")
            + entries.ljust(SECTOR, b"\0") + data)


def block(content):
    return struct.pack("<I", len(content)) + content


def font(glyphs, maps=1):
    """The first glyph is that of every character."""
    offsets = [0, 0]
    for glyph in glyphs:
        offsets.append(offsets[-1] + len(glyph))
    characters = struct.pack(">5H", 6, 10 + 2 * 256, 0, 0, 256) + b"\0\1" * 256
    tables = {
        b"cmap": struct.pack(">2H", 0, maps) + struct.pack(">2HI", 3, 1, 4 + 8 * maps) * maps
        + characters,
        b"glyf": b"".join(glyphs),
        b"head": struct.pack(">4I2H30x2H", 0x10000, 0, 0, 0x5F0F3CF5, 0, 1000, 1, 0),
        b"hhea": struct.pack(">I2h26xH", 0x10000, 1000, -250, 1),
        b"hmtx": struct.pack(">2H", 600, 0) + b"\0\0" * len(glyphs),
        b"loca": struct.pack(f">{len(offsets)}I", *offsets),
        b"maxp": struct.pack(">IH26x", 0x10000, len(glyphs) + 1),
    }
    directory, data = struct.pack(">IH6x", 0x10000, len(tables)), b""
    for tag, content in tables.items():
        directory += struct.pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(data), len(content))
        data += content
    return directory + data


def composite(part, count):
    more = struct.pack(">2H2b", 0x22, part, 0, 0)
    return struct.pack(">5h", -1, 0, 0, 9, 9) + more * (count - 1) + b"\0\2" + more[2:]


def zigzag(points):
    """Every point is the control of a wide curve."""
    swings = struct.pack(">2h", 30000, -30000) * (points // 2)
    return struct.pack(">7h", 1, 0, 0, 9, 9, points - 1, 0) + b"\0" * points + swings + swings


def board(packed, families=1):
    texts = fonts = b""
    for number in range(max(families, 20)):
        name = f"F{number % families}\0".encode("utf-16le")
        record = bytearray(252)
        struct.pack_into("<B2x3H", record, 0, 33, 0xFFFF, 0xFFFF, 0xFFFF)
        struct.pack_into("<i18xB2x64s5xi", record, 21, 400_000, 1, name, -1)
        texts += b"\5" + block(record) + block(bytes([LETTERS, *range(33, 33 + LETTERS)]))
        if number < families:
            fonts += block(name) * 3 + b"\0\0\1" + block(packed.ljust(SECTOR, b"\0"))
    return {"a.PcbDoc": compound_file(
        {"Board6": block(b"|A=" + b" " * SECTOR), "Texts6": texts, "EmbeddedFonts6": fonts})}


def case_font_whose_glyphs_nest_without_end():
    nested = [composite(number + 2, 500) for number in range(6)] + [b""]
    return Case(board(zlib.compress(font(nested))))


def case_font_whose_glyph_holds_itself():
    return Case(board(zlib.compress(font([composite(1, 2)]))))


def case_font_with_huge_glyphs():
    return Case(board(zlib.compress(font([zigzag(30_000)]))), GEOMETRY)


def case_font_with_very_many_maps():
    return Case(board(zlib.compress(font([zigzag(4)], 60_000))))


def case_font_that_unpacks_without_end():
    packer = zlib.compressobj(9)
    first, more = (packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
                   for _ in range(2))
    return Case(board(first + more * 1000, 2))


def case_very_many_fonts():
    nested = [composite(number + 2, 500) for number in range(6)] + [b""]
    return Case(board(zlib.compress(font(nested)), 500))
