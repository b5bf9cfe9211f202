"""Content and time in, frames out."""
