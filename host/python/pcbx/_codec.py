"""Turns the model's classes into board-json and back, led by their annotations."""

import dataclasses
import functools
import json
from collections.abc import Callable
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from ._shapes import Point, Shape, Size

_VERSION_KEY = "board_json"
_VERSION = 1
_SHAPES = {kind.__name__.lower(): kind for kind in get_args(Shape)}

_Model = TypeVar("_Model")
_Convert = Callable[[Any], Any]


def _class_converter(kind: type) -> _Convert:
    hints = get_type_hints(kind)
    has_shape = hints.pop("shape", None) is not None  # Its keys stand beside the item's own.
    members = {name: _converter(hint) for name, hint in hints.items()}

    def convert(data: dict[str, Any]) -> Any:
        values = {name: members[name](value) for name, value in data.items()
                  if name in members and value is not None}
        if has_shape:
            values["shape"] = _converter(_SHAPES[data["type"]])(data)
        return kind(**values)
    return convert


@functools.cache
def _converter(hint: Any) -> _Convert:
    if hint in (Point, Size):
        return lambda pair: hint(*pair)
    if hint is int:
        return int
    if get_origin(hint) is list:
        item = _converter(get_args(hint)[0])
        return lambda items: list(map(item, items))
    if get_origin(hint) in (Union, UnionType):
        return _converter(next(kind for kind in get_args(hint) if kind is not NoneType))
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return _class_converter(hint)
    return lambda value: value


def loads(kind: type[_Model], text: str | bytes) -> _Model:
    data = json.loads(text, parse_int=float)
    version = data.get(_VERSION_KEY) if isinstance(data, dict) else None
    if isinstance(version, float) and version > _VERSION:
        raise ValueError(f"board-json version {version:g} is newer than this release reads, "
                         f"which is {_VERSION}; update pcb-extract")
    if version != _VERSION:
        raise ValueError("this is not board-json")
    try:
        model: _Model = _class_converter(kind)(data)
    except (AttributeError, KeyError, TypeError) as error:
        raise ValueError(f"this board-json is not sound: {error!r}") from error
    return model


def _members(item: Any) -> dict[str, Any]:
    if not dataclasses.is_dataclass(item):
        raise TypeError(f"a board cannot hold {item!r}")
    members = {name: getattr(item, name) for name in item.__dataclass_fields__}
    if (shape := members.pop("shape", None)) is not None:
        return {"type": type(shape).__name__.lower(), **members, **_members(shape)}
    return members


def dumps(board: object) -> str:
    return json.dumps({_VERSION_KEY: _VERSION, **_members(board)}, default=_members,
                      separators=(",", ":"), allow_nan=False)
