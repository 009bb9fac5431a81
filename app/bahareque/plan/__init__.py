"""What the geometry means: axes, wall lines, piers, footprints and roof areas.

Everything here is in the plan's own frame, whose axes are the directions X and Y; `Plan.axes` converts.
"""

from bahareque.plan.plan import Plan

__all__ = ["Plan"]
