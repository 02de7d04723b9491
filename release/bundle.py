"""Installs a build into a tree that needs nothing but glibc."""

import os
import re
import shutil
import subprocess
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent
GLIBC = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|util|mvec))\.so")


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def version() -> str:
    found = re.search(r"project\(pcbx VERSION (\S+)", (SOURCE / "CMakeLists.txt").read_text())
    assert found is not None
    return found[1]


def binaries_in(tree: Path) -> list[Path]:
    def is_binary(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) == b"\x7fELF"

    return [path for path in sorted(tree.rglob("*"))
            if path.is_file() and not path.is_symlink() and is_binary(path)]


def needed_libraries(binaries: list[Path]) -> dict[str, Path]:
    """By soname, with all that they need in turn."""
    listing = output_of("ldd", *binaries)
    if lacking := re.findall(r"(\S+) => not found", listing):
        raise SystemExit(f"these libraries are not installed: {', '.join(sorted(set(lacking)))}")
    return {name: Path(path) for name, path in re.findall(r"(\S+) => (/.*) \(0x", listing)
            if not GLIBC.match(name) and not name.startswith("libpcbx")}


def copy_licence(library: Path, folder: Path) -> None:
    # Debian lists a file under /lib or /usr/lib, which are one folder.
    owners = output_of("dpkg-query", "--search", "*" + str(library.resolve()).removeprefix("/usr"))
    package = owners.partition(":")[0]
    folder.mkdir(parents=True, exist_ok=True)
    text = Path(f"/usr/share/doc/{package}/copyright").read_text(errors="replace")
    source = output_of("dpkg-query", "--show", "--showformat",
                       "${source:Package} ${source:Version}\n", package).splitlines()[0]
    (folder / package).write_text(f"The distribution's source package is {source}.\n\n{text}")
    for name in re.findall(r"common-licenses/([\w.-]*\w)", text):
        if (common := Path("/usr/share/common-licenses", name)).is_file():
            shutil.copyfile(common, folder / name)


def library_folder(tree: Path) -> Path:
    return next(tree.rglob("libpcbx.so.1")).parent


def install_bundle(build: Path, tree: Path) -> None:
    """The libraries lie among the plugins, where no linker looks for them."""
    output_of("cmake", "--install", build, "--prefix", tree, "--strip")
    opened = dict(line.split("=", 1) for line in (build / "opened.txt").read_text().splitlines())
    libraries = needed_libraries([*binaries_in(tree), *map(Path, opened.values())])
    libraries |= {name: Path(path) for name, path in opened.items()}
    ours = library_folder(tree)
    for name, path in libraries.items():
        shutil.copyfile(path, ours / "pcbx" / name)
        copy_licence(path, tree / "share/doc/pcb-extract/licences")
    for binary in binaries_in(tree):
        # ICU's data has no code, and needs nothing.
        if output_of("patchelf", "--print-needed", binary):
            folders = (os.path.relpath(folder, binary.parent) for folder in (ours / "pcbx", ours))
            search = ":".join(f"$ORIGIN/{folder}" for folder in folders)
            output_of("patchelf", "--set-rpath", search, binary)
