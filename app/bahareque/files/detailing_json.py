"""The building as data, in the house's coordinates: see docs/materials.md."""

import json

from bahareque.checks import Assessment
from bahareque.detailing.building import Building
from bahareque.detailing.materials import Bill


def json_bytes(assessment: Assessment, building: Building, bill: Bill) -> bytes:
    world = building.plan.axes.world
    data = {
        "code": building.code.id,
        "verdict": assessment.verdict,
        "foundation_beams": [
            {"start": world(beam.start), "end": world(beam.end), "width": beam.width, "depth": beam.depth}
            for beam in building.foundation.beams
        ],
        "anchors": [
            {"at": world(each.at), "kind": each.kind, "diameter_mm": each.diameter_mm, "length": each.length}
            for each in building.anchors
        ],
        "members": [
            {
                "role": piece.role,
                "material": piece.stuff,
                "storey": piece.level + 1,
                "start": (*world(piece.start[:2]), piece.start[2]),
                "end": (*world(piece.end[:2]), piece.end[2]),
                "width": piece.width,
                "depth": piece.depth,
            }
            for piece in building.pieces
        ],
        "quantities": [
            {
                "id": line.id,
                "amount": line.amount,
                "unit": line.unit,
                "name": str(line.name),
                "method": str(line.method),
                "bought": line.bought,
                "price": line.price,
                "cost": line.cost,
            }
            for line in bill.lines
        ],
        "total": bill.total,
        "cutting_list": [
            {"diameter_mm": cut.diameter_mm, "culms": pattern.culms, "lengths": pattern.lengths}
            for cut in bill.cuts
            for pattern in cut.patterns
        ],
        "missing": list(map(str, bill.missing)),
    }
    return (json.dumps(data, indent=1, allow_nan=False) + "\n").encode("ascii")
