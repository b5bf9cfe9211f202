"""Turns content into a flow: folds its text, fills in its fields and measures everything."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, islice

from signstudio.model.content import OBJECT_CHARACTER
from signstudio.model.inline import Content, DoubleLine, Field, Picture, Run, Tab
from signstudio.model.message import walk
from signstudio.render.charset import folded_characters, is_ordinary
from signstudio.render.fields import field_text
from signstudio.render.layout.flow import Block, Flow, Span, Storey
from signstudio.render.layout.pen import Pen, pen_for
from signstudio.render.layout.rows import single_row
from signstudio.render.pictures import Animation, PictureError, read_picture
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

# A picture's bytes by its name.
Files = Callable[[str], bytes | None]

_BLOCK_COLUMNS = {"left": 0, "center": 1, "right": 2}


@dataclass(frozen=True)
class Typesetter:
    screen: Screen
    readings: Readings
    files: Files

    def flow(self, content: Content, tallest: int, tab_step: int, *, one_line: bool) -> Flow:
        """Fonts are sized down to `tallest`. On one line, a newline is a space."""
        flow = Flow()
        texts: list[str] = []
        style = None
        for item in content:
            offset, position = len(flow.positions) - 1, flow.positions[-1]
            if item.style is not style:
                style, pen = item.style, pen_for(item.style, tallest, self.screen)
            text = ""
            figure: Animation | Block | None = None
            if isinstance(item, Run):
                text = self._fold(item.text, flow)
            elif isinstance(item, Field):
                text = field_text(item, self.readings, self.screen.charset)
            elif isinstance(item, Tab):
                text, flow.tabs[position] = "\t", item
            elif isinstance(item, Picture):
                figure = self._picture(item, flow, offset)
            elif isinstance(item, DoubleLine):
                figure = self._block(item, pen, tallest, tab_step)
                for storey in figure.storeys:
                    flow.markers += [(offset, marker) for _, marker in storey.flow.markers]
                    flow.bad_pictures += [(offset, why) for _, why in storey.flow.bad_pictures]
            else:
                flow.markers.append((offset, item))

            if figure is not None:
                text = OBJECT_CHARACTER
                flow.add(Span(pen, figure.height, figure), [figure.width + pen.face.gap])
            elif text:
                text = text.replace("\n", " ") if one_line else text
                flow.add(Span(pen, pen.face.height), map(pen.face.advance, text))
            texts.append(text)
            if not isinstance(item, Run):
                flow.positions.append(position + len(text))
        flow.text = "".join(texts)
        return flow

    def _fold(self, text: str, flow: Flow) -> str:
        """The text as shown; the position of each of its characters is noted in the flow."""
        position = flow.positions[-1]
        if is_ordinary(text):
            flow.positions.extend(range(position + 1, position + len(text) + 1))
            return text
        folded = folded_characters(text, self.screen.charset)
        flow.positions.extend(islice(accumulate(map(len, folded), initial=position), 1, None))
        return "".join(folded)

    def _picture(self, picture: Picture, flow: Flow, offset: int) -> Animation | None:
        data = self.files(picture.name)
        if data is None:
            flow.bad_pictures.append((offset, None))
            return None
        try:
            return read_picture(data, self.screen.colors)
        except PictureError as error:
            flow.bad_pictures.append((offset, str(error)))
            return None

    def _block(self, double: DoubleLine, pen: Pen, tallest: int, tab_step: int) -> Block:
        """Its fonts are sized down only if the two rows do not fit as they are."""
        for limit in (tallest, tallest // 2, (tallest - 1) // 2):
            empty = pen_for(pen.style, limit, self.screen).face
            storeys: list[Storey] = []
            y = 0
            for content in (double.top, double.bottom):
                flat = tuple(item for item in walk(content) if not isinstance(item, DoubleLine))
                flow = self.flow(flat, limit, tab_step, one_line=True)
                row = single_row(flow, tab_step)
                span = flow.tallest(row)
                storeys.append(Storey(flow, row, 0, y, (span or empty).height))
                y += storeys[-1].height + (span.pen.face if span else empty).leading
            height = storeys[-1].y + storeys[-1].height
            if height <= tallest:
                break
        width = max(storey.row.width for storey in storeys)
        column = _BLOCK_COLUMNS[double.align]
        aligned = (s._replace(x=(width - s.row.width) * column // 2) for s in storeys)
        return Block(tuple(aligned), width, height)
