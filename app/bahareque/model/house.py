"""The house, field for field as its file holds it. Metres; x to the right, y up."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec import Struct

from bahareque.model.vectors import Point, advance, heading

CodeId = Literal["nsr-10", "nsr-98", "andina-co", "nec-dr-be", "e-100"]
Direction = Literal["x", "y"]
WallKind = Literal["braced", "unbraced", "partition"]
Faces = Literal[1, 2]
OpeningKind = Literal["door", "window"]
Frame = Literal["guadua", "guadua-timber"]
TimberGroup = Literal["ES1", "ES2", "ES3", "ES4", "ES5", "ES6"]
Soil = Literal["A", "B", "C", "D", "E", "F", "S0", "S1", "S2", "S3", "S4", "S5"]
Finish = Literal["mortar", "boards", "concrete-slab"]
RoofShape = Literal["gable", "hip", "shed"]
Covering = Literal["metal", "fibre-cement", "plastic", "clay-tile", "mortar"]
Material = Literal["guadua", "timber", "pine"]
Downhill = Literal["-y", "+y", "-x", "+x"]
Method = Literal["simple", "detailed"]
Region = Literal["coast", "highlands", "east"]
Cladding = Literal["mat", "expanded-metal"]
Diagonals = Literal["guadua", "steel-straps"]
Outline = tuple[Point, ...]

DIRECTIONS: tuple[Direction, Direction] = ("x", "y")
JOIN = 0.05
"""A wall's end this close to another wall is joined to it."""


class Value(Struct, frozen=True, forbid_unknown_fields=True):
    """Immutable, hashable, and strict about the keys that a file may give it."""


class Opening(Value, frozen=True):
    kind: OpeningKind
    offset: float
    width: float
    height: float = 2.0
    sill: float = 0.0

    @property
    def far_edge(self) -> float:
        return self.offset + self.width


class Wall(Value, frozen=True, kw_only=True):
    id: str = ""
    start: Point
    end: Point
    kind: WallKind = "braced"
    faces: Faces = 2
    openings: tuple[Opening, ...] = ()
    confirmed: bool = True
    """False for an imported wall, until the user says how it is built."""
    locked: bool = False
    """No remedy may change it."""

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def heading(self) -> Point:
        return heading(self.start, self.end)

    @property
    def structural(self) -> bool:
        return self.kind != "partition"

    def point_at(self, offset: float) -> Point:
        return advance(self.start, self.heading, offset)


class Column(Value, frozen=True, kw_only=True):
    id: str = ""
    at: Point
    culms: int = 1


class Storey(Value, frozen=True):
    height: float = 2.4
    walls: tuple[Wall, ...] = ()
    columns: tuple[Column, ...] = ()

    def wall(self, name: str) -> Wall:
        return next(wall for wall in self.walls if wall.id == name)

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.id == name)

    def points(self) -> Iterator[Point]:
        for wall in self.walls:
            yield wall.start
            yield wall.end
        for column in self.columns:
            yield column.at


class Project(Value, frozen=True):
    name: str = ""
    dwellings: int = 1
    owner: str = ""
    address: str = ""
    professional: str = ""
    licence: str = ""


class Site(Value, frozen=True):
    place: str = ""
    acceleration: float | None = None
    wind_region: int | None = None
    wind_speed_kmh: float | None = None
    slope_percent: float = 0.0
    soil: Soil | None = None
    region: Region | None = None
    wind_pressure: float | None = None
    downhill: Downhill = "-y"
    special_soil: bool = False
    neighbour_gap: float | None = None


class Construction(Value, frozen=True):
    frame: Frame = "guadua"
    timber_group: TimberGroup = "ES6"
    stud_diameter: float = 0.1
    stud_spacing: float = 0.6
    cyclopean_depth: float = 0.0
    cladding: Cladding = "mat"
    diagonals: Diagonals = "guadua"


class Members(Value, frozen=True):
    """Joists or purlins. What is None, the program chooses."""

    material: Material = "guadua"
    direction: Direction | None = None
    spacing: float | None = None


class Floor(Value, frozen=True):
    finish: Finish = "mortar"
    outline: Outline | None = None
    voids: tuple[Outline, ...] = ()
    members: Members = Members()


class Roof(Value, frozen=True):
    shape: RoofShape = "gable"
    ridge: Direction = "x"
    pitch_deg: float = 25.0
    eave: float = 0.5
    covering: Covering = "metal"
    outline: Outline | None = None
    lower_outline: Outline | None = None
    tank_m3: float = 0.0
    members: Members = Members()

    @property
    def light(self) -> bool:
        return self.covering in ("metal", "fibre-cement", "plastic")


class Weights(Value, frozen=True):
    """Dead loads for the detailed method, in kN/m². What is None follows the covering or the finish."""

    wall_two_faces: float = 1.02
    wall_one_face: float = 0.63
    roof: float | None = None
    floor: float | None = None


class Price(Value, frozen=True):
    id: str
    """Of a line of the materials."""
    amount: float


class Underlay(Value, frozen=True):
    """A picture to trace over. It takes no part in any check."""

    image: str
    """A JPEG or a PNG, in base64."""
    origin: Point
    """Of its lower left corner."""
    width: float
    degrees: float = 0.0
    opacity: float = 0.5
    storey: int = 1


class House(Value, frozen=True):
    code: CodeId = "nsr-10"
    method: Method = "simple"
    project: Project = Project()
    site: Site = Site()
    construction: Construction = Construction()
    storeys: tuple[Storey, ...] = (Storey(),)
    floor: Floor = Floor()
    roof: Roof = Roof()
    weights: Weights = Weights()
    prices: tuple[Price, ...] = ()
    underlays: tuple[Underlay, ...] = ()

    def outlines(self) -> Iterator[Outline]:
        """The outlines that the user drew."""
        drawn = self.roof.outline, self.roof.lower_outline, self.floor.outline, *self.floor.voids
        return (outline for outline in drawn if outline)

    def points(self) -> Iterator[Point]:
        for storey in self.storeys:
            yield from storey.points()
        for outline in self.outlines():
            yield from outline

    def names(self) -> set[str]:
        return {item.id for s in self.storeys for items in (s.walls, s.columns) for item in items}


class Part(NamedTuple):
    """Something that can be selected: a wall or a column by its name, or the nth opening of a wall."""

    name: str
    opening: int | None = None
