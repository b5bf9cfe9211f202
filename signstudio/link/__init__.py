"""Bytes to and from a port."""
