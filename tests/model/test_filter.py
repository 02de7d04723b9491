"""--filter, and all that a command can do wrong."""

import fcntl
import json
import shlex
import signal
import sys
import unittest

from boards import FIXTURES, board, part
from program import BOARD, SOURCE, ProgramTest


def python(statement):
    """A filter that does this to the board `b`."""
    code = f"import json, sys; b = json.load(sys.stdin.buffer); {statement}; print(json.dumps(b))"
    return shlex.join([sys.executable, "-c", code])


class Filter(ProgramTest):
    def filtered(self, source, *flags, **options):
        return json.loads(self.call(source, *flags, "-w", "board-json", **options))

    def test_one_that_changes_nothing(self):
        expected = self.call(BOARD, "--include-tracks", "--include-nets")
        for command in ("cat", "cat /dev/stdin", python("pass"), "jq -S ."):
            self.assertEqual(self.call(BOARD, "--include-tracks", "--include-nets", "--filter",
                                       command, says=""), expected)

    def test_they_run_in_order_among_the_transforms(self):
        result = self.filtered(BOARD, "--filter", python("b['metadata']['title'] = b['unit']"),
                               "--units", "mil",
                               "--filter", python("b['metadata']['title'] += b['unit']"))
        self.assertEqual(result["metadata"]["title"], "mmmil")

    def test_details_survive_a_rename(self):
        lamp = self.filtered(FIXTURES / "version1.board.json", "--filter", python(
            "b['parts'][0].update(reference='X', id='', footprint='Y')"))["parts"][0]
        self.assertEqual([lamp["height"], lamp["pads"][0]["function"]], [1.1, "K"])

    def test_its_messages_are_shown_and_fail_no_strict_run(self):
        self.call(BOARD, "--strict", "--filter", "cat; echo 3 renamed >&2", says="says: 3 renamed")

    def test_faults_write_nothing(self):
        self.put("out.json", "precious")
        self.put("other.json", json.dumps(board([])))
        self.put("small.json", json.dumps(board([])))
        for source, command, message in [
            (BOARD, "echo no stock >&2; exit 3", "failed with status 3; it says: no stock"),
            (BOARD, "cat; exit 1", "failed with status 1"),
            (BOARD, "no-such-program", "not found"),
            (BOARD, python("b['part']"), "KeyError: 'part'"),
            (BOARD, "kill -s KILL $$", "ended by a signal (Killed)"),
            (BOARD, "cat >/dev/null", "printed no board"),
            (BOARD, "echo hello; cat", "no usable board: expected an object, found 'hello'"),
            (BOARD, "jq .parts", "no usable board: expected an object"),
            (BOARD, "jq .metadata", "this is not board-json"),
            (BOARD, "sed '$d'", "cut short"),
            (BOARD, "head -c 100", "stopped reading"),
            ("small.json", "cat other.json", "stopped reading"),
            (BOARD, python("b['parts'][0]['side'] = 'inner'"), "a side other than the front"),
            (BOARD, "yes", "printed more than 3000000 bytes; --max-input-bytes"),
            (BOARD, "yes help >&2", "printed more than 3000000 bytes"),
        ]:
            with self.subTest(command):
                self.call(source, "--filter", command, "--max-input-bytes", "3000000",
                          "-o", "out.json", status=1, says=message)
                self.assertLess(len(self.messages), 4000)
                self.assertEqual(self.text("out.json"), "precious")
        self.assertEqual(self.files(), [BOARD, "other.json", "out.json", "small.json"])

    def test_one_that_prints_much_before_it_reads_does_not_block(self):
        self.call(BOARD, "--filter", "yes | head -c 300000 >&2; yes '' | head -c 300000; cat")

    def assert_lock_is_freed(self):
        def is_free():
            with open(self.folder / "lock") as lock:
                try:
                    fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                except BlockingIOError:
                    return False
            return True
        self.wait_until(is_free)

    def test_nothing_that_it_starts_outlives_the_run(self):
        holder = "exec 9>lock; flock 9; sleep 100000 & "
        self.call(BOARD, "--filter", holder + "cat")
        self.assert_lock_is_freed()
        for ending in (signal.SIGTERM, signal.SIGKILL):
            with self.start(BOARD, "--filter", holder + "touch began; wait", "-o", "a.json") as run:
                self.wait_until((self.folder / "began").exists)
                run.send_signal(ending)
            self.assert_lock_is_freed()
            (self.folder / "began").unlink()
            self.assertEqual(self.files(), [BOARD, "lock"])

    def test_no_board_or_settings_file_names_one(self):
        command = "touch ran; cat"
        self.put("a.json", json.dumps(board(
            [part("R1", 1, 1, fields={"filter": command})], filter=command,
            extras={"filter": command, "pcbx.filter": command})))
        self.put("ibom.config.ini", "".join(
            f"[{section}]\nfilter={command}\n" for section in ("general", "fields", "filter")))
        self.call("a.json", "--use-ini")
        self.assertNotIn("ran", self.files())

    def test_the_samples(self):
        self.put("a.json", json.dumps(board([
            part("R1", 1, 1, fields={"MPN": "A"}), part("R2", 5, 1), part("TP1", 9, 1, value=""),
            part("R3", 1, 5, value="1k", fields={"MPN": "B"}), part("R4", 5, 5, value="1k"),
            part("R5", 9, 5, value="1k", fields={"MPN": "C"})])))
        samples = SOURCE / "samples/filters"
        parts = self.filtered(
            "a.json", "--filter", shlex.join([sys.executable, str(samples / "part_numbers.py")]),
            "--filter", shlex.join(["jq", "-f", str(samples / "test_points.jq")]))["parts"]
        self.assertEqual([each["fields"].get("MPN") for each in parts],
                         ["A", "A", None, "B", None, "C"])
        self.assertEqual([each["reference"] for each in parts if not each["fitted"]], ["TP1"])


if __name__ == "__main__":
    unittest.main()
