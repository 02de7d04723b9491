"""The board model. Its names are the keys of board-json, whose manual page describes them."""

from dataclasses import dataclass, field
from typing import Literal

from . import _codec
from ._shapes import Arc, Box, Point, Rings, Segment, Shape, Size

LandForm = Literal["rectangle", "oval", "circle", "custom"]
Corner = Literal["top_left", "top_right", "bottom_left", "bottom_right"]


@dataclass(slots=True)
class Layer:
    name: str = ""
    role: Literal["copper", "silkscreen", "fabrication", "courtyard", "mask", "paste", "outline",
                  "other"] = "other"
    side: Literal["front", "back", "inner", "none"] = "none"


@dataclass(slots=True)
class Drawing:
    shape: Shape
    layer: str
    width: float = 0
    filled: bool = False
    net: str = ""


@dataclass(slots=True)
class Land:
    """A pad's copper on the layers where it has one shape, relative to the pad."""

    front: bool = False
    inner: bool = False
    back: bool = False
    form: LandForm = "rectangle"
    size: Size = Size()
    offset: Point = Point()
    corner_radius: float = 0
    chamfer: float = 0
    chamfered: list[Corner] = field(default_factory=list)
    outline: Rings = field(default_factory=list)


@dataclass(slots=True)
class Hole:
    form: Literal["round", "slot", "rectangle"] = "round"
    plated: bool = True
    size: Size = Size()
    angle: float = 0


@dataclass(slots=True)
class Pad:
    """Its position and angle are those on the board."""

    number: str = ""
    position: Point = Point()
    angle: float = 0
    net: str = ""
    function: str = ""
    first_pin: bool = False
    lands: list[Land] = field(default_factory=list)
    hole: Hole | None = None


@dataclass(slots=True)
class Part:
    reference: str = ""
    value: str = ""
    footprint: str = ""
    library: str = ""
    id: str = ""
    side: Literal["front", "back"] = "front"
    position: Point = Point()
    angle: float = 0
    bounds: Box | None = None
    """Relative to `position`, before turning. None has them fitted to the pads and drawings."""
    height: float | None = None
    mounting: Literal["unspecified", "surface", "through_hole"] = "unspecified"
    fitted: bool = True
    in_bom: bool = True
    in_placement: bool = True
    fields: dict[str, str] = field(default_factory=dict)
    pads: list[Pad] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)


@dataclass(slots=True)
class Track:
    shape: Segment | Arc
    layer: str
    width: float = 0
    net: str = ""


@dataclass(slots=True)
class Via:
    first_layer: str
    last_layer: str
    position: Point = Point()
    diameter: float = 0
    drill: float = 0
    net: str = ""
    tented_front: bool = False
    tented_back: bool = False
    form: LandForm = "circle"
    angle: float = 0


@dataclass(slots=True)
class Zone:
    layer: str
    area: Rings = field(default_factory=list)
    width: float = 0
    net: str = ""
    filled: bool = True


@dataclass(slots=True)
class PartChange:
    """What a variant makes of the part at this index. None keeps the part's own."""

    part: int = 0
    fitted: bool | None = None
    in_bom: bool | None = None
    in_placement: bool | None = None
    value: str | None = None
    fields: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True)
class Variant:
    name: str = ""
    description: str = ""
    changes: list[PartChange] = field(default_factory=list)


@dataclass(slots=True)
class Bom:
    """A row is the indices of parts that are bought as one line. `cells` go by part."""

    columns: list[str] = field(default_factory=list)
    cells: list[list[str]] = field(default_factory=list)
    both: list[list[int]] = field(default_factory=list)
    front: list[list[int]] = field(default_factory=list)
    back: list[list[int]] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)


@dataclass(slots=True)
class Metadata:
    title: str = ""
    revision: str = ""
    company: str = ""
    date: str = ""
    variant: str = ""
    format: str = ""
    file_name: str = ""


@dataclass(slots=True, repr=False)
class Board:
    unit: Literal["mm", "mil", "inch"] = "mm"
    metadata: Metadata = field(default_factory=Metadata)
    drill_origin: Point = Point()
    plots_from_drill_origin: bool | None = None
    placed_by_pads: bool = False
    placed_as_stated: bool = False
    exported_from: str = ""
    layers: list[Layer] = field(default_factory=list)
    nets: list[str] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    tracks: list[Track] = field(default_factory=list)
    vias: list[Via] = field(default_factory=list)
    zones: list[Zone] = field(default_factory=list)
    variants: list[Variant] = field(default_factory=list)
    bom: Bom | None = None
    extras: dict[str, str] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Board {self.metadata.title!r}: {len(self.parts)} parts, {len(self.nets)} nets>"

    def part(self, reference: str) -> Part:
        """The first with this reference. Raises KeyError if there is none."""
        for part in self.parts:
            if part.reference == reference:
                return part
        raise KeyError(reference)

    @staticmethod
    def from_json(text: str | bytes) -> "Board":
        """From board-json. Raises ValueError for other text and for a newer version."""
        return _codec.loads(Board, text)

    def to_json(self) -> str:
        return _codec.dumps(self)
