"""From a text to a claim."""
