"""Ready-made messages that fit themselves to a sign."""
