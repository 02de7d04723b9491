"""Gives each part with no MPN that of its equals: --filter 'python3 part_numbers.py'"""

import json
import sys

board = json.load(sys.stdin.buffer)
known: dict[tuple[str, str], set[str]] = {}
for part in board["parts"]:
    if part["value"] and part["fields"].get("MPN"):
        known.setdefault((part["value"], part["footprint"]), set()).add(part["fields"]["MPN"])
for part in board["parts"]:
    numbers = known.get((part["value"], part["footprint"]), set())
    if len(numbers) == 1 and not part["fields"].get("MPN"):  # Of two, either might be wrong.
        part["fields"]["MPN"] = min(numbers)
json.dump(board, sys.stdout)
