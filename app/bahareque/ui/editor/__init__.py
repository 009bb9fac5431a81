"""The plan editor: its view, its tools, and what they snap to."""
