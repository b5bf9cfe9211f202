"""The panel of live values."""
