"""The window that shows what files will bring, before they are imported."""
