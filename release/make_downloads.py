"""Makes the tarball, the wheel and the KiCad plugin from a finished build."""

import argparse
import json
import platform
import tarfile
import tempfile
import zipfile
from pathlib import Path

from bundle import SOURCE, install_bundle, version
from wheel_backend import write_wheel


def write_tarball(tree: Path, folder: Path) -> Path:
    def without_owner(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid = entry.gid = 0
        entry.uname = entry.gname = ""
        return entry

    tarball = folder / f"{tree.name}.tar.gz"
    with tarfile.open(tarball, "w:gz", compresslevel=6) as archive:
        archive.add(tree, tree.name, filter=without_owner)
    return tarball


def write_kicad_plugin(folder: Path) -> Path:
    """In the layout that KiCad's Plugin and Content Manager installs."""
    source = SOURCE / "release/kicad_plugin"
    metadata = json.loads((source / "metadata.json").read_text())
    metadata["versions"][0]["version"] = version()
    package = folder / f"pcb-extract-kicad-{version()}.zip"
    with zipfile.ZipFile(package, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("metadata.json", json.dumps(metadata, indent=2))
        archive.write(source / "__init__.py", "plugins/__init__.py")
    return package


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        tree = Path(scratch, f"pcb-extract-{version()}-linux-{platform.machine()}")
        install_bundle(options.build, tree)
        for file in (write_tarball(tree, options.folder), write_wheel(tree, options.folder),
                     write_kicad_plugin(options.folder)):
            print(f"{file} ({file.stat().st_size / 1e6:.1f} MB)")


if __name__ == "__main__":
    main()
