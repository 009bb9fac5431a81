"""Pictures seen from above. Each is drawn twice: as it goes wrong, and as it is sound."""

from bahareque.drawing.primitives import Disc, Label
from bahareque.teaching.sketching import Shapes, arrow, bars, block, line, room, walls


def outline(sound: bool) -> Shapes:
    if sound:
        yield block("sketch", 8, 5, 40, 29)
    yield from walls(40 if sound else 33, 29, 8, 29, 8, 5, 40, 5, 40, 29 if sound else 23)
    if not sound:
        yield Disc((38, 27.5), 4.5, "trouble")


def unconfirmed(sound: bool) -> Shapes:
    yield from bars("wall-counted" if sound else "wall-lost", 8, 5, 40, 5, 40, 29, 8, 29, 8, 5)
    yield from bars("partition" if sound else "wall-lost", 24, 6, 24, 28)
    for x in () if sound else (16, 32):
        yield Label((x, 17), "?", "caution", 7, bold=True)


def symmetry(sound: bool) -> Shapes:
    yield from walls(10, 6, 10, 27, 38, 27, 38, 6)
    if sound:
        yield from walls(10, 6, 38, 6)
    else:
        yield line("trouble", 10, 24.2, 37.5, 29.8, 41.7, 9.2, 14.2, 3.6, 10, 24.2)
    yield from arrow((18, 16.5), (33, 16.5))
    yield Disc((24, 16.5 if sound else 27), 1.6, "grips")


def overlap(sound: bool) -> Shapes:
    yield from room(8, 5, 40, 29)
    yield from walls(8, 17, 40 if sound else 30, 17)
    if not sound:
        yield from bars("wall-lost", 18, 17.8, 39, 17.8)
        yield Disc((24, 17.4), 7.5, "trouble")


def oblique(sound: bool) -> Shapes:
    yield from walls(26, 29, 8, 29, 8, 5, 40, 5, 40, 15)
    yield from walls(26, 29, 40, 29, 40, 15) if sound else bars("wall-lost", 26, 29, 40, 15)
    yield from arrow((0, 17), (7, 17))


def programme(sound: bool) -> Shapes:
    for x in (11, 27) if sound else (2, 14, 26, 38):
        for y in (13,) if sound else (2, 13, 24):
            yield block("covering", x, y, x + 9, y + 8)
            yield line("outline", x, y + 4, x + 9, y + 4)


def proportion(sound: bool) -> Shapes:
    yield from room(12, 9, 36, 29) if sound else room(2, 13, 46, 21)
    if not sound:
        yield line("trouble", 2, 21, 12, 25, 24, 26.5, 36, 25, 46, 21)
    yield from arrow((24, 0), (24, 8 if sound else 12))


def regularity(sound: bool) -> Shapes:
    if sound:
        yield from room(8, 4, 20, 30)
        yield from room(23.5, 4, 42, 16)
    else:
        yield from walls(8, 4, 42, 4, 42, 16, 20, 16, 20, 30, 8, 30, 8, 4)
        yield line("trouble", 19, 15, 16, 14, 16, 11, 13, 10, 12, 7)


def directions(sound: bool) -> Shapes:
    for y in (9, 20, 31):
        yield from walls(8, y, 40, y)
    for x in (8, 24, 40):
        yield from walls(x, 9, x, 31) if sound else (line("hidden", x, 9, x, 31),)
    yield from arrow((24, 0), (24, 8))


def spacing(sound: bool) -> Shapes:
    yield from room(4, 9, 44, 27)
    for x in (17, 31) if sound else ():
        yield from walls(x, 9, x, 27)
    if not sound:
        yield line("trouble", 4, 9, 13, 13, 24, 14.5, 35, 13, 44, 9)
    yield from arrow((24, 0), (24, 8))
