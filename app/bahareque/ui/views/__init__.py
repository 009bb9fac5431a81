"""The views of the house as it is built. Each is made when it is shown."""
