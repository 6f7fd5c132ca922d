"""Exact weights."""
