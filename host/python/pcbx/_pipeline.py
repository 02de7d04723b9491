"""The host and its pipelines."""

import ctypes
import io
import os
import weakref
from collections.abc import Callable, Iterable, Sequence
from typing import IO, Any, Literal, get_args

from ._functions import (ReaderFunction, Step, TransformFunction, WriterFunction, reading,
                         transforming, writing)
from ._model import Board
from ._native import library
from ._results import Error, Result, take_result

FilePath = str | os.PathLike[str]
BytesLike = bytes | bytearray | memoryview
File = IO[bytes] | IO[str] | io.IOBase
Source = FilePath | BytesLike | File | Board
Value = bool | int | float | FilePath | Sequence[str]

# In the order of the C enumerations.
Kind = Literal["reader", "transform", "writer"]
Limit = Literal["max_input_bytes", "max_unpacked_bytes", "max_geometry_bytes", "max_nesting"]


def _text(value: Value) -> bytes:
    """As a user would type it."""
    if isinstance(value, bool):
        return b"true" if value else b"false"
    if isinstance(value, (int, float)):
        return str(value).encode()
    if not isinstance(value, (str, os.PathLike)):
        value = ",".join(item.replace(",", "\\,") for item in value)
    encoded = os.fsencode(value)
    if b"\0" in encoded:
        raise ValueError("embedded null byte")
    return encoded


def _strings(items: Iterable[Value]) -> ctypes.Array[ctypes.c_char_p]:
    encoded = [_text(item) for item in items]
    return (ctypes.c_char_p * (len(encoded) + 1))(*encoded, None)


def _pairs(options: dict[str, Value]) -> ctypes.Array[ctypes.c_char_p]:
    return _strings(
        item for name, value in options.items() for item in (name.replace("_", "-"), value))


class Host:
    """A set of plugins, which many threads may share."""

    def __init__(self, plugin_folders: FilePath | Iterable[FilePath] = ()) -> None:
        if isinstance(plugin_folders, (str, os.PathLike)):
            plugin_folders = [plugin_folders]
        self._folders = list(plugin_folders)
        self._handle = ctypes.c_void_p(library.pcbx_host_new(_strings(self._folders)))
        if not self._handle:
            raise MemoryError
        weakref.finalize(self, library.pcbx_host_free, self._handle)

    def plugins(self, kind: Kind) -> list[str]:
        names: list[str] = []
        while name := library.pcbx_host_plugin(
                self._handle, get_args(Kind).index(kind), len(names)):
            names.append(name.decode())
        return names


class Pipeline:
    """One reader, then transforms, then writers. Each is a plugin's name or a function.

    An option is a command-line flag, with underscores for hyphens. Once it is set up, many threads
    may run a pipeline at once, and they hold the interpreter's lock only in its functions.
    """

    def __init__(self, host: Host | None = None) -> None:
        self._shares_host = host is not None
        self._settings: list[tuple[Any, ...]] = []
        self._steps: list[Step] = []
        self._failures: dict[str, BaseException] = {}
        self._files: list[Any] = []  # For each output kept in memory, its file object or None.
        self._use(host or Host())

    def _use(self, host: Host) -> None:
        self._host = host
        self._handle = ctypes.c_void_p(library.pcbx_pipeline_new(host._handle))
        if not self._handle:
            raise MemoryError
        weakref.finalize(self, library.pcbx_pipeline_free, self._handle)
        earlier, self._settings = self._settings, []
        for setting in earlier:
            self._set(*setting)

    def _set(self, setter: Any, *arguments: Any) -> "Pipeline":
        if setter(self._handle, *arguments) != 0:
            raise MemoryError
        self._settings.append((setter, *arguments))
        return self

    def _add(self, kind: Kind, function: object, work: Callable[[bytes], bytes]) -> str:
        """Makes a plugin of the function, and returns its name."""
        if self._shares_host:  # It would outlive the function.
            self._shares_host = False
            self._use(Host(self._host._folders))
        step = Step(function, work, len(self._steps) + 1, self._failures)
        self._steps.append(step)
        if library.pcbx_host_add(self._host._handle, get_args(Kind).index(kind), _text(step.name),
                                 step.callback, None) != 0:
            raise MemoryError
        return step.name

    def format(self, reader: str | ReaderFunction) -> "Pipeline":
        """Names the reader. Without one, the readers probe the input."""
        if callable(reader):
            reader = self._add("reader", reader, reading(reader))
        return self._set(library.pcbx_pipeline_format, _text(reader))

    def set(self, /, **options: Value) -> "Pipeline":
        """Every plugin that declares an option gets it, and a transform that does runs."""
        for name, value in options.items():
            self._set(library.pcbx_pipeline_set, _text(name.replace("_", "-")), _text(value))
        return self

    def transform(self, name: str | TransformFunction, /, **options: Value) -> "Pipeline":
        if callable(name):
            name = self._add("transform", name, transforming(name))
        return self._set(library.pcbx_pipeline_transform, _text(name), _pairs(options))

    def write(self, writer: str | WriterFunction, file: FilePath | File | None = None, /,
              **options: Value) -> "Pipeline":
        """Without a file, the output goes to Result.outputs. A failed run writes nothing."""
        if callable(writer):
            writer = self._add("writer", writer, writing(writer))
        path = _text(file) if isinstance(file, (str, os.PathLike)) else None
        if path is None and file is not None and not hasattr(file, "write"):
            raise TypeError(f"cannot write to {type(file).__name__}")
        self._set(library.pcbx_pipeline_write, _text(writer), path, _pairs(options))
        if path is None:
            self._files.append(file)
        return self

    def limit(self, name: Limit, value: int) -> "Pipeline":
        if not 0 <= value < 2**63:
            raise ValueError(f"{name} cannot be {value}")
        return self._set(library.pcbx_pipeline_limit, get_args(Limit).index(name), value)

    def threads(self, count: int) -> "Pipeline":
        """How many one run may keep busy. By default, one for each usable core."""
        return self._set(library.pcbx_pipeline_threads, max(count, 0))

    def strict(self, on: bool = True) -> "Pipeline":
        """Makes a run with a warning fail, and leave no output."""
        return self._set(library.pcbx_pipeline_strict, on)

    def allow(self, *names: str) -> "Pipeline":
        """Warnings of these names are still reported, but do not fail a strict run."""
        for name in names:
            self._set(library.pcbx_pipeline_allow, _text(name))
        return self

    def run(self, file: Source) -> Result:
        """Only with a path are the files beside the board read too."""
        if isinstance(file, (str, os.PathLike)):
            return self._finish(library.pcbx_run_file(self._handle, _text(file)))
        if isinstance(file, Board):
            return self.run_bytes(file.to_json().encode())
        source: Any = file
        try:
            data: Any = memoryview(source)
        except TypeError:
            if not hasattr(source, "read"):
                raise TypeError(f"cannot read a board from {type(file).__name__}") from None
            data = source.read()
        name = getattr(file, "name", None)
        return self.run_bytes(data.encode() if isinstance(data, str) else data,
                              os.fspath(name) if isinstance(name, (str, os.PathLike)) else "board")

    def run_bytes(self, data: BytesLike, name: str = "board") -> Result:
        data = data if isinstance(data, bytes) else bytes(memoryview(data))
        return self._finish(library.pcbx_run_bytes(self._handle, data, len(data), _text(name)))

    def _finish(self, handle: int | None) -> Result:
        try:
            result = take_result(handle)
        except Error as error:
            cause = self._failures.pop(error.diagnostic.cause, None)
            if cause is not None and not isinstance(cause, Exception):  # Such as KeyboardInterrupt.
                raise cause from None
            raise error from cause
        outputs = list(zip(self._files, result.outputs))
        for file, output in outputs:
            if file is not None:
                file.write(output.decode() if isinstance(file, io.TextIOBase) else output)
        return Result([output for file, output in outputs if file is None], result.warnings)
