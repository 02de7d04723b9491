"""An action of KiCad's PCB editor that writes and opens the page of the open board."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
import webbrowser
from pathlib import Path

import pcbnew  # type: ignore[import]
import wx  # type: ignore[import]


class Failure(Exception):
    """Its text is for the user."""


def find_program() -> str:
    # KiCad that is started from a menu may not have the user's own folder on its PATH.
    folders = os.pathsep.join([*os.get_exec_path(), str(Path.home() / ".local/bin")])
    program = shutil.which(os.environ.get("PCB_EXTRACT", "pcb-extract"), path=folders)
    if program is None:
        raise Failure("pcb-extract is not installed. Put it on the PATH, or set the variable "
                      "PCB_EXTRACT to the program's path.")
    return program


def write_page(board: pcbnew.BOARD) -> tuple[Path, str]:
    """Gives the page and the warnings. The board's own file is neither read nor changed."""
    if not board.GetFileName():
        raise Failure("Save the board first, so that the page has a folder to go to.")
    original = Path(board.GetFileName()).resolve()
    page = original.parent / "bom" / f"{original.stem}.html"
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, original.name)
        # SaveBoard would also move the open project. KiCad 8 renamed this class.
        manager = getattr(pcbnew, "PCB_IO_MGR", None) or pcbnew.IO_MGR
        manager.Save(manager.KICAD_SEXP, str(copy), board)
        if (project := original.with_suffix(".kicad_pro")).is_file():
            shutil.copyfile(project, copy.with_suffix(".kicad_pro"))
        command = [find_program(), f"./{copy.name}", "--output", str(page)]
        if (settings := original.with_name("ibom.config.ini")).is_file():
            command += ["--config", str(settings)]
        page.parent.mkdir(exist_ok=True)
        done = subprocess.run(command, cwd=scratch, capture_output=True, errors="replace")
    if done.returncode != 0:
        raise Failure(done.stderr)
    return page, done.stderr


class PageAction(pcbnew.ActionPlugin):  # type: ignore[misc]
    def defaults(self) -> None:
        self.name = "Interactive BOM (pcb-extract)"
        self.category = "Read PCB"
        self.description = "Writes and opens the interactive BOM page of this board"
        self.show_toolbar_button = True

    def Run(self) -> None:
        try:
            page, warnings = write_page(pcbnew.GetBoard())
        except (Failure, OSError) as failure:
            wx.MessageBox(str(failure), "pcb-extract", wx.OK | wx.ICON_ERROR)
            return
        webbrowser.open(page.as_uri())
        if warnings:
            wx.MessageBox(warnings, "pcb-extract", wx.OK | wx.ICON_WARNING)


PageAction().register()
