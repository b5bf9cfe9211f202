"""One folder for each family of signs."""
