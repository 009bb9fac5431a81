"""Starting from a photo, a PDF or a DXF."""
