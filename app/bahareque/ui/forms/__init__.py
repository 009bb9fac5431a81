"""Forms for the site, the house and the selection."""
