"""What a run gives back."""

import ctypes
import itertools
import os
from dataclasses import dataclass

from ._native import RawDiagnostic, library

_WRONG_USAGE = 2


@dataclass(frozen=True)
class Diagnostic:
    """A warning or an error. `message` holds all the rest as one line."""

    message: str
    cause: str
    file: str
    member: str
    line: int | None
    column: int | None
    offset: int | None
    name: str = ""
    """Of a warning, as Pipeline.allow() takes it."""

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Result:
    outputs: list[bytes]
    """Of the writers without a file, in order."""
    warnings: list[Diagnostic]


class Error(Exception):
    """A conversion failed."""

    def __init__(self, diagnostic: Diagnostic, warnings: list[Diagnostic]) -> None:
        super().__init__(diagnostic, warnings)
        self.diagnostic = diagnostic
        self.warnings = warnings

    def __str__(self) -> str:
        return self.diagnostic.message


class UsageError(Error):
    """The request is wrong whatever the board: an unknown name, or a value of the wrong kind."""


class BoardWarning(UserWarning):
    """How read(), extract() and extract_bytes() pass on warnings."""


def _diagnostic(raw: RawDiagnostic) -> Diagnostic:
    return Diagnostic(
        raw.message.decode(errors="replace"), raw.cause.decode(errors="replace"),
        os.fsdecode(raw.file), raw.member.decode(errors="replace"),
        raw.line or None, raw.column or None, raw.offset if raw.offset >= 0 else None,
        raw.name.decode(errors="replace"))


def take_result(handle: int | None) -> Result:
    """Copies and frees a pcbx_result, and raises its error if it has one."""
    try:
        found = (library.pcbx_result_warning(handle, index) for index in itertools.count())
        warnings = [_diagnostic(raw.contents) for raw in itertools.takewhile(bool, found)]
        if error := library.pcbx_result_error(handle):
            kind = UsageError if library.pcbx_result_status(handle) == _WRONG_USAGE else Error
            raise kind(_diagnostic(error.contents), warnings)
        outputs: list[bytes] = []
        size = ctypes.c_size_t()
        while start := library.pcbx_result_output(handle, len(outputs), ctypes.byref(size)):
            outputs.append(ctypes.string_at(start, size.value))
        return Result(outputs, warnings)
    finally:
        library.pcbx_result_free(handle)
