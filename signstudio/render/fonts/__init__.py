"""Dot fonts: the nine that ship with the app, and an owner's BDF files."""
