"""Geometry. Y points down, and angles are in degrees, anticlockwise on screen."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple


class Point(NamedTuple):
    x: float = 0
    y: float = 0


class Size(NamedTuple):
    width: float = 0
    height: float = 0


Rings = list[list[Point]]
"""An area under the non-zero winding rule: a hole runs the other way round than its outline."""


@dataclass(slots=True)
class Box:
    min: Point = Point()
    max: Point = Point()


@dataclass(slots=True)
class Segment:
    start: Point = Point()
    end: Point = Point()


@dataclass(slots=True)
class Arc:
    centre: Point = Point()
    radius: float = 0
    start_angle: float = 0
    sweep: float = 0


@dataclass(slots=True)
class Circle:
    centre: Point = Point()
    radius: float = 0


@dataclass(slots=True)
class Curve:
    start: Point = Point()
    first_control: Point = Point()
    second_control: Point = Point()
    end: Point = Point()


@dataclass(slots=True)
class Polyline:
    points: list[Point] = field(default_factory=list)


@dataclass(slots=True)
class Polygon:
    rings: Rings = field(default_factory=list)


@dataclass(slots=True)
class Text:
    """If `strokes` or `outline` hold anything, they are drawn in place of `content`."""

    content: str = ""
    position: Point = Point()
    angle: float = 0
    size: Size = Size()
    line_pitch: float = 0
    horizontal: Literal["left", "centre", "right"] = "left"
    vertical: Literal["top", "centre", "bottom"] = "bottom"
    role: Literal["plain", "reference", "value"] = "plain"
    mirrored: bool = False
    italic: bool = False
    markup: bool = False
    strokes: list[list[Point]] = field(default_factory=list)
    outline: Rings = field(default_factory=list)


Shape = Segment | Arc | Circle | Curve | Polyline | Polygon | Text
