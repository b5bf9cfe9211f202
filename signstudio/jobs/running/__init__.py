"""All that the PC keeps doing for signs: schedules, pages, live values, clocks and timers."""
