"""The Help menu: the manual, the log folder and About."""
