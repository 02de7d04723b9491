import gzip
import io
import tarfile
import zlib
from pathlib import Path

from cases import MANY, SECRET, UNPACKED, Case, zip_bomb, zipped

BOARD = b"""(kicad_pcb (version 20211014) (layers (0 "F.Cu" signal) (37 "F.SilkS" user))
    (gr_text "${NOTE}" (at 0 0) (layer "F.SilkS")))"""
PROJECT = f'{{"text_variables": {{"NOTE": "{SECRET}"}}}}'


def tarred(members):
    """A member is bytes, or the attributes of a header with nothing after it."""
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, content in members.items():
            header = tarfile.TarInfo(name)
            if isinstance(content, dict):
                for attribute, value in content.items():
                    setattr(header, attribute, value)
                content = b""
            header.size = len(content)
            archive.addfile(header, io.BytesIO(content))
    return buffer.getvalue()


def gzip_bomb():
    """It unpacks to 2 GB, and ends before it says so."""
    packer = zlib.compressobj(9, wbits=-15)
    megabyte = packer.compress(b" " * (1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    return b"\x1f\x8b\x08" + bytes(7) + megabyte * 2048 + packer.flush()


def case_gzip_bomb():
    return Case({"a.kicad_pcb.gz": gzip_bomb()}, UNPACKED)


def case_compress_bomb():
    """Each code stands for one byte more than the last, and then the longest is repeated."""
    codes = [(ord(" "), 9)] + [(code, code.bit_length()) for code in range(257, 1 << 16)]
    bits = "".join(f"{code:0{width}b}" for code, width in reversed(codes))
    packed = int(bits, 2).to_bytes((len(bits) + 7) // 8, "little")
    return Case({"a.kicad_pcb.Z": b"\x1f\x9d\x90" + packed}, UNPACKED,
                flags=["--max-unpacked-bytes=64M"])


def case_many_bombs_in_one_zip():
    bomb = gzip_bomb()
    return Case({"a.zip": zipped({f"{n}.tgz": bomb for n in range(100)})}, UNPACKED)


def case_bomb_inside_archives():
    inner = bytes(zip_bomb("a.kicad_pcb"))
    return Case({"a.tgz": gzip.compress(tarred({"b.zip": inner}))}, UNPACKED,
                place=r"a.tgz\(b.zip/a.kicad_pcb\)")


def case_gzip_of_very_many_pieces():
    return Case({"a.kicad_pcb.gz": gzip.compress(BOARD) + gzip.compress(b" ") * 1_000_000})


def case_gzip_of_gzip():
    return Case({"a.gz": gzip.compress(gzip.compress(BOARD))}, "no reader recognises")


def case_zips_that_multiply():
    content = zipped({"notes.md": ""})
    for _ in range(7):
        content = zipped({f"{n}.zip": content for n in range(16)})
    return Case({"a.zip": content}, UNPACKED)


def case_archives_nested_deep():
    content = zipped({"a.kicad_pcb": BOARD})
    for _ in range(100):
        content = zipped({"a.zip": content})
    return Case({"a.zip": content}, "deep inside each other")


def case_too_many_members():
    return Case({"a.zip": zipped({str(n): "" for n in range(100_001)})}, "more than 100000 members")


def case_very_many_boards():
    return Case({"a.zip": zipped({f"{n}/a.kicad_pcb": "" for n in range(MANY)})}, f"{MANY} designs")


def case_many_files_in_deep_folders():
    files = {"d/" * 30 + str(n): "" for n in range(MANY // 3)}
    return Case({"a.zip": zipped(files | {"a.kicad_pcb": BOARD})})


def case_folders_nested_deep():
    return Case({"a.zip": zipped({"d/" * 2000 + "a.kicad_pcb": BOARD})}, "nested more than")


def case_very_long_name():
    return Case({"a.tar": tarred({"a" * 500_000: b""})}, "is longer than")


def case_sparse_member():
    sparse = {"GNU.sparse.size": str(1 << 40), "GNU.sparse.map": f"{1 << 40},0"}
    return Case({"a.tar": tarred({"a.kicad_pcb": {"pax_headers": sparse}})}, UNPACKED)


def case_links_in_a_tar_to_a_file_outside():
    links = {name: {"type": kind, "linkname": "private.txt"}
             for name, kind in (("a.kicad_pro", tarfile.SYMTYPE), ("a.KICAD_PRO", tarfile.LNKTYPE))}
    return Case({"a.tar": tarred(links | {"a.kicad_pcb": BOARD}), "private.txt": PROJECT,
                 "a.kicad_pro": PROJECT}, secret=SECRET)


def case_hard_link_within_a_tar():
    link = {"type": tarfile.LNKTYPE, "linkname": "copy"}
    files = {"copy": PROJECT.encode(), "a.kicad_pro": link, "a.kicad_pcb": BOARD}
    return Case({"a.tar": tarred(files)}, shown=SECRET)


def case_link_to_a_folder_that_holds_itself():
    return Case({"p": Path("q"), "q/a.kicad_pcb": BOARD, "q/loop": Path(".")})
