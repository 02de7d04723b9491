"""The manual agrees with the source, and its links lead somewhere once it is installed."""

import re
import unittest

from program import SOURCE

PAGES = [SOURCE / "README.md", SOURCE / "CHANGELOG.md", *sorted(SOURCE.glob("docs/**/*.md"))]
INSTALLED = ["README.md", "CHANGELOG.md", "LICENSE", "NOTICE", "docs", "samples"]
WARNING = re.compile(
    r'\b(?:warn_as|note_as|warning_of|warn|Tally \w+)[({]\s*"([a-z]+(?:-[a-z]+)+)"')


def prose_of(page):
    return re.sub(r"```.*?```|`[^`\n]*`(?!\])", "", page.read_text(encoding="utf-8"), flags=re.S)


def anchors_in(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


class Manual(unittest.TestCase):
    def test_every_warning_is_explained(self):
        names = {name for folder in ("host", "libs", "plugins", "sdk", "transforms", "writers")
                 for file in (SOURCE / folder).rglob("*") if file.suffix in (".cpp", ".h")
                 for name in WARNING.findall(file.read_text(encoding="utf-8"))}
        self.assertIn("no-outline", names)
        manual = "".join((SOURCE / "docs" / page).read_text(encoding="utf-8")
                         for page in ("warnings.md", "ordering.md"))
        self.assertEqual([name for name in sorted(names) if f"`{name}`" not in manual], [])

    def test_links_stay_within_the_installed_manual(self):
        broken = []
        for page in PAGES:
            for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose_of(page)):
                file = (page.parent / target).resolve() if target else page
                if (not file.exists() or file.relative_to(SOURCE).parts[0] not in INSTALLED
                        or (anchor and anchor not in anchors_in(file))):
                    broken.append(f"{page.name}: {target}#{anchor}")
        self.assertEqual(broken, [])
