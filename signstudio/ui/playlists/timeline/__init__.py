"""The timeline: a track for each window, with its clips."""
