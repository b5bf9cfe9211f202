"""A playlist as the text of a script."""
