"""The house as frozen values, and edits as functions from house to house."""
