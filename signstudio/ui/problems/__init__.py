"""Findings, shown in place with their fixes."""
