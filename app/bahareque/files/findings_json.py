"""A house's findings as one line of JSON: see docs/command-line.md."""

import json

from bahareque.checks import Assessment, Finding


def line(file: str, assessment: Assessment) -> str:
    """Numbers are unrounded. The line is ASCII, so it means the same under every console's encoding."""
    return json.dumps(
        {
            "file": file,
            "code": assessment.case.code.id,
            "verdict": assessment.verdict,
            "checks": [_entry(finding) for finding in assessment.findings],
        },
        allow_nan=False,
    )


def error_line(file: str, error: str) -> str:
    return json.dumps({"file": file, "verdict": "error", "error": error})


def _entry(finding: Finding) -> dict[str, object]:
    return {
        "id": finding.id,
        "storey": finding.storey,
        "direction": finding.direction,
        "status": finding.status,
        "value": finding.value,
        "limit": finding.limit,
        "unit": finding.unit,
        "clause": finding.clause,
        "message": str(finding.message),
        "elements": list(finding.elements),
    }
