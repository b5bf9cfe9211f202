"""What SignStudio reads from and writes to disk."""
