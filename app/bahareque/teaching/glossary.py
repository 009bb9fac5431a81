"""The trade's words in each country, as its codes use them. A dash: the country's code has none."""

import unicodedata
from typing import NamedTuple

from bahareque.language import Message, msg


class Entry(NamedTuple):
    colombia: str
    ecuador: str
    peru: str
    meaning: Message


GLOSSARY = (
    Entry(
        "guadua",
        "caña guadúa",
        "bambú",
        msg("Guadua: the large native bamboo that the frame is made of."),
    ),
    Entry("guadua rolliza", "culmo", "caña de bambú", msg("Culm: one round, hollow stem.")),
    Entry("nudo", "nudo", "nudo", msg("Node: the ring that closes the stem inside. Bolts go near it.")),
    Entry(
        "cañuto",
        "entrenudo, canuto",
        "entrenudo",
        msg("Internode: the hollow between two nodes, filled with mortar at a joint."),
    ),
    Entry(
        "esterilla",
        "caña picada",
        "caña chancada",
        msg("Mat: a culm split and opened flat, nailed to the frame under the plaster."),
    ),
    Entry(
        "pañete, revoque",
        "enlucido",
        "revoque",
        msg("Plaster: the skin of cement mortar that stiffens and protects the wall."),
    ),
    Entry("pie-derecho", "pie-derecho", "pie-derecho", msg("Stud: each upright of a wall's frame.")),
    Entry(
        "solera, carrera",
        "solera, carrera",
        "solera",
        msg("Plate: the level piece at the foot or the head of the studs. The upper one is the carrera."),
    ),
    Entry(
        "diagonal, riostra",
        "diagonal, riostra",
        "diagonal, arriostre",
        msg("Brace: a slanting piece that keeps the frame from leaning."),
    ),
    Entry(
        "muro estructural con diagonales",
        "muro estructural con diagonales",
        "muro de corte",
        msg("Braced wall: it carries weight and resists earthquakes and wind."),
    ),
    Entry(
        "muro divisorio",
        "muro no estructural",
        "muro no estructural",
        msg("Partition: it only parts rooms, and is not counted."),
    ),
    Entry("vano", "vano", "vano", msg("Opening: the hole for a door or a window.")),
    Entry("cimiento", "cimiento", "cimiento", msg("Foundation: what hands the house's loads to the soil.")),
    Entry(
        "sobrecimiento",
        "sobrecimiento",
        "sobrecimiento",
        msg("Plinth: the low base that lifts the wall clear of the damp."),
    ),
    Entry("concreto", "hormigón", "concreto", msg("Concrete: cement, sand, stone and water.")),
    Entry("entrepiso", "entrepiso", "entrepiso", msg("Upper floor: the deck between the two storeys.")),
    Entry("vigueta", "vigueta", "vigueta", msg("Joist: each of the parallel pieces that carry a floor.")),
    Entry("cubierta", "cubierta", "cubierta, techo", msg("Roof: the covering and the pieces that carry it.")),
    Entry("correa", "correa", "correa", msg("Purlin: a roof member on which the covering rests.")),
    Entry(
        "cercha",
        "cercha",
        "cercha, tijeral",
        msg("Truss: a frame of triangles that carries the roof over a long span."),
    ),
    Entry("alero", "alero", "alero", msg("Eave: the part of the roof that stands out past the wall.")),
    Entry(
        "culata, cuchilla",
        "culata, cuchilla",
        "—",
        msg("Gable: the triangle of wall under the roof's slopes."),
    ),
    Entry("pie de amigo", "pie de amigo", "—", msg("Strut: a slanting prop under an eave or a balcony.")),
    Entry(
        "diafragma",
        "diafragma",
        "diafragma estructural",
        msg("Diaphragm: a floor or roof stiff enough to share the push among the walls."),
    ),
    Entry("perno", "perno", "perno", msg("Bolt: the threaded steel that passes through a joint.")),
    Entry("zuncho", "zuncho", "zuncho", msg("Strap: a band round a culm that keeps it from splitting.")),
    Entry(
        "cielo raso", "cielo raso, tumbado", "cielo raso", msg("Ceiling: the lining under a roof or a floor.")
    ),
    Entry(
        "tramo", "tramo", "tramo", msg("Pier: this program's word for an unbroken stretch of braced wall.")
    ),
)


def look_up(query: str) -> list[Entry]:
    """Entries with every word of the query, whatever its accents; first those that have them as a term."""
    words = _plain(query).split()

    def has(texts: tuple[object, ...]) -> bool:
        return all(word in _plain(" ".join(map(str, texts))) for word in words)

    return sorted(filter(has, GLOSSARY), key=lambda entry: (not has(entry[:3]), _plain(entry.colombia)))


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.casefold().replace("-", " "))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
