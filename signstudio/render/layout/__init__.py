"""Where everything in an area goes: for the player, the editing canvas and the checks alike."""

from signstudio.render.layout.area_layout import AreaLayout
from signstudio.render.layout.findings import message_findings
from signstudio.render.layout.pages import lay_out_message, lay_out_page
from signstudio.render.layout.sheets import Line
from signstudio.render.layout.typesetter import Files

__all__ = ["AreaLayout", "Files", "Line", "lay_out_message", "lay_out_page", "message_findings"]
