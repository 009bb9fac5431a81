"""Members in space: the foundation, the framing, their connections and their quantities."""
