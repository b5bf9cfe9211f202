"""Importers. `reader.read_import` makes a draft of a file; `apply.apply_draft` adds it."""
