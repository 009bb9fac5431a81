"""The calculation report as a PDF. Nothing is imported here, so that reportlab loads only when needed."""
