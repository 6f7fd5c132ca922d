"""Regions of a lattice, and the recurrences of a family of regions."""
