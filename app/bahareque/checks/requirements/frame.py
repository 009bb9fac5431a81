"""The materials, the walls' frames and their joints."""

from bahareque.checks.requirements import when
from bahareque.checks.requirements.requirement import FROM_DATA, Line, Requirement, Stage
from bahareque.language import msg

MATERIALS = Stage(
    msg("Guadua, timber and steel"),
    Line(
        "guadua",
        Requirement(
            "guadua-age", msg("Use Guadua angustifolia cut at {min_years} years or older.", **FROM_DATA)
        ),
        Requirement("guadua-too-old", msg("Reject it if over {max_years} years old.", **FROM_DATA)),
        Requirement(
            "guadua-moisture",
            msg("Dry it to the equilibrium moisture of the place, under {max_percent} %.", **FROM_DATA),
        ),
        Requirement("guadua-too-dry", msg("Do not use it under {min_percent} %.", **FROM_DATA)),
        Requirement("guadua-on-site", msg("Keep it on site {min_days} days before use.", **FROM_DATA)),
    ),
    Line(
        "treatment",
        Requirement("treatment", msg("Treat all guadua against insects and fungi.")),
        Requirement("supplier", msg("Get the supplier's warranty of age, moisture and treatment.")),
        Requirement(
            "storage",
            msg(
                "Store it shaded, aired and off the ground, in stacks up to {max_height} m; never use it "
                "as scaffolding.",
                **FROM_DATA,
            ),
        ),
    ),
    Line(
        "grading",
        Requirement(
            "defects",
            msg(
                "Reject culms with rot, insect holes, crushing wrinkles or cracks along {max_crack} % or "
                "more of their length.",
                **FROM_DATA,
            ),
        ),
        Requirement("crack-position", msg("Allow no crack round a node or along a beam's sides.")),
        Requirement("bow", msg("Allow a bow of up to {max_percent} % of the length.", **FROM_DATA)),
        Requirement(
            "taper",
            msg(
                "Allow a taper of up to {max_butt} % in the butt, {max_middle} % in the middle and "
                "{max_top} % in the upper part.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "culm-wall",
            msg("Choose joists and purlins with walls at least {min_thickness} mm thick.", **FROM_DATA),
            when.guadua_members,
        ),
    ),
    Line(
        "timber",
        Requirement("timber-es6", msg("Use structural timber of group ES6 or better."), when.any_timber),
        Requirement("timber-c", msg("Use structural timber of group C or better."), when.any_timber),
        Requirement(
            "timber-treatment",
            msg("Grade it by eye and treat it; pressure-treat the ground storey's bottom plates."),
            when.any_timber,
        ),
        Requirement(
            "timber-dry",
            msg("Use it treated, with under {max_percent} % of moisture.", **FROM_DATA),
            when.any_timber,
        ),
        Requirement(
            "timber-frame",
            msg(
                "Make the plates, the end studs and at least {min_share} % of the studs of group "
                "{timber_group} timber, as the calculation assumes.",
                **FROM_DATA,
            ),
            when.timber_frame,
        ),
    ),
    Line(
        "steel",
        Requirement("steel", msg("Use bolts and bars that yield at {min_mpa} MPa or more.", **FROM_DATA)),
        Requirement(
            "bolt-sizes",
            msg("Use bolts of at least {min_bolt} mm and plates of at least {min_plate} mm.", **FROM_DATA),
        ),
        Requirement("rustproofing", msg("Protect all metal against rust.")),
        Requirement("stainless", msg("In salt air, use stainless nails and rods.")),
    ),
)

WALLS = Stage(
    msg("Wall frames and joints"),
    Line(
        "plates",
        Requirement("plate-width", msg("Make the plates at least as wide as the studs.")),
        Requirement("plate-depth", msg("Give them a depth of at least {min_depth} mm.", **FROM_DATA)),
        Requirement("plate-fill", msg("Fill guadua plates with mortar."), when.guadua_frame),
        Requirement("diagonals", msg("Put a diagonal at each end of every braced wall.")),
        Requirement(
            "panels",
            msg(
                "Keep prefabricated panels within {max_length} m long and {max_height} m high, with studs "
                "at most {max_spacing} m apart.",
                **FROM_DATA,
            ),
        ),
        drawn=True,
    ),
    Line(
        "wall-joints",
        Requirement(
            "wall-bolts",
            msg(
                "Join walls that meet with at least {min_count} bolts of {min_bolt} mm, a third of the "
                "height apart.",
                **FROM_DATA,
            ),
        ),
        Requirement("top-plate", msg("Run a continuous member along the top of the panels.")),
        Requirement(
            "top-plate-fixing",
            msg(
                "Fix it with {min_nail} mm nails every {max_nails} mm if timber, or {min_bolt} mm bolts "
                "every {max_bolts} mm if guadua.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "partition-heads",
            msg("Hold partitions at the top so that they neither topple nor take load."),
            when.partitions,
        ),
        drawn=True,
    ),
    Line(
        "ties",
        Requirement(
            "corner-braces",
            msg(
                "Brace the corners of every room at the top plates; divide with ties any room longer than "
                "{max_ratio} times its width.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "storey-bolts",
            msg(
                "Bolt the upper walls to the lower through the floor, with {min_bolt} mm bolts at most "
                "{max_spacing} m apart.",
                **FROM_DATA,
            ),
            when.two_storeys,
        ),
        Requirement(
            "storm-straps",
            msg("Strap the studs of both storeys together at corners and wall ends."),
            when.two_storeys,
        ),
        drawn=True,
    ),
    Line(
        "joints",
        Requirement("no-nails", msg("Never rely on nails to join two culms.")),
        Requirement("drilling", msg("Drill at high speed, without impact.")),
        Requirement(
            "joint-fill",
            msg(
                "Fill every internode that a bolt or bar crosses with fluid mortar, 1:{max_sand} or richer.",
                **FROM_DATA,
            ),
        ),
        Requirement("fill-holes", msg("Keep filling holes within {max_hole} mm.", **FROM_DATA)),
        Requirement(
            "bolt-distances",
            msg(
                "Set bolts {min_spacing} to {max_spacing} mm apart and over {min_end} mm from the culm's "
                "end.",
                **FROM_DATA,
            ),
        ),
        Requirement("strap-load", msg("Put at most {max_kn} kN on a strapped joint.", **FROM_DATA)),
        Requirement("strap-only", msg("Let no strap carry load by itself.")),
    ),
    Line(
        "cuts",
        Requirement(
            "end-nodes",
            msg("Cut culms within {max_distance} mm of a node, and fit them closely.", **FROM_DATA),
        ),
        Requirement("splice-position", msg("Never splice a beam at mid-span.")),
        Requirement(
            "splice-bolts",
            msg(
                "Splice with {min_bolt} mm bolts within {max_distance} mm of the nodes, and stagger the "
                "splices.",
                **FROM_DATA,
            ),
        ),
        Requirement("beam-holes", msg("Drill beams only as drawn, never on the tension side.")),
    ),
    Line(
        "columns",
        Requirement(
            "column-base",
            msg("Stand each column on a pedestal, anchored to it and clear of the floor."),
            when.columns,
        ),
        Requirement("column-butts", msg("Set the culms butt down."), when.columns),
        Requirement(
            "column-straps",
            msg("Strap a column's culms together at every third of its height."),
            when.bundled_columns,
        ),
        Requirement(
            "column-bolts",
            msg("Bolt a column's culms together at every third of its height."),
            when.bundled_columns,
        ),
        Requirement(
            "column-heads",
            msg("Pin its head to the floor or roof, and tie it to the neighbouring columns and walls."),
            when.columns,
        ),
        drawn=True,
    ),
)
