"""Keeps the user’s work through crashes, faults and colleagues."""
