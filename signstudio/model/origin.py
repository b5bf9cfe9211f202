"""Where an imported message or playlist came from, so that importing the file again updates it."""

from signstudio.model.value import Value


class Origin(Value, frozen=True):
    # The file's name, with no folder: opening a project reads no other file.
    file: str
    # Stands for the text that the file gave, which may since have been edited.
    key: str = ""
    # Stands for its folder, to tell it from a namesake. No path can be read from it.
    folder: str = ""
