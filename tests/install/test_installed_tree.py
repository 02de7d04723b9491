"""The samples, built against an installed tree that has since been moved."""

import csv
import json
import os
import re
import shlex
import shutil
import sys
import zipfile

from tree import BOARD, BUILD, PARTS, SOURCE, TreeTest, run


class InstalledTree(TreeTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        run("cmake", "--install", BUILD, "--prefix", cls.folder / "first")
        cls.prefix = (cls.folder / "first").rename(cls.folder / "moved tree")
        cls.libraries = cls.prefix / os.environ["PCBX_LIBDIR"]
        cls.program = cls.prefix / "bin/pcb-extract"

    def build_sample(self, name):
        copy = shutil.copytree(SOURCE / "samples" / name, self.folder / name,
                               ignore=shutil.ignore_patterns("build"))
        run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.prefix}", cwd=copy)
        run("cmake", "--build", "build", cwd=copy)
        return copy / "build"

    def flags_for(self, package):
        return shlex.split(run("pkg-config", "--cflags", "--libs", package,
                               PKG_CONFIG_PATH=self.libraries / "pkgconfig"))

    def test_it_stands_alone_and_is_complete(self):
        self.assert_stands_alone(self.prefix)
        link = self.folder / "link"
        link.symlink_to(self.prefix / "bin/pcb-ibom")
        run(link, BOARD, "--dest-dir", self.folder / "page")
        self.assertTrue((self.folder / "page/ibom.html").exists())
        for name in ("man/man1/pcb-extract.1", "bash-completion/completions/pcb-ibom",
                     "zsh/site-functions/_pcb-extract", "doc/pcb-extract/copyright"):
            self.assertTrue((self.prefix / "share" / name).exists(), name)
        for file in (*self.libraries.glob("cmake/pcbx/*"), *self.libraries.glob("pkgconfig/*")):
            for folder in (SOURCE, BUILD):
                self.assertNotIn(f"{folder}/", file.read_text(), file)

    def test_sample_plugins(self):
        built = self.build_sample("plugin")
        for library in built.glob("*.so"):
            run(self.program, "--check-plugin", library)
        start = (self.program, "--plugin-dir", built, built.parent / "positions.csv")
        self.assertEqual(run(*start, "--prefix-references", "A-", "-w", "part-list"),
                         "A-C1 4,7uF\nA-R1 10k\nA-R2 10k\nA-U1 NE555\n")
        self.assertIn('"R1, R2","10k"', run(*start, "-w", "bom-csv"))

    def test_sample_programs(self):
        built = self.build_sample("embed")
        self.assert_is_the_board(run(built / "embed_c", BOARD))
        printed = run(built / "embed_cpp", BOARD)
        self.assertTrue(printed.startswith(f"{PARTS} parts"), printed)
        self.assertIn("References,Value", printed)

    def test_python_sample(self):
        printed = run(sys.executable, SOURCE / "samples/embed/embed.py", BOARD,
                      PYTHONPATH=self.prefix / os.environ["PCBX_PYTHONDIR"])
        self.assertEqual(len(printed.splitlines()[0].split()), PARTS)
        self.assertIn("NE555", printed)

    def test_pkg_config(self):
        program = self.folder / "by_hand"
        run(os.environ["CC"], "-std=c99", "-Wall", "-Werror", SOURCE / "samples/embed/embed.c",
            "-o", program, *self.flags_for("pcbx"))
        self.assert_is_the_board(run(program, BOARD, LD_LIBRARY_PATH=self.libraries))

    def test_the_manuals_plugins(self):
        page = (SOURCE / "docs/plugins.md").read_text(encoding="utf-8")
        for index, example in enumerate(re.findall(r"```cpp\n(.*?)```", page, re.DOTALL)):
            (self.folder / "example.cpp").write_text(example)
            run(os.environ["CXX"], "-std=c++20", "-Wall", "-Wextra", "-Werror", "-shared",
                "example.cpp", "-o", f"{index}.so", *self.flags_for("pcbx-plugin"), cwd=self.folder)
            run(self.program, "--check-plugin", self.folder / f"{index}.so")
        start = (self.program, "--plugin-dir", self.folder)
        self.assertEqual(run(*start, BOARD, "-w", "count"), f"{PARTS}\n")

        netlist = self.folder / "board.d356"
        netlist.write_text("\n".join(re.findall(r"^    (P  UNITS.*|3[12]7.*)", page, re.MULTILINE)))
        resistor = json.loads(run(*start, netlist))["footprints"][0]
        self.assertEqual([round(length, 2) for length in resistor["bbox"]["size"]], [3, 1])
        self.assertEqual([pad.get("pin1") for pad in resistor["pads"]], [1, None])
        placed = run(*start, netlist, "-w", "placement-csv", "--smd-only").splitlines()[1:]
        self.assertEqual([row[0] for row in csv.reader(placed)], ["R1"])

        with zipfile.ZipFile(self.folder / "parts.zip", "w") as archive:
            archive.writestr("wrapper/parts.index", "")
            archive.writestr("wrapper/parts/R7", "4k7\n")
        self.assertIn('"R7","4k7"', run(*start, self.folder / "parts.zip", "-w", "bom-csv"))

    def test_the_manual_lists_every_support_header(self):
        page = (SOURCE / "docs/plugins.md").read_text(encoding="utf-8")
        headers = {file.name for file in self.prefix.glob("include/pcbx/support/*.h")}
        self.assertIn("strings.h", headers)
        self.assertEqual(headers - set(re.findall(r"`(\w+\.h)`", page)), set())
