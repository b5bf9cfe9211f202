"""Frames drawn as LEDs."""
