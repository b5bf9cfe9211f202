"""Spreadsheets: a grid of cells, its headings, and the notices in its rows."""
