"""No lost work: autosave, recovery, and what happens after an unexpected error."""
