"""The signs' .sh language, and playlists and schedules expressed in it."""
