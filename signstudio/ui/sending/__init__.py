"""Send, urgent messages, and what becomes of every job on a sign."""
