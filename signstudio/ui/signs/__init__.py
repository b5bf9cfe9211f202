"""The Signs screen, and the dialog that connects a sign."""
