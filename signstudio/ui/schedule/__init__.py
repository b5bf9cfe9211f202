"""The Schedule screen, and the form that says when something plays."""
