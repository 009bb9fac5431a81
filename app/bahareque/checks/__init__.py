"""One small pure function for each rule, from a plan and a code to findings."""

from bahareque.checks.assessment import Assessment, check
from bahareque.checks.finding import Finding, Status

__all__ = ["Assessment", "Finding", "Status", "check"]
