"""What the standards ask of a house beyond the rules that a plan can prove."""

from bahareque.checks.requirements.items import Item, not_checked, site_checklist

__all__ = ["Item", "not_checked", "site_checklist"]
