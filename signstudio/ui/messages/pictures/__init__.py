"""Pictures from files and the clipboard, and text drawn as a picture."""
