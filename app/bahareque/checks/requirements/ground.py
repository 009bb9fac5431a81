"""The site and the foundation."""

from bahareque.checks.requirements import when
from bahareque.checks.requirements.requirement import FROM_DATA, Line, Requirement, Stage
from bahareque.language import msg

GROUND = Stage(
    msg("Site and soil"),
    Line(
        "soil",
        Requirement("survey", msg("Look for settlement in nearby houses and for unstable ground.")),
        Requirement(
            "test-pits",
            msg(
                "Dig a test pit {min_depth} m deep for every {max_houses} houses or {max_area} m².",
                **FROM_DATA,
            ),
        ),
        Requirement("soil-statement", msg("Have the professional sign the findings.")),
    ),
    Line(
        "clearing",
        Requirement("clearing", msg("Remove topsoil, rubble and organic matter, and drain the site.")),
        Requirement(
            "storm-site", msg("Build away from the shore, streams, hilltops and slopes that may slide.")
        ),
    ),
    Line(
        "supervision",
        Requirement(
            "supervision",
            msg(
                "Build with trained workers under a professional, with the drawings and soil study that "
                "the municipality asks for."
            ),
        ),
    ),
)

FOUNDATION = Stage(
    msg("Foundation and anchors"),
    Line(
        "foundation-rings",
        Requirement(
            "beam-rings", msg("Cast a continuous beam under every structural wall, in closed rings.")
        ),
        Requirement(
            "ring-ratio",
            msg(
                "Put a {min_side} × {min_side} mm beam across any ring over {max_ratio} times as long as "
                "it is wide.",
                **FROM_DATA,
            ),
        ),
        Requirement("ring-size", msg("Do the same where an inner side is over {max_side} m.", **FROM_DATA)),
        Requirement(
            "partition-beams",
            msg("Give partitions a beam of {min_width} × {min_depth} mm.", **FROM_DATA),
            when.partitions,
        ),
        Requirement(
            "foundation-joints",
            msg("Leave a joint at least every {max_length} m.", **FROM_DATA),
            when.too_long,
        ),
        drawn=True,
    ),
    Line(
        "foundation-beams",
        Requirement(
            "beam-section",
            msg(
                "Make the beams at least {min_width} mm wide and {min_depth} mm deep, with f'c = "
                "{min_mpa} MPa.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "beam-bars",
            msg(
                "Reinforce them with {min_count} No. {min_bar} bars ({min_mpa} MPa) and No. {min_stirrup} "
                "stirrups every {max_spacing} mm.",
                **FROM_DATA,
            ),
        ),
        Requirement("bar-hooks", msg("End the bars in 90° hooks.")),
        Requirement(
            "beam-level",
            msg("Set their underside at least {min_depth} mm below the finished floor.", **FROM_DATA),
        ),
        Requirement(
            "marine-concrete",
            msg("By the sea, use {min_mpa} MPa and a water/cement ratio of {max_water}.", **FROM_DATA),
        ),
        drawn=True,
    ),
    Line(
        "deep-soil",
        Requirement(
            "cyclopean-fill",
            msg(
                "Where firm soil lies deeper than {max_depth} mm, the beam may rest on cyclopean fill of "
                "at least {min_width} × {min_depth} mm, with up to {max_share} % of stones of up to "
                "{max_stone} mm and half its width.",
                **FROM_DATA,
            ),
        ),
    ),
    Line(
        "plinth",
        Requirement(
            "plinth",
            msg(
                "Build the plinth of concrete, or of confined or reinforced masonry, tied to the beams "
                "with bars."
            ),
        ),
        Requirement("plinth-cap", msg("Cap masonry with a tie beam.")),
        Requirement(
            "plinth-over-floor",
            msg("Raise the plinth at least {min_height} mm above the finished floor.", **FROM_DATA),
        ),
        Requirement(
            "plinth-over-ground",
            msg("Keep the top of the plinth at least {min_height} mm above the ground.", **FROM_DATA),
        ),
        Requirement("plinth-over-floods", msg("Keep it above known floods.")),
        Requirement("ground-slab", msg("Keep the ground slab free of the plinth and the beams.")),
        drawn=True,
    ),
    Line(
        "hillside",
        Requirement(
            "stepped-plinth",
            msg("Step the plinth down the slope, and keep the underside of every beam level."),
            when.too_steep,
        ),
        Requirement(
            "hillside-piers",
            msg(
                "Along the downhill edge, sink concrete piers {min_depth} m into natural soil, at the "
                "corners and under {max_spacing} m apart; tie each with {min_count} No. {min_bar} bars in "
                "a {min_cage} × {min_cage} mm cage that enters it {min_length} mm.",
                **FROM_DATA,
            ),
            when.too_steep,
        ),
        drawn=True,
    ),
    Line(
        "anchors",
        Requirement(
            "anchor-bars",
            msg(
                "Anchor the walls with No. {min_bar} bars at their ends, crossings and door edges, and at "
                "most {max_spacing} m apart.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "timber-sill",
            msg("Fix timber plates with threaded bars, nuts and washers, over a damp barrier."),
            when.timber_frame,
        ),
        Requirement("storm-bolts", msg("Bolt the bottom plate down with {min_bolt} mm rods.", **FROM_DATA)),
        drawn=True,
    ),
    Line(
        "hold-downs",
        Requirement(
            "hold-downs",
            msg(
                "Grout a No. {min_bar} bar {min_length} mm into the stud at each corner, wall end and "
                "side of an opening.",
                **FROM_DATA,
            ),
        ),
        Requirement(
            "stud-feet",
            msg("Take the guadua studs down to the plinth, each on such a bar."),
            when.guadua_frame,
        ),
        Requirement(
            "storm-dowels",
            msg(
                "Grout bars {min_length} mm into the studs at corners, crossings and wall ends, and at "
                "most {max_spacing} m apart.",
                **FROM_DATA,
            ),
        ),
        drawn=True,
    ),
    Line(
        "culm-feet",
        Requirement(
            "culm-separator", msg("Keep guadua off soil, concrete and masonry with a waterproof separator.")
        ),
        Requirement(
            "foot-shoes",
            msg(
                "Seat each anchored culm in a steel shoe, and pin its filled foot with a {min_bolt} mm "
                "bolt to bars of that size or straps of {min_thickness} × {min_width} mm.",
                **FROM_DATA,
            ),
            when.culms_on_plinth,
        ),
        Requirement(
            "foot-hooks",
            msg(
                "Pin the filled foot of each anchored culm with a {min_bolt} mm bolt to a hooked bar or "
                "two straps that rise {min_height} mm.",
                **FROM_DATA,
            ),
            when.culms_on_plinth,
        ),
        Requirement(
            "foot-straps",
            msg(
                "Anchor culms on bars of {min_bar_mm} to {max_bar_mm} mm, or bolt them between two "
                "{min_thickness} × {min_width} mm straps that rise {min_height} mm.",
                **FROM_DATA,
            ),
            when.culms_on_plinth,
        ),
        Requirement(
            "termite-shield",
            msg("Against termites, cap the plinth with {min_thickness} mm sheet metal.", **FROM_DATA),
        ),
        drawn=True,
    ),
)
