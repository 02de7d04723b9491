"""Converts PCB design files, with the host library and the plugins of pcb-extract."""

import json
import warnings
from typing import Any, get_args

from ._model import (Board, Bom, Drawing, Hole, Land, Layer, Metadata, Pad, Part, PartChange, Track,
                     Variant, Via, Zone)
from ._native import library as _library
from ._pipeline import BytesLike, FilePath, Host, Limit, Pipeline, Source, Value
from ._results import BoardWarning, Diagnostic, Error, Result, UsageError
from ._shapes import Arc, Box, Circle, Curve, Point, Polygon, Polyline, Segment, Shape, Size, Text

__all__ = ["Arc", "Board", "BoardWarning", "Bom", "Box", "Circle", "Curve", "Diagnostic", "Drawing",
           "Error", "FilePath", "Hole", "Host", "Land", "Layer", "Metadata", "Pad", "Part",
           "PartChange", "Pipeline", "Point", "Polygon", "Polyline", "Result", "Segment", "Shape",
           "Size", "Text", "Track", "UsageError", "Variant", "Via", "Zone", "extract",
           "extract_bytes", "read"]
__version__: str = _library.pcbx_version().decode()


def _convert(source: Source, writer: str, host: Host | None, options: dict[str, Any]) -> bytes:
    """Besides the plugins' options, `options` may hold those of the pipeline itself."""
    pipeline = Pipeline(host).write(writer)
    for name, value in options.items():
        if name in ("format", "strict", "threads"):
            getattr(pipeline, name)(value)
        elif name == "allow":
            pipeline.allow(*(value.split(",") if isinstance(value, str) else value))
        elif limits := [limit for limit in get_args(Limit) if limit == name]:
            pipeline.limit(limits[0], value)
        else:
            pipeline.set(**{name: value})
    result = pipeline.run(source)
    for warning in result.warnings:
        warnings.warn(warning.message, BoardWarning, stacklevel=3)
    return result.outputs[0]


def read(source: Source, *, host: Host | None = None, **options: Value) -> Board:
    """The whole board, from a path, bytes or a file object. Raises Error if that fails.

    The options are the command line's, with underscores for hyphens, as in variant="Lite".
    """
    return Board.from_json(_convert(source, "board-json", host, options))


def extract(path: Source, *, include_tracks: bool = False, include_nets: bool = False,
            host: Host | None = None, **options: Value) -> dict[str, Any]:
    """As read(), but gives the board as pcbdata."""
    options.update(include_tracks=bool(include_tracks), include_nets=bool(include_nets))
    data: dict[str, Any] = json.loads(_convert(path, "pcbdata", host, options))
    return data


def extract_bytes(data: BytesLike, format: str = "", *, include_tracks: bool = False,
                  include_nets: bool = False, host: Host | None = None,
                  **options: Value) -> dict[str, Any]:
    """As extract(). `format` names a reader, such as "kicad"; by default it is recognised."""
    options.update(format=format, include_tracks=bool(include_tracks),
                   include_nets=bool(include_nets))
    pcbdata: dict[str, Any] = json.loads(_convert(memoryview(data), "pcbdata", host, options))
    return pcbdata
