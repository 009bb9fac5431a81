"""What the names of layers and blocks say, in Spanish and in English."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from ezdxf.lldxf.encoding import decode_dxf_unicode

from bahareque.importing.strokes import Drawing, Role
from bahareque.language import UserError, msg

_WALL = re.compile(r"WALL|MURO|PARED|TABIQUE|BAHAREQUE|MAMPOST|DIVISORI|\bMUR\b")
_NOT_WALL = re.compile(
    r"STEM|FOUND|FNDN|FOOT|CIMIENT|CIMENTAC|HATCH|PATT|ACHUR|SOMBREA|TRAMA|TEXT|\bDIM|COTA|\bEJES?\b|LIGHT"
    r"|ELEC|DEMOL|RETAIN|CONTENCION|ALZADO|ELEV|\bBAJOS?\b|ANTEPECHO|PROYECC"
)
_ROLES: dict[Role, re.Pattern[str]] = {
    "door": re.compile(r"(?<!OUT)(?<!IN)DOOR|PUERTA|\bPORTON|\bPTAS?\b"),
    "window": re.compile(r"WINDOW|VENTAN|GLAZ|VIDRIO|\bWIN\b|\bWDW|\bVTNA"),
    "opening": re.compile(r"OPENING|\bVANOS?\b|ABERTURA|CARPINTER"),
}


@lru_cache(maxsize=4096)
def readable(name: str) -> str:
    """Whether the file escaped its accents, or wrote them in another encoding than it declares."""
    try:
        name = decode_dxf_unicode(name)
        if re.search("[\udc80-\udcff]|[ÃÂ].", name):
            raw = name.encode("cp1252", "surrogateescape")
            try:
                name = raw.decode()
            except UnicodeDecodeError:
                name = raw.decode("cp1252", "replace")
    except ValueError:
        pass
    return "".join(letter if letter.isprintable() else " " for letter in unicodedata.normalize("NFC", name))


def _bare(name: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", name) if not unicodedata.combining(c)).upper()


def _words(name: str) -> str:
    """Less the name of the attached drawing that it came from."""
    return re.sub("[^A-Z]+", " ", re.split(r"\$\d+\$|\|", _bare(name))[-1])


@lru_cache(maxsize=4096)
def role_of(name: str) -> Role | None:
    roles = [role for role, pattern in _ROLES.items() if pattern.search(_words(name))]
    return "opening" if len(roles) > 1 else next(iter(roles), None)


def suggested_layers(drawing: Drawing) -> tuple[str, ...]:
    """Those named for walls; failing that, the one with the most lines."""
    lined = [name for name, count in drawing.layers.items() if count]
    shown = [name for name in lined if name not in drawing.hidden] or lined
    named = [name for name in shown if _WALL.search(_words(name)) and not role_of(name)]
    plain = [name for name in shown if not role_of(name) and not _NOT_WALL.search(_words(name))]
    best = [name for name in named if name in plain] or named
    return tuple(best or sorted(plain or shown, key=lambda name: -drawing.layers[name])[:1])


def layers_called(drawing: Drawing, names: Iterable[str]) -> tuple[str, ...]:
    """Case and accents need not be typed."""
    found: list[str] = []
    for name in names:
        alike = [layer for layer in drawing.layers if _bare(layer) == _bare(name)]
        if not alike:
            raise UserError(
                msg(
                    "The drawing has no layer “{name}”. It has: {layers}.",
                    name=name,
                    layers=sorted(drawing.layers, key=lambda layer: -drawing.layers[layer]),
                )
            )
        found += [name] if name in alike else alike
    return tuple(dict.fromkeys(found))
