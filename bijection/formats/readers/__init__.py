"""Formats with a signature."""
