"""What was built against release 1.0, or written for it, runs unchanged.

The release's headers, helpers, samples and Python module come from this repository's history. Only
those are compiled, and they meet the host and the plugins of this build.
"""

import csv
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from boards import SKIPPED
from program import BOARD, BUILD, SOURCE, ProgramTest

RELEASE = "af40797"
FOLDERS = ["cmake/plugin.map", "sdk", "host/include", "host/python", "samples/plugin",
           "samples/embed", "tests/cli"]


def output_of(*words, **options):
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def build(old):
    cxx = [os.environ["CXX"], "-std=c++20", "-fPIC", "-fvisibility=hidden", "-ffunction-sections",
           "-fdata-sections", "-w", "-Isdk/include", "-Ihost/include"]
    host = [f"-L{BUILD}/lib", "-lpcbx", f"-Wl,-rpath,{BUILD}/lib"]
    # The samples draw no text, so the fonts can be empty.
    (old / "sdk/src/embedded").mkdir()
    for font in ("hershey_latin", "hershey_greek", "hershey_cyrillic"):
        (old / f"sdk/src/embedded/{font}.h").write_text(
            f"namespace pcbx::embedded {{ std::string_view {font}() {{ return {{}}; }} }}")
    helpers = [*sorted(old.glob("sdk/src/*.cpp")), "sdk/csv/csv_reader.cpp"]
    (old / "helpers.cpp").write_text("".join(f'#include "{name}"\n' for name in helpers))
    (old / "plugins").mkdir()
    plugins = ["positions_reader", "prefix_transform", "part_list_writer"]
    compiling = [[*cxx, "-c", "helpers.cpp"],
                 *([*cxx, "-c", f"samples/plugin/{name}.cpp"] for name in plugins),
                 [*cxx, "samples/embed/embed.cpp", "-o", "embed_cpp", *host],
                 [os.environ["CC"], "-Ihost/include", "samples/embed/embed.c", "-oembed_c", *host]]
    linking = [[*cxx, "-shared", f"{name}.o", "helpers.o", "-o", f"plugins/{name}.so",
                "-Wl,--gc-sections,--version-script=cmake/plugin.map"] for name in plugins]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for commands in (compiling, linking):
            list(pool.map(lambda command: output_of(*command, cwd=old), commands))


class Release1(ProgramTest):
    @classmethod
    def setUpClass(cls):
        temporary = tempfile.TemporaryDirectory()
        cls.addClassCleanup(temporary.cleanup)
        cls.old = Path(temporary.name)
        packed = subprocess.check_output(["git", "archive", RELEASE, *FOLDERS], cwd=SOURCE)
        tarfile.open(fileobj=io.BytesIO(packed)).extractall(cls.old)
        (cls.old / "samples/boards").symlink_to(SOURCE / "samples/boards")
        (cls.old / "host/python/pcbx/library.txt").write_text(str(BUILD / "lib/libpcbx.so.1"))
        build(cls.old)

    def test_its_plugins(self):
        flags = ["--plugin-dir", self.old / "plugins", "--prefix-references", "A-"]
        self.assertIn("A-U1", self.call(BOARD, *flags, "-w", "part-list", says=""))
        self.put("positions.csv", (self.old / "samples/plugin/positions.csv").read_bytes())
        rows = self.text("positions.csv").splitlines()[1:]
        parts = json.loads(self.call("positions.csv", *flags, "-w", "board-json"))["parts"]
        self.assertEqual([part["reference"] for part in parts],
                         ["A-" + row[0] for row in csv.reader(rows)])

    def test_its_programs(self):
        self.assertEqual(output_of(self.old / "embed_c", self.folder / BOARD),
                         self.call(BOARD, "--include-nets"))
        self.assertIn("NE555", output_of(self.old / "embed_cpp", self.folder / BOARD))
        failed = subprocess.run([self.old / "embed_c", "gone.brd"], capture_output=True, text=True)
        self.assertEqual((failed.returncode, failed.stderr[:16]), (1, "gone.brd: error:"))

    def test_its_python_tests_pass_with_its_module_and_with_todays(self):
        for module in (self.old / "host/python", BUILD / "python"):
            environment = os.environ | {"PYTHONPATH": str(module)}
            output_of(sys.executable, "-m", "unittest", "test_python_module",
                      cwd=self.old / "tests/cli", env=environment)
            self.assertIn("NE555", output_of(sys.executable, self.old / "samples/embed/embed.py",
                                             self.folder / BOARD, env=environment))

    def test_todays_headers_take_its_sources(self):
        sources = ["samples/embed/embed.cpp", "samples/plugin/positions_reader.cpp"]
        output_of(os.environ["CXX"], "-std=c++20", "-fsyntax-only", f"-I{SOURCE}/sdk/include",
                  f"-I{SOURCE}/host/include", *sources, cwd=self.old)


if __name__ == "__main__":
    if subprocess.run(["git", "cat-file", "-e", RELEASE], cwd=SOURCE).returncode != 0:
        print("skipped: this copy has no history back to release 1.0")
        sys.exit(SKIPPED)
    unittest.main()
