"""Expanding a drawing's blocks, once it is known that they end."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from ezdxf.document import Drawing as Document
from ezdxf.math import Matrix44

from bahareque.importing.entities import Trace, traces_of
from bahareque.importing.names import readable, role_of
from bahareque.importing.strokes import Drawing, Role, Stroke, Unit
from bahareque.language import UserError, msg

MOST_ENTITIES = 200_000
DEEPEST = 16
_FARTHEST = 1e12
_SYMBOL = 100
"""Entities. A larger block is more than a door or a window, whatever it is called."""
_HEADER_UNITS: dict[int, Unit] = {1: "in", 4: "mm", 5: "cm", 6: "m"}


def within_count(count: int) -> None:
    if count > MOST_ENTITIES:
        raise UserError(
            msg(
                "It has more than {most} entities, counting those in blocks. Save the floor plan alone in "
                "a new DXF.",
                most=MOST_ENTITIES,
            )
        )


def expanded(document: Document, watch: Callable[[], None]) -> Drawing:
    walk = _Walk(document, watch)
    walk.measure(document.modelspace(), ())
    walk.expand(document.modelspace(), Matrix44(), "0", None, False)
    lines = Counter(stroke.layer for stroke in walk.strokes if stroke.shape == "line")
    layers = sorted({stroke.layer for stroke in walk.strokes}, key=str.casefold)
    return Drawing(
        tuple(walk.strokes),
        {name: lines[name] for name in layers},
        frozenset(readable(row.dxf.name) for row in document.layers if row.is_off() or row.is_frozen()),
        _HEADER_UNITS.get(document.units) if walk.dated else None,
        dict(walk.unread),
    )


class _Walk:
    def __init__(self, document: Document, watch: Callable[[], None]) -> None:
        self._document, self._watch = document, watch
        self._sizes: dict[str, tuple[int, int]] = {}
        self._traces: dict[int, list[Trace] | None] = {}
        self._spelling = {name.upper(): name for name in (readable(row.dxf.name) for row in document.layers)}
        self.dated = (document.loaded_dxfversion or "") > "AC1009"
        """Whether its header can state units: for R12, ezdxf would offer its own default."""
        self.strokes: list[Stroke] = []
        self.unread: Counter[tuple[str, str]] = Counter()

    def _block(self, entity: Any) -> Any:
        key = {"INSERT": "name", "DIMENSION": "geometry"}.get(entity.dxftype())
        return self._document.blocks.get(entity.dxf.get(key) or "") if key else None

    def measure(self, entities: Iterable[Any], path: tuple[str, ...]) -> tuple[int, int]:
        """How many entities they come to and how deep they nest, without expanding them."""
        count = depth = 0
        for entity in entities:
            self._watch()
            size = len(entity) if entity.dxftype() in ("LWPOLYLINE", "POLYLINE") else 1
            if (block := self._block(entity)) is not None:
                if block.name in path:
                    raise UserError(msg("Block “{name}” contains itself.", name=readable(block.name)))
                if block.name not in self._sizes and len(path) < DEEPEST:
                    self._sizes[block.name] = self.measure(block, (*path, block.name))
                size, below = self._sizes.get(block.name, (0, 0))
                depth = max(depth, below + 1)
                if len(path) + depth > DEEPEST:
                    raise UserError(msg("Its blocks are nested more than {most} deep.", most=DEEPEST))
                if entity.dxftype() == "INSERT":
                    size = (size + 1) * max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
            count += size
            within_count(count)
        return count, depth

    def expand(
        self, entities: Iterable[Any], matrix: Matrix44, parent: str, role: Role | None, note: bool
    ) -> None:
        for entity in entities:
            self._watch()
            if not entity.dxf.is_supported("layer") or entity.dxf.get("invisible"):
                continue
            layer = readable(entity.dxf.layer)
            layer = parent if layer == "0" else self._spelling.setdefault(layer.upper(), layer)
            named = role_of(layer)
            own = role if role and named in (None, "opening") else named
            if (block := self._block(entity)) is None:
                self._draw(entity, matrix, layer, own, note)
            elif entity.dxftype() == "DIMENSION":
                self.expand(block, matrix, layer, None, True)
            elif block.block.is_xref and not len(block):
                self.unread[layer, "XREF"] += 1
            else:
                if self._sizes[block.name][0] <= _SYMBOL:
                    own = role_of(readable(block.name)) or own
                for place in self._places(entity, layer):
                    self.expand(block, place @ matrix, layer, own, note)

    def _places(self, insert: Any, layer: str) -> list[Matrix44]:
        try:
            return [copy.matrix44() for copy in (insert.multi_insert() if insert.mcount > 1 else [insert])]
        except (ArithmeticError, ValueError):
            self.unread[layer, "INSERT"] += 1
            return []

    def _draw(self, entity: Any, matrix: Matrix44, layer: str, role: Role | None, note: bool) -> None:
        if id(entity) not in self._traces:
            self._traces[id(entity)] = traces_of(entity)
        traces = self._traces[id(entity)]
        whole = traces is not None
        for shape, vertices, width, text in traces or ():
            points = tuple((at.x, at.y) for at in matrix.transform_vertices(vertices))
            if width:  # across the line, since a block may be stretched more one way than the other
                width *= matrix.transform_direction(
                    (vertices[-1] - vertices[0]).orthogonal().normalize()
                ).magnitude
            if not all(abs(value) < _FARTHEST for point in (*points, (width, 0.0)) for value in point):
                whole = False
            elif len(set(points)) > 1:
                self.strokes.append(Stroke(layer, "note" if note else shape, points, width, role, text))
        within_count(len(self.strokes))
        if not whole:
            self.unread[layer, entity.dxftype()] += 1
