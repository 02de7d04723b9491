"""The tarball, the wheel, the GitHub Action and the KiCad plugin, used as their users would."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from tree import BOARD, BUILD, PARTS, SOURCE, TreeTest, run

DEBIAN_PYTHON = "/usr/bin/python3"
WRITERS = ["pcbdata", "generic-json", "board-json", "html", "svg", "bom-csv", "bom-xlsx",
           "placement-csv", "changes"]

# KiCad's own module, without its window: the open board is one that is loaded here.
KICAD_USER = """
import sys, webbrowser, pcbnew, wx
board = pcbnew.LoadBoard(sys.argv[1])
part = pcbnew.FOOTPRINT(board)
part.SetReference("UNSAVED1")
board.Add(part)
pcbnew.GetBoard = lambda: board
pcbnew.ActionPlugin.register = lambda action: action.Run()
webbrowser.open = lambda address: print("opened", address)
wx.MessageBox = lambda text, *rest: print("said", text)
import plugins
"""


def succeeds(*command):
    return subprocess.run(command, capture_output=True).returncode == 0


class Downloads(TreeTest):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        run(sys.executable, "-B", SOURCE / "release/make_downloads.py", BUILD, cls.folder)
        [cls.tarball] = cls.folder.glob("*.tar.gz")
        cls.root = cls.folder / "root"
        cls.prefix = cls.root / "pcb-extract"
        cls.prefix.mkdir(parents=True)
        run("tar", "xf", cls.tarball, "--strip-components", "1", cwd=cls.prefix)

    def test_the_tarball_is_small_and_carries_its_licences(self):
        self.assert_stands_alone(self.prefix)
        self.assertLess(self.tarball.stat().st_size, 30e6)
        licences = [path.name for path in self.prefix.glob("share/doc/pcb-extract/licences/*")]
        for library in "libarchive", "libfreetype", "libstdc++", "libzint", "LGPL":
            self.assertTrue(any(name.startswith(library) for name in licences), library)

    def test_the_tarball_converts_every_format_in_a_root_with_only_glibc(self):
        enter = ["chroot"] if os.geteuid() == 0 else ["unshare", "-r", "/usr/sbin/chroot"]
        if not succeeds(*enter, "/", "true"):
            self.skipTest("this user may not change the root")
        for name in run("dpkg-query", "--listfiles", "libc6").splitlines():
            if ".so" in name and "gconv" not in name and Path(name).is_file():
                (self.root / name[1:]).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(name, self.root / name[1:])
        # With no /proc, only the loader itself can tell a program where it lies.
        loader = run("patchelf", "--print-interpreter", self.prefix / "bin/pcb-extract").strip()
        samples = self.prefix / "share/doc/pcb-extract/samples"
        run("tar", "czf", samples / "boards/job.tgz", "-C", samples / "designs", "beacon-odb")
        formats = set()
        for board in [*samples.glob("boards/*"), *samples.glob("designs/*")]:
            inside = f"/{board.relative_to(self.root)}"
            run(*enter, self.root, loader, "/pcb-extract/bin/pcb-extract", inside, "--compare",
                inside, *(f"--writer={writer}=/out.{writer}" for writer in WRITERS))
            model = json.loads((self.root / "out.board-json").read_text(encoding="utf-8"))
            self.assertTrue(model["parts"], board)
            formats.add(model["metadata"]["format"])
        self.assertLessEqual({"kicad", "eagle", "easyeda", "altium", "geda", "generic-json", "odb",
                              "ipc2581", "gerber"}, formats)

    def test_the_wheel_gives_the_module_and_both_commands(self):
        environment = self.folder / "environment"
        run(sys.executable, "-m", "venv", environment)
        run(environment / "bin/pip", "install", "--no-index", *self.folder.glob("*.whl"))
        self.assert_is_the_board(run(environment / "bin/pcb-extract", BOARD))
        self.assertIn("pcb-ibom", run(environment / "bin/pcb-ibom", "--help"))
        script = "import pcbx, sys; print(len(pcbx.read(sys.argv[1]).parts), pcbx.__file__)"
        count, module = run(environment / "bin/python", "-c", script, BOARD, PYTHONPATH="").split()
        self.assertEqual(int(count), PARTS)
        self.assertTrue(module.startswith(str(environment)))

    def test_the_action_converts_boards_and_fails_with_the_program(self):
        work = self.folder / "workspace"
        work.mkdir()
        shutil.copy(BOARD, work / "my $(board).kicad_pcb")
        variables = {"INPUT_BOARDS": "my $(board).kicad_pcb\n", "INPUT_OUTPUT_DIR": "out",
                     "INPUT_ARGUMENTS": "-w bom-csv --show-fields 'Value, Footprint'",
                     "INPUT_TARBALL": str(self.tarball)}
        declared = re.findall(r"(INPUT_\w+):", (SOURCE / "action.yml").read_text())
        self.assertCountEqual(declared, variables)
        variables |= {"RUNNER_TEMP": str(work), "GITHUB_OUTPUT": str(work / "outputs")}
        run(SOURCE / "release/run-action", cwd=work, **variables)
        [table] = (work / "out").iterdir()
        self.assertIn("References,Value,Footprint", table.read_text(encoding="utf-8"))
        self.assertIn("bin/pcb-extract", (work / "outputs").read_text())
        with self.assertRaisesRegex(AssertionError, "absent.brd"):
            run(SOURCE / "release/run-action", cwd=work,
                **variables | {"INPUT_BOARDS": "absent.brd"})

    def test_the_kicad_plugin_opens_the_page_of_the_unsaved_board(self):
        if not succeeds(DEBIAN_PYTHON, "-c", "import pcbnew, wx"):
            self.skipTest("needs the package kicad")
        project = self.folder / "project"
        shutil.unpack_archive(next(self.folder.glob("*-kicad-*.zip")), project)
        self.assertEqual(json.loads((project / "metadata.json").read_text())["type"], "plugin")
        saved = "(kicad_pcb (version 20211014) (generator pcbnew))\n"
        (project / "lamp.kicad_pcb").write_text(saved)
        wrapper = project / "program"
        wrapper.write_text('#!/bin/sh\ngrep -q UNSAVED1 "$1" && '
                           f'exec {self.prefix}/bin/pcb-extract "$@"')
        wrapper.chmod(0o755)
        user = (DEBIAN_PYTHON, "-B", "-c", KICAD_USER, project / "lamp.kicad_pcb")
        printed = run(*user, cwd=project, HOME=str(project), PCB_EXTRACT=str(wrapper))
        self.assertIn(f"opened {(project / 'bom/lamp.html').as_uri()}", printed)
        self.assertIn("<!doctype html>", (project / "bom/lamp.html").read_text().lower())
        self.assertEqual((project / "lamp.kicad_pcb").read_text(), saved)
        printed = run(*user, cwd=project, HOME=str(project), PCB_EXTRACT="absent")
        self.assertIn("said pcb-extract is not installed", printed)
