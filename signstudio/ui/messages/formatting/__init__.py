"""The toolbar and pickers for how text looks."""
