"""The upper floor, the roof, the plaster, and the house in use."""

from bahareque.checks.requirements import when
from bahareque.checks.requirements.requirement import FROM_DATA, Line, Requirement, Stage
from bahareque.language import msg

ROOF = Stage(
    msg("Upper floor and roof"),
    Line(
        "joists",
        Requirement(
            "joist-bearings",
            msg(
                "Tie the joists to the plates, close their ends with an edge member as deep as they are, "
                "and fill guadua at its bearings."
            ),
            when.two_storeys,
        ),
        Requirement("joist-blocking", msg("Block between the joists."), when.two_storeys),
        Requirement("joist-straps", msg("Strap the stacked culms together."), when.guadua_joists),
        Requirement(
            "double-joists",
            msg(
                "Use at least two culms, one strapped on the other, {min_spacing} to {max_spacing} mm apart.",
                **FROM_DATA,
            ),
            when.guadua_joists,
        ),
        Requirement(
            "timber-joists",
            msg(
                "Use at least {min_width} × {min_depth} mm, at most {max_spacing} mm apart, over spans of "
                "up to {max_span} m.",
                **FROM_DATA,
            ),
            when.timber_joists,
        ),
        Requirement(
            "cantilevers",
            msg("Carry any balcony on continuous joists, joined by an edge member."),
            when.two_storeys,
        ),
        drawn=True,
    ),
    Line(
        "decking",
        Requirement(
            "mortar-topping",
            msg(
                "Reinforce the floor's mortar with welded mesh of {min_steel} cm²/m; lay no heavy tiles "
                "on it.",
                **FROM_DATA,
            ),
            when.mortar_floor,
        ),
        Requirement(
            "topping-depth",
            msg("Pour at most {max_depth} mm, with {min_wire} mm wires every {max_spacing} mm.", **FROM_DATA),
            when.mortar_floor,
        ),
        Requirement(
            "boards",
            msg("Nail down floor boards at least {min_thickness} mm thick.", **FROM_DATA),
            when.board_floor,
        ),
        Requirement(
            "floor-weight",
            msg("Keep the floor's covering within {max_kg} kg/m².", **FROM_DATA),
            when.two_storeys,
        ),
    ),
    Line(
        "roof-fixing",
        Requirement(
            "purlins-to-studs",
            msg("Bolt each purlin through the top plate into a stud's filled and strapped end."),
        ),
        Requirement(
            "purlins-to-plates",
            msg("Bolt each purlin through the top plate; in strong winds, hook the bolt into the stud."),
        ),
        Requirement(
            "purlin-bearings", msg("Fill the purlins with mortar where they bear."), when.guadua_purlins
        ),
        Requirement("roof-bracing", msg("Brace the roof's frame, and tie the covering to it.")),
        Requirement(
            "storm-connectors",
            msg(
                "Fit hurricane connectors from rafter to plate, and from plate to stud at corners and "
                "wall ends."
            ),
        ),
        Requirement(
            "eave-struts",
            msg("Prop the eaves with struts at {min_degrees}° or steeper.", **FROM_DATA),
            when.wide_eave,
        ),
        drawn=True,
    ),
    Line(
        "built-up-beams",
        Requirement(
            "beam-bolts",
            msg(
                "Bolt the culms of a built-up joist or purlin every {max_outer} mm in its outer thirds "
                "and {max_middle} mm in the middle.",
                **FROM_DATA,
            ),
            when.guadua_members,
        ),
        Requirement("beam-restraint", msg("Restrain it against twisting."), when.guadua_members),
        drawn=True,
    ),
    Line(
        "weather",
        Requirement("shelter", msg("Make the roof watertight, and keep sun and rain off all guadua.")),
        Requirement(
            "eave-angle",
            msg("Let the eaves shade the walls at {min_degrees}° to {max_degrees}°.", **FROM_DATA),
        ),
        Requirement(
            "light-roof",
            msg("Have an engineer justify the heavy covering: the standard asks for a light one."),
            when.heavy_roof,
        ),
        Requirement("clay-tiles", msg("Keep clay tiles from touching the guadua."), when.clay_tiles),
        Requirement(
            "mortar-roof",
            msg(
                "Pour at most {max_depth} mm of roof mortar, with {min_wire} mm wires every {max_spacing} "
                "mm, under a bitumen sheet.",
                **FROM_DATA,
            ),
            when.mortar_roof,
        ),
        Requirement("ceilings", msg("Keep any ceiling light, anchored and ventilated.")),
    ),
)

PLASTER = Stage(
    msg("Covering of the walls"),
    Line(
        "lath",
        Requirement("mat", msg("Nail the {mat} to the studs.", **FROM_DATA)),
        Requirement("mat-wire", msg("Lace the nails with wire.")),
        Requirement("mat-nails", msg("Use {min_nail} mm nails and No. {max_gauge} wire.", **FROM_DATA)),
        Requirement(
            "mesh",
            msg(
                "Nail over it expanded metal, or mesh with wire of up to {max_wire} mm and openings of up "
                "to {max_opening} mm.",
                **FROM_DATA,
            ),
        ),
    ),
    Line(
        "plaster",
        Requirement(
            "plaster-mix",
            msg("Mix the {plaster} with at most {max_sand} parts of sand to one of cement.", **FROM_DATA),
        ),
        Requirement(
            "plaster-coats",
            msg("Use clean sand and water, reach {min_mpa} MPa, and apply two coats.", **FROM_DATA),
        ),
        Requirement(
            "plaster-curing",
            msg(
                "Keep the first wet for {min_days} days; mix the second 1:1:{max_sand} with lime.",
                **FROM_DATA,
            ),
        ),
        Requirement("mixer", msg("Mix it by machine."), when.many_dwellings),
        Requirement("cladding", msg("Tile wet areas fully; keep façade cladding light and well fixed.")),
        Requirement(
            "wet-rooms", msg("Waterproof and ventilate bathrooms and kitchens, and seal gaps against vermin.")
        ),
    ),
)

IN_USE = Stage(
    msg("Services, handover and upkeep"),
    Line(
        "services",
        Requirement(
            "pipes-under-beams",
            msg("Run no pipe through a foundation beam; pass more than {min_gap} mm below it.", **FROM_DATA),
        ),
        Requirement(
            "pipes-through-beams",
            msg(
                "Run pipes above the foundation beams or more than {min_gap} mm below; one over "
                "{max_pipe} mm needs a special detail to cross them.",
                **FROM_DATA,
            ),
        ),
        Requirement("pipes-in-culms", msg("Run no pipe through a structural culm.")),
        Requirement("pipes-in-walls", msg("Keep pipes inside walls within {max_pipe} mm.", **FROM_DATA)),
        Requirement(
            "wiring",
            msg(
                "Run wires in conduit to fireproof boxes, clear of nails, through holes of at most "
                "1/{min_parts} of the culm's diameter.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "heat-shields", msg("Shield parts near heat for {min_minutes} minutes of fire.", **FROM_DATA)
        ),
        Requirement("heat-limit", msg("Keep guadua under {max_celsius} °C.", **FROM_DATA)),
    ),
    Line(
        "use",
        Requirement("dwelling-use", msg("Build the house as drawn, and use it only as a dwelling.")),
        Requirement(
            "live-load", msg("Load the floor with at most {max_kg} kg/m².", **FROM_DATA), when.two_storeys
        ),
        Requirement(
            "additions",
            msg("Add no masonry room or façade unless it stands by itself, apart from the house."),
        ),
        Requirement("no-upper-masonry", msg("Build no masonry or concrete wall upstairs."), when.two_storeys),
    ),
    Line(
        "upkeep",
        Requirement(
            "recoating",
            msg(
                "Recoat exposed guadua every {max_exposed} months, sheltered every {max_sheltered} and "
                "indoor every {max_indoor}; tighten joints and replace damaged pieces.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "inspections",
            msg(
                "Seal culm ends and coat the guadua. Tighten the bolts after {max_months} months; inspect "
                "yearly and replace damaged pieces.",
                **FROM_DATA,
            ),
        ),
    ),
)
