"""What the marquee and the tricolor share: one frame, and messages of scrolls and blocks."""
