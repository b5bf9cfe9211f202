"""MCS signs."""
