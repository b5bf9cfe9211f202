"""Where the text after a tab starts."""

from signstudio.model.inline import Tab, TabKind
from signstudio.render.layout.flow import Flow

_NEXT_STEP = Tab()


def tab_at(flow: Flow, position: int) -> Tab:
    """A tab that came from a field's text has no stop of its own."""
    return flow.tabs.get(position, _NEXT_STEP)


def x_after_tab(flow: Flow, position: int, cell_end: int, x: int, step: int) -> int:
    """The tab is at `x`, and aligns the text up to `cell_end`. Text never overlaps."""
    tab = tab_at(flow, position)
    start = position + 1
    lead = (
        _before_stop(flow, tab.kind, start, flow.ink_end(start, cell_end))
        if start < cell_end
        else 0
    )
    if tab.position is None:
        return ((x + max(lead - 1, 0)) // step + 1) * step - lead
    if tab.position - lead >= x:
        return tab.position - lead
    # The stop has been passed: a space keeps the two columns apart.
    return x + flow.span_at(position).pen.face.advance(" ") if x else 0


def _before_stop(flow: Flow, kind: TabKind, start: int, end: int) -> int:
    """The dots of a cell that lie to the left of its stop."""
    match kind:
        case TabKind.LEFT:
            return 0
        case TabKind.RIGHT:
            return flow.ink_width(start, end)
        case TabKind.CENTER:
            return flow.ink_width(start, end) // 2
        case TabKind.DECIMAL:
            point = flow.text.find(".", start, end)
            return flow.edges[end if point < 0 else point] - flow.edges[start]
