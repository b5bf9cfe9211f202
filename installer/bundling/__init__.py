"""Freezes the app, tries it out and packs it for each system."""
