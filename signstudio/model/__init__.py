"""Frozen values and pure edits on them."""
