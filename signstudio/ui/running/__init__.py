"""What the window keeps doing for signs once they have been sent to."""
