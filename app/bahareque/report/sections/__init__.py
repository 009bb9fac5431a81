"""One module for each section of the report: `section(subject)` yields its flowables."""
