"""Placing the windows of a playlist on the sign."""
