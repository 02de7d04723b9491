"""Builds the Python wheel. pip calls this too, as pyproject.toml tells it."""

import base64
import hashlib
import os
import platform
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path

from bundle import SOURCE, install_bundle, library_folder, output_of, version

NAME = f"pcb_extract-{version()}"
METADATA = f"""Metadata-Version: 2.1
Name: pcb-extract
Version: {version()}
Summary: Converts PCB design files to interactive BOM pages and assembly files
License: MIT
Requires-Python: >=3.10
"""
COMMANDS = """[console_scripts]
pcb-extract = pcbx._commands:pcb_extract
pcb-ibom = pcbx._commands:pcb_ibom
"""


def files_of(tree: Path) -> dict[str, Path | str]:
    """By their names in the wheel, which can hold no links."""
    module = next(tree.rglob("py.typed")).parent
    host = library_folder(tree) / "libpcbx.so.1"
    native = [host, *(tree / "bin").iterdir(), *(host.parent / "pcbx").iterdir()]
    documents = tree / "share/doc/pcb-extract"
    licences = [documents / "copyright", documents / "NOTICE", *(documents / "licences").iterdir()]
    files: dict[str, Path | str] = {}
    files |= {f"pcbx/{path.name}": path for path in module.iterdir() if path.is_file()}
    files |= {f"pcbx/native/{path.relative_to(tree)}": path for path in native}
    files |= {f"{NAME}.dist-info/licenses/{path.name}": path for path in licences}
    files["pcbx/library.txt"] = f"native/{host.relative_to(tree)}\n"
    files["pcbx/_commands.py"] = SOURCE / "release/wheel_commands.py"
    return files


def write_wheel(tree: Path, folder: Path) -> Path:
    """From a tree that install_bundle made."""
    glibc = platform.libc_ver()[1].replace(".", "_")
    tag = f"py3-none-manylinux_{glibc}_{platform.machine()}"
    files = files_of(tree)
    files[f"{NAME}.dist-info/METADATA"] = METADATA
    files[f"{NAME}.dist-info/entry_points.txt"] = COMMANDS
    files[f"{NAME}.dist-info/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: pcb-extract\nRoot-Is-Purelib: false\nTag: {tag}\n")
    wheel = folder / f"{NAME}-{tag}.whl"
    record = f"{NAME}.dist-info/RECORD,,\n"
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, source in sorted(files.items()):
            content = source.read_bytes() if isinstance(source, Path) else source.encode()
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if "/bin/" in name else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
            record += f"{name},sha256={digest.decode()},{len(content)}\n"
        archive.writestr(f"{NAME}.dist-info/RECORD", record)
    return wheel


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    """`--config-settings build=FOLDER` packs a finished build instead of making one."""
    for program in "cmake", "ninja", "patchelf":
        if shutil.which(program) is None:
            raise SystemExit(f"building pcb-extract needs {program}; install the packages of the "
                             "groups build and package in its packages.txt")
    with tempfile.TemporaryDirectory() as scratch:
        build = (config_settings or {}).get("build")
        if build is None:
            build = os.path.join(scratch, "build")
            subprocess.run(["make", "-C", SOURCE, "build", f"BUILD={build}"], check=True)
        tree = Path(scratch, "tree")
        install_bundle(Path(build), tree)
        return write_wheel(tree, Path(wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    with tempfile.TemporaryDirectory() as scratch, \
            tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        Path(scratch, "PKG-INFO").write_text(METADATA)
        archive.add(Path(scratch, "PKG-INFO"), f"{NAME}/PKG-INFO")
        for name in output_of("git", "-C", SOURCE, "ls-files").splitlines():
            archive.add(SOURCE / name, f"{NAME}/{name}")
    return f"{NAME}.tar.gz"
