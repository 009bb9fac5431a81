"""Readings marked ◆: where a code is silent or allows two, ours is the safer."""

from bahareque.language import Message, msg

READINGS: dict[str, Message] = {
    "braced-only": msg(
        "Only braced walls resist lateral load; the codes give unbraced walls vertical load only."
    ),
    "least-pier": msg("A pier shorter than 0.30 m, one bay between studs, does not count."),
    "skew-walls": msg(
        "A wall up to 15° off X or Y counts cos²θ of its length, at its midpoint; "
        "beyond that it does not count."
    ),
    "ground-storey-roof": msg("For the ground storey of two, a light roof is not reduced to 2/3."),
    "wind-facade": msg(
        "Up to a pitch of 30° the wind is taken on the façade only, as in the resolution's example; "
        "above that, on the whole silhouette."
    ),
    "wind-speed": msg(
        "The pressure of region 5 is for 250 km/h; for another speed V it is scaled by (V/250)²."
    ),
    "wind-wings": msg(
        "A structural wall that stands out from the footprint widens the face that the wind strikes."
    ),
}
