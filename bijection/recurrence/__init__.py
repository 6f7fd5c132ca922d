"""The recurrences of a family."""
