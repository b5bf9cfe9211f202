"""Frames as text, so that a test shows its expected picture."""

LETTERS = {
    0x000000: ".",
    0xFF0000: "R",
    0x00FF00: "G",
    0x0000FF: "B",
    0xFFFF00: "Y",
    0x00FFFF: "C",
    0xFF00FF: "P",
    0xFFFFFF: "W",
}


def art(text):
    """An indented picture from a test, in the form that `dots` and `colors` return."""
    return "\n".join(text.split())


def dots(frame):
    """# for lit, . for unlit."""
    return "\n".join("".join("#" if dot else "." for dot in row) for row in frame)


def colors(frame):
    """A letter for each pure colour, ? for any other."""
    return "\n".join("".join(LETTERS.get(int(dot), "?") for dot in row) for row in frame)
