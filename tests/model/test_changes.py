"""The writer changes, and --title and --revision."""

import json
import unittest

from boards import FIXTURES, ComparingTest, board, part
from program import BOARD

OLD = board([part("R1", 10, 10, ["A", "B"], fields={"Note": "hot"}), part("R2", 20, 10, ["A", "B"]),
             part("C1", 30, 10, ["A", "B"], value="1u"), part("J1", 40, 10, ["A", "B"], id="j")],
            metadata={"title": "Lamp", "revision": "A"})
NEW = board([part("R1", 13, 14, ["A", "C"], 270, value="4k7"), part("J2", 40, 10, "AC", id="j"),
             part("R2", 20, 10, ["A", "A"], value="4k7"), part("D1", 50, 10, footprint="SOD_123")],
            metadata={"title": "Lamp", "revision": "B"})

MARKDOWN = """\
## Changes to Lamp

From old.json (revision A) to new.json (revision B).

**1 part added, 1 removed, 3 changed.** 4 of them would need rework.

### Added

| Parts | Value | Footprint | Side |
|---|---|---|---|
| D1 | 10k | SOD_123 | front |

### Removed

| Parts | Value | Footprint | Side |
|---|---|---|---|
| C1 | 1u | 0603 | front |

### Value, footprint and fitting

| Parts | Change |
|---|---|
| R1, R2 | value 10k → 4k7 |

### Connections

| Parts | Change |
|---|---|
| R2 | pad 2: B → A |

### Placement

| Parts | Change |
|---|---|
| R1 | moved 5 mm; turned 90° clockwise |

### Fields

| Parts | Field | Before | After |
|---|---|---|---|
| R1 | Note | hot |  |

### Renumbered

| Parts | Before |
|---|---|
| J2 | J1 |

### Renamed nets

| Before | After |
|---|---|
| B | C |
"""


class Changes(ComparingTest):
    def test_markdown(self):
        self.assertEqual(self.report(OLD, NEW, says=""), MARKDOWN)
        self.call("new.json", "--compare", "old.json", "-o", "a.md")
        self.assertEqual(self.text("a.md"), MARKDOWN)

    def test_json_of_version_1(self):
        self.assertEqual(self.changes(OLD, NEW),
                         json.loads((FIXTURES / "version1.changes.json").read_bytes()))

    def test_board_text_stays_text(self):
        value = "a|b\n# <i>[x](y) *z* _u_ `c` &lt; @all #12 http://a www.b"
        self.assertIn(
            r"| R1 | a\|b # \<i\>\[x\](y) \*z\* \_u\_ \`c\` \&lt; @&#8288;all #&#8288;12 "
            r"http:&#8288;//a w&#8288;ww.b | 0603 | front |",
            self.report(board([]), board([part("R1", 1, 1, value=value)])))

    def test_board_json_keeps_them_until_the_parts_move(self):
        self.report(OLD, NEW)
        self.call("new.json", "--compare", "old.json", "-w", "board-json", "-o", "both.json")
        self.assertEqual(self.call("both.json", "-w", "changes"), MARKDOWN)
        self.call("both.json", "--units", "mil", "-w", "changes", status=1, says="compare it last")

    def test_errors(self):
        self.call(BOARD, "-w", "changes", status=1, says="name it with --compare OLD")
        self.call(BOARD, "--compare", "gone.brd", "-w", "changes", status=1, says="gone.brd: error")
        self.put("notes.txt", "hello")
        self.call(BOARD, "--compare", "notes.txt", "-w", "changes", status=1,
                  says="notes.txt: error: --compare needs a board")
        self.put("old.json", json.dumps(OLD))
        self.call(BOARD, "--compare", "old.json", "-o", "old.json", status=1)
        self.assertEqual(json.loads(self.text("old.json")), OLD)

    def test_title_and_revision(self):
        def stamp(*flags):
            metadata = json.loads(self.call(BOARD, *flags, says=""))["metadata"]
            return metadata["title"], metadata["revision"]
        self.assertEqual(stamp("--revision", "1a2b3c"), ("Blinker", "1a2b3c"))
        self.assertEqual(stamp("--title", "Lamp, red"), ("Lamp, red", "B"))
        self.assertEqual(stamp("--revision", "", "--title", "Lamp"), ("Lamp", ""))


if __name__ == "__main__":
    unittest.main()
