"""For those who review houses that others drew."""
