"""Converts PCB design files, with the host library and the plugins of pcb-extract."""

import json
import warnings
from typing import Any

from ._native import library as _library
from ._pipeline import FilePath, Host, Pipeline
from ._results import BoardWarning, Diagnostic, Error, Result, UsageError

__all__ = ["BoardWarning", "Diagnostic", "Error", "Host", "Pipeline", "Result", "UsageError",
           "extract", "extract_bytes"]
__version__: str = _library.pcbx_version().decode()


def _pcbdata(result: Result) -> dict[str, Any]:
    for warning in result.warnings:
        warnings.warn(warning.message, BoardWarning, stacklevel=3)
    data: dict[str, Any] = json.loads(result.outputs[0])
    return data


def extract(path: FilePath, *, include_tracks: bool = False, include_nets: bool = False,
            host: Host | None = None) -> dict[str, Any]:
    """The board as pcbdata. Raises Error if the conversion fails."""
    pipeline = Pipeline(host).write(
        "pcbdata", include_tracks=include_tracks, include_nets=include_nets)
    return _pcbdata(pipeline.run(path))


def extract_bytes(data: bytes, format: str = "", *, include_tracks: bool = False,
                  include_nets: bool = False, host: Host | None = None) -> dict[str, Any]:
    """As extract(). `format` names a reader, such as "kicad"; by default it is recognised."""
    pipeline = Pipeline(host).format(format).write(
        "pcbdata", include_tracks=include_tracks, include_nets=include_nets)
    return _pcbdata(pipeline.run_bytes(data))
