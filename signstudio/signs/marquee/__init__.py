"""The one-line scrolling marquee."""
