"""Makes a message from a template."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from signstudio.model.message import Message
from signstudio.model.value import new_id
from signstudio.ui.common.dialogs import shown
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.listing.commands import MessageCommands


async def new_from_template(parent: QWidget, editor: Editor, commands: MessageCommands) -> bool:
    """An open message that has nothing in it is used, so that none is left empty."""
    from signstudio.ui.messages.templates.gallery import TemplateGallery

    gallery = TemplateGallery(parent, editor.workspace)
    if not (await shown(gallery) and gallery.chosen):
        return False
    title, composed = gallery.chosen
    project, message = composed.supplied(editor.workspace.project), editor.message
    step = QCoreApplication.translate("Templates", "New from a template")
    if editor.has_message and not any(message.inlines()):
        filled = message.but(name=message.name or title, pages=composed.pages)
        editor.commit(filled, step, project=project)
    else:
        commands.add(Message(new_id(), title, composed.pages), step, project)
    editor.open(editor.message.id)
    if "\n" not in editor.text and not editor.area.effect.holds:
        # One running line is replaced as a whole: typing does that.
        editor.select(0, len(editor.text))
    return True
