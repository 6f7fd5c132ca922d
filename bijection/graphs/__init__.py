"""Graphs and their perfect matchings: faces, colours, weights, listing and counting."""
