"""`prove` and `discover`."""
