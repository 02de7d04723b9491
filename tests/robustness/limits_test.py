"""Gives pcb-extract contrived files, with little memory and time, and checks how each one ends."""

import argparse
import importlib
import os
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from cases import OUT_OF_MEMORY, Case

MODULES = [importlib.import_module(file.stem)
           for file in sorted(Path(__file__).parent.glob("cases_*.py"))]
WRITERS = ["pcbdata", "html", "svg", "generic-json", "bom-csv", "bom-xlsx", "placement-csv"]
ADDRESS_SPACE = 1 << 30
# This only ends a hang. For the time that each case takes, use --times.
PROCESSOR_SECONDS = 20


def confine():
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))
    resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))


def lay_out(case, folder):
    for name, content in case.files.items():
        path = folder / name
        path.parent.mkdir(exist_ok=True)
        if isinstance(content, Path):
            path.symlink_to(content)
        elif isinstance(content, int):
            path.touch()
            os.truncate(path, content)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)


def fault_in(case, status, messages, folder):
    if status != (1 if case.refusal else 0) or case.refusal not in messages:
        return f"expected {case.refusal or 'a conversion'!r}, got {status}: {messages[-300:]}"
    if not re.match(case.place, messages.strip().rpartition("\n")[2]):
        return f"expected the place {case.place!r}: {messages[-300:]}"
    outputs = [path.read_bytes() for path in folder.glob("out.*")]
    if len(outputs) != (0 if case.refusal else len(WRITERS)):
        return f"there are {len(outputs)} outputs"
    if case.shown and not any(case.shown.encode() in output for output in outputs):
        return f"no output has {case.shown!r}"
    if case.secret and any(case.secret.encode() in text for text in outputs + [messages.encode()]):
        return f"{case.secret!r} came out"
    return ""


def run(name, case: Case, options):
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        lay_out(case, folder)
        command = [options.program, next(iter(case.files)), "--include-tracks", *case.flags]
        command += [f"--writer={writer}=out.{writer}" for writer in WRITERS]
        with subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE,
                              preexec_fn=None if options.unconfined else confine) as process:
            messages = process.stderr.read().decode()
            _, status, usage = os.wait4(process.pid, 0)
        fault = fault_in(case, os.waitstatus_to_exitcode(status), messages, folder)
        if options.times:
            size = sum(os.lstat(folder / file).st_size for file in case.files)
            print(f"{usage.ru_utime + usage.ru_stime:6.2f} s {usage.ru_maxrss >> 10:5} MB "
                  f"for {size >> 10:7} KB {'refused' if status else 'converted':9} {name}",
                  flush=True)
    if fault:
        print(f"FAILED {name}: {fault}", flush=True)
    return not fault


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=os.path.abspath)
    parser.add_argument("only", nargs="*", help="run the cases with one of these in their name")
    parser.add_argument("--times", action="store_true", help="print processor time and memory")
    parser.add_argument("--unconfined", action="store_true", help="for a sanitizer build")
    options = parser.parse_intermixed_args()
    results = []
    for module in MODULES:
        for title, make in vars(module).items():
            name = f"{module.__name__.removeprefix('cases_')}.{title.removeprefix('case_')}"
            if title.startswith("case_") and any(word in name for word in options.only or [""]):
                case = make()
                if not (options.unconfined and case.refusal == OUT_OF_MEMORY):
                    results.append(run(name, case, options))
    print(f"{sum(results)} of {len(results)} cases passed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
