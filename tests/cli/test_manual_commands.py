"""Every pcb-extract and pcb-ibom command in the manual succeeds as it is written."""

import os
import re
import shutil
import subprocess
import textwrap
import zipfile

from program import BLINKER, BUILD, SOURCE, ProgramTest

PAGES = [SOURCE / "README.md", *sorted(SOURCE.glob("docs/**/*.md")),
         SOURCE / "host/share/pcb-extract.1"]
COMMAND = re.compile(r"^ *((?:timeout \d+ )?pcb-(?:extract|ibom) .*)", re.M)

# A command that holds one of these is not run here.
NOT_RUN = {
    "--watch": "it never ends",
    "--check-plugin build": "test_installed_tree.py builds the manual's plugins and runs them",
    "--plugin-dir build": "test_installed_tree.py does this too",
    "../base/": "tests/model/test_manual.py runs this job in a git repository",
}

# The names that the manual gives to its inputs, by the sample that stands for them.
COPIES = {
    "boards/blinker.kicad_pcb": [
        "board.kicad_pcb", "new.kicad_pcb", "boards/main.kicad_pcb", "hardware/main.kicad_pcb",
        "samples/boards/blinker.kicad_pcb", "upload"],
    "boards/night-light.brd": ["board.brd", "boards/night-light.brd"],
    "boards/altium-binary.PcbDoc": ["board.PcbDoc", "PCB1.PcbDoc"],
    "boards/indicator.pcb": ["board.pcb"],
    "boards/beacon.xml": ["board.xml", "board.cvg"],
    "side-files/blinker.csv": ["parts.csv"],
    "designs/door-lamp-gerber/door-lamp-placement.csv": ["cpl.csv"],
    "designs/door-lamp-gerber/door-lamp-bom.csv": ["bom.csv"],
}
SAMPLES = SOURCE / "samples"
ALTIUM_PROJECT = "[Design]\n[ProjectVariant1]\nDescription=Lite\nVariation1=Designator=R1|Kind=1\n"


def commands_in(page):
    """Those in its code blocks, with continued lines joined."""
    text = page.read_text(encoding="utf-8")
    if page.suffix == ".md":
        blocks = re.findall(r"^```.*?^```|^(?:    [^\n]*\n)+", text, re.M | re.S)
    else:
        blocks = re.findall(r"^\.EX$.*?^\.EE$", text.replace("\\-", "-"), re.M | re.S)
    return COMMAND.findall(re.sub(r"\\\n *", "", "\n".join(blocks)))


def preset_in_the_manual():
    text = (SOURCE / "docs/presets.md").read_text(encoding="utf-8")
    return textwrap.dedent(re.search(r"^    \[preset\]\n(?:    .*\n|\n)+", text, re.M)[0])


class ManualCommands(ProgramTest):
    def lay_out_inputs(self):
        for sample, names in COPIES.items():
            for name in names:
                self.put(name, (SAMPLES / sample).read_bytes())
        self.put("old.kicad_pcb", BLINKER)
        self.put("lamp.kicad_pcb", BLINKER.replace(
            "(paper", '(variants (variant (name "Lite"))) (paper', 1))
        self.put("PCB1.PrjPcb", ALTIUM_PROJECT)
        self.put("acme.ini", preset_in_the_manual())
        with zipfile.ZipFile(self.folder / "lamp.epro2", "w") as archive:
            archive.write(SAMPLES / "boards/power-lamp.epru", "lamp.epru")
        gerbers = shutil.copytree(SAMPLES / "designs/door-lamp-gerber", self.folder / "outputs")
        shutil.make_archive(self.folder / "gerbers", "zip", gerbers)
        (gerbers / "door-lamp-outline.gbr").rename(gerbers / "door-lamp.GM2")
        job = shutil.make_archive(self.folder / "job", "gztar", SAMPLES / "designs", "beacon-odb")
        os.rename(job, self.folder / "job.tgz")
        self.call("board.xml", "-o", "bom.xlsx")

    def test_they_succeed(self):
        top = self.folder
        self.put("Lamp.PrjPcb", ALTIUM_PROJECT)  # The manual has it two folders up.
        inputs = self.folder = top / "inputs"
        self.lay_out_inputs()
        environment = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
        count = 0
        for number, page in enumerate(PAGES):
            commands = [command for command in commands_in(page)
                        if not any(words in command for words in NOT_RUN)]
            if not commands:
                continue
            # A page's commands share a folder, as one may read what another wrote.
            folder = shutil.copytree(inputs, top / "pages" / str(number))
            for command in commands:
                count += 1
                with self.subTest(page=page.name, command=command):
                    result = subprocess.run(
                        ["bash", "-o", "pipefail", "-c", command], cwd=folder, env=environment,
                        stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                        stderr=subprocess.PIPE, encoding="utf-8", timeout=120)
                    self.assertEqual(result.returncode, 0, result.stderr)
                    # Nor may an example name a flag, field or part that has no use.
                    self.assertNotRegex(result.stderr, r"\[(unused-option|unknown-[a-z]+)\]")
        self.assertGreater(count, 50, "the manual's commands were not found")
