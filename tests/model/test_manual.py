"""The examples in the manual's pages on embedding, board-json and changes run as they stand."""

import json
import os
import re
import subprocess
import sys
import unittest

from program import BLINKER, BOARD, BUILD, SOURCE, ProgramTest


def page(name):
    return (SOURCE / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page(name), re.MULTILINE | re.DOTALL)


def commands(name):
    return re.findall(r"^    (pcb-extract .*)", re.sub(r"(?s)```.*?```", "", page(name)), re.M)


class Manual(ProgramTest):
    def output_of(self, *words, **variables):
        inherited = {name: value for name, value in os.environ.items()
                     if not name.startswith(("GIT_", "GITHUB_"))}
        variables |= {"PATH": f"{BUILD}/bin:{os.environ['PATH']}", "HOME": str(self.folder)}
        return subprocess.run(words, cwd=self.folder, env=inherited | variables, check=True,
                              stdout=subprocess.PIPE, encoding="utf-8").stdout

    def shell(self, script, **variables):
        return self.output_of("bash", "-eo", "pipefail", "-c", script, **variables)

    def test_c(self):
        outputs = []
        for program in blocks("embedding.md", "c"):
            self.output_of(os.environ["CC"], "-std=c99", "-Wall", "-Wextra", "-Werror",
                           self.put("example.c", program), f"-I{SOURCE}/host/include",
                           f"-L{BUILD}/lib", "-lpcbx", f"-Wl,-rpath,{BUILD}/lib")
            outputs.append(self.output_of("./a.out"))
        self.assertEqual(outputs,
                         [self.call(BOARD, "--include-nets") + "\n", "the board has a ground\n"])

    def test_python(self):
        pads, table, references = (self.output_of(sys.executable, "-c", program)
                                   for program in blocks("python.md", "python"))
        self.assertIn("1 116.5 99.095 GND\n", pads)
        self.assertIn("NE555DR", table)
        self.assertEqual(references, "A-R1 A-C1\n")

    def test_board_json(self):
        references, _ = map(self.shell, commands("board-json.md"))
        self.assertIn("U1\n", references)
        self.put("mine.py", *blocks("board-json.md", "python"))
        self.assertIn("RC0603FR-07100KL", self.call(
            BOARD, "--filter", f"'{sys.executable}' mine.py", "-w", "board-json"))

    def test_changes(self):
        self.put("old.kicad_pcb", BLINKER)
        outputs = list(map(self.shell, commands("changes.md")))
        self.assertIn("No changes.", outputs[0])
        self.assertIn("No changes.", outputs[3])
        self.assertIs(json.loads(outputs[4]), True)

    def test_the_difftool_and_the_ci_job(self):
        commit = "git add . && git -c user.name=test -c user.email=test commit -qm revision"
        self.put(f"work/{BOARD}", BLINKER.replace('"NE555"', '"LM555"'))
        self.shell(f"cd work; git init -q; {commit}; cp ../{BOARD} .; {commit}")
        difftool, job = blocks("changes.md", "sh")
        change = "| U1 | value LM555 → NE555 |"
        self.assertIn(change, self.shell("cd work\n" + difftool))
        summary = self.shell("cd work\n" + job, BASE="HEAD~1")
        self.assertIn(change, summary)
        self.assertIn(f"(revision {self.shell('cd work; git rev-parse --short HEAD').strip()})",
                      summary)
        self.assertIn("board.html", self.files("work"))


if __name__ == "__main__":
    unittest.main()
