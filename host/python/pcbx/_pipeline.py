"""The host and its pipelines."""

import ctypes
import os
import weakref
from collections.abc import Iterable, Sequence
from typing import Literal, get_args

from ._native import library
from ._results import Result, take_result

FilePath = str | os.PathLike[str]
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
        self._handle = ctypes.c_void_p(library.pcbx_host_new(_strings(plugin_folders)))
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
    """One reader, then transforms, then writers.

    An option is a command-line flag, with underscores for hyphens. Once it is set up, many threads
    may run a pipeline at once, and they do not hold the interpreter's lock.
    """

    def __init__(self, host: Host | None = None) -> None:
        host = host or Host()
        self._handle = ctypes.c_void_p(library.pcbx_pipeline_new(host._handle))
        if not self._handle:
            raise MemoryError
        weakref.finalize(self, library.pcbx_pipeline_free, self._handle)

    def _checked(self, status: int) -> "Pipeline":
        if status != 0:
            raise MemoryError
        return self

    def format(self, reader: str) -> "Pipeline":
        """Names the reader. Without one, the readers probe the input."""
        return self._checked(library.pcbx_pipeline_format(self._handle, _text(reader)))

    def set(self, /, **options: Value) -> "Pipeline":
        """Every plugin that declares an option gets it, and a transform that does runs."""
        for name, value in options.items():
            self._checked(library.pcbx_pipeline_set(
                self._handle, _text(name.replace("_", "-")), _text(value)))
        return self

    def transform(self, name: str, /, **options: Value) -> "Pipeline":
        return self._checked(
            library.pcbx_pipeline_transform(self._handle, _text(name), _pairs(options)))

    def write(self, writer: str, file: FilePath | None = None, /, **options: Value) -> "Pipeline":
        """Without a file, the output goes to Result.outputs."""
        return self._checked(library.pcbx_pipeline_write(
            self._handle, _text(writer), None if file is None else _text(file), _pairs(options)))

    def limit(self, name: Limit, value: int) -> "Pipeline":
        if not 0 <= value < 2**63:
            raise ValueError(f"{name} cannot be {value}")
        return self._checked(
            library.pcbx_pipeline_limit(self._handle, get_args(Limit).index(name), value))

    def threads(self, count: int) -> "Pipeline":
        """How many one run may keep busy. By default, one for each usable core."""
        return self._checked(library.pcbx_pipeline_threads(self._handle, max(count, 0)))

    def strict(self, on: bool = True) -> "Pipeline":
        """Makes a run with a warning fail, and leave no output."""
        return self._checked(library.pcbx_pipeline_strict(self._handle, on))

    def run(self, file: FilePath) -> Result:
        return take_result(library.pcbx_run_file(self._handle, _text(file)))

    def run_bytes(self, data: bytes, name: str = "board") -> Result:
        return take_result(library.pcbx_run_bytes(self._handle, data, len(data), _text(name)))
