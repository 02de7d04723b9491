"""Python functions as the steps of a pipeline."""

import ctypes
import re
from collections.abc import Callable

from ._model import Board
from ._native import CALLBACK, library

ReaderFunction = Callable[[bytes], Board]
TransformFunction = Callable[[Board], Board | None]
"""It changes the board in place, or returns another."""
WriterFunction = Callable[[Board], bytes | str]

_FAILED = 1


def _json_of(board: object) -> bytes:
    if not isinstance(board, Board):
        raise TypeError(f"it returned {type(board).__name__}, not a Board")
    return board.to_json().encode()


def reading(function: ReaderFunction) -> Callable[[bytes], bytes]:
    return lambda data: _json_of(function(data))


def transforming(function: TransformFunction) -> Callable[[bytes], bytes]:
    def work(data: bytes) -> bytes:
        board = Board.from_json(data)
        result = function(board)
        return _json_of(board if result is None else result)
    return work


def writing(function: WriterFunction) -> Callable[[bytes], bytes]:
    def work(data: bytes) -> bytes:
        output = function(Board.from_json(data))
        return output.encode() if isinstance(output, str) else bytes(memoryview(output))
    return work


class Step:
    """A function as the host calls it. It must outlive the host that it is added to."""

    def __init__(self, function: object, work: Callable[[bytes], bytes], number: int,
                 failures: dict[str, BaseException]) -> None:
        """No exception can pass through the host, so each waits in `failures` under its cause."""
        title = getattr(function, "__name__", type(function).__name__)
        self.name = "-".join(["python", *re.findall("[a-z0-9]+", title.lower()), str(number)])

        def call(state: int, start: int, size: int, _user: int | None) -> int:
            try:
                output = work(ctypes.string_at(start, size))
            except BaseException as error:
                text = f"the function {title} failed: {type(error).__name__}: {error}"
                cause = text.replace("\0", " ").encode(errors="replace")
                failures[cause.decode()] = error
                library.pcbx_call_fail(state, cause)
                return _FAILED
            return int(library.pcbx_call_output(state, output, len(output)))

        self.callback = CALLBACK(call)
