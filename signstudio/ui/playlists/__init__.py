"""The Playlists screen."""
