"""The schedule as a spreadsheet, and what plays as a GIF."""
