"""What the standards ask of a house beyond the rules that a plan can prove."""
