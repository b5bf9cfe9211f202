"""Reading the editing canvas in tests."""

from PySide6.QtCore import QPointF


def canvas_of(window):
    return window.screens.messages.canvas


def editor_of(window):
    return window.screens.messages.editor


def marked(window):
    """The area's text, with | at the caret or [ ] round the selection."""
    editor = editor_of(window)
    text, start, end = editor.text, editor.cursor.start, editor.cursor.end
    middle = f"[{text[start:end]}]" if start != end else "|"
    return text[:start] + middle + text[end:]


def point_at(window, offset):
    """Where the caret for this offset is in the viewport."""
    return canvas_of(window).caret_rect(offset).center().toPoint()


def dot(window, x, y):
    """Where the top left corner of this LED is in the viewport."""
    canvas = canvas_of(window)
    return (canvas.origin + QPointF(x, y) * canvas.scale).toPoint()


def shown_dots(window):
    """Which LEDs are lit in a screenshot of the canvas."""
    screen, image = window.workspace.screen, canvas_of(window).viewport().grab().toImage()

    def lit(x, y):
        color = image.pixelColor(dot(window, x + 0.5, y + 0.5))
        return color.value() > 128 and color.saturation() > 150

    rows = range(screen.height)
    return "\n".join("".join(".#"[lit(x, y)] for x in range(screen.width)) for y in rows)
