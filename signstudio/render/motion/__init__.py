"""How one area moves through time: sheet by sheet, or as a scroll."""

from signstudio.render.layout import AreaLayout
from signstudio.render.motion.paged import Paged
from signstudio.render.motion.scroll import Scroll

Motion = Paged | Scroll


def motion_of(layout: AreaLayout) -> Motion:
    effect = layout.area.effect
    scrolls = (effect.scrolls_left or effect.scrolls_up) and not layout.is_off_sign
    return Scroll(layout) if scrolls else Paged(layout)
