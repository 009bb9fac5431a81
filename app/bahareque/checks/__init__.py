"""One small pure function for each rule, from a plan and a code to findings."""

from typing import TYPE_CHECKING

from bahareque.lazy import on_demand

if TYPE_CHECKING:
    from bahareque.checks.assessment import Assessment, check
    from bahareque.checks.finding import Finding, Status
else:
    __getattr__ = on_demand(
        __name__, Assessment="assessment", check="assessment", Finding="finding", Status="finding"
    )

__all__ = ["Assessment", "Finding", "Status", "check"]
