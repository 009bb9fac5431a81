"""Houses that strain a report: turned, surveyed, open, empty, huge, and with awkward text."""

import math
from pathlib import Path

from msgspec.structs import replace

from bahareque import load
from bahareque.model.house import Column, House, Opening, Project, Roof, Site, Storey, Wall

CASES = Path(__file__).parents[1] / "cases"
SITE = Site("Manizales", 0.25, 3)
MARKUP = '<b>Casa</b> & <font size="90">Ñandú</font> <img src="x"/> &amp; {name} %s'


def case(name):
    return load(CASES / f"{name}.bahareque")


def ring(points, prefix="M"):
    sides = zip(points, points[1:] + points[:1], strict=True)
    return [Wall(id=f"{prefix}{n}", start=start, end=end) for n, (start, end) in enumerate(sides, 1)]


def placed(house, degrees, shift):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def moved(p):
        return shift[0] + p[0] * cos - p[1] * sin, shift[1] + p[0] * sin + p[1] * cos

    storeys = tuple(
        replace(
            storey,
            walls=tuple(replace(w, start=moved(w.start), end=moved(w.end)) for w in storey.walls),
            columns=tuple(replace(column, at=moved(column.at)) for column in storey.columns),
        )
        for storey in house.storeys
    )
    return replace(house, storeys=storeys)


def ell():
    """9 × 8 m less a 4 × 3 m corner, with every kind of wall that does not count."""
    walls = ring([(0, 0), (9, 0), (9, 5), (5, 5), (5, 8), (0, 8)])
    doors = Opening("door", 0.2, 0.9), Opening("window", 1.6, 1.2, 1, 1), Opening("door", 5.5, 1.6)
    walls[0] = replace(walls[0], openings=doors)
    walls[1] = replace(walls[1], faces=1, openings=(Opening("window", 2, 1.5, 1, 1),))
    walls += [
        Wall(id="M7", start=(0, 5), end=(5, 5), kind="unbraced", openings=(Opening("door", 3.5, 0.8),)),
        Wall(id="M8", start=(3, 0), end=(3, 5), kind="partition", openings=(Opening("door", 3.5, 0.8),)),
        Wall(id="M9", start=(7.5, 5), end=(9, 3.5)),
        Wall(id="M10", start=(0, 2.5), end=(3, 2.9)),
    ]
    project = Project("Casa La Esperanza", 1, "Propietario", "Vereda El Rosario, lote 4")
    return House(
        project=project,
        site=SITE,
        storeys=(Storey(2.4, tuple(walls), (Column(id="C1", at=(7, 2.5), culms=3),)),),
    )


def unclosed():
    return House(storeys=(Storey(2.4, tuple(ring([(0, 0), (6, 0), (6, 5), (0, 5)])[:3])), Storey()))


def wordy():
    house = case("wind-example")
    walls = house.storeys[0].walls
    named = (replace(walls[0], id="W" * 300), replace(walls[1], id="<i>a\nb"), *walls[2:])
    project = Project(MARKUP, 1, "línea uno\nlínea dos\x00 家", "W" * 300, "palabra " * 37, "<" * 300)
    site = replace(house.site, place="Manizales", acceleration=0.1)
    return replace(house, project=project, site=site, storeys=(replace(house.storeys[0], walls=named),))


def barracks(cells, side=4.0):
    """A square of `cells` × `cells` rooms, with a window in every wall."""
    window = (Opening("window", 1.13, 1.21, 1, 1),)
    ends = [
        pair
        for a in range(cells + 1)
        for b in range(cells)
        for pair in (
            ((b * side, a * side), ((b + 1) * side, a * side)),
            ((a * side, b * side), (a * side, (b + 1) * side)),
        )
    ]
    walls = tuple(Wall(id=f"M{n}", start=a, end=b, openings=window) for n, (a, b) in enumerate(ends, 1))
    return House(site=SITE, storeys=(Storey(2.4, walls),), roof=Roof(shape="hip"))
