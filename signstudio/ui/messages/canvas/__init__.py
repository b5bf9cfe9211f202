"""Typing and arranging directly on the LED dots."""
