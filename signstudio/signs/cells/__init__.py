"""What the signs made of character cells share: marquee, tricolor and pole."""
