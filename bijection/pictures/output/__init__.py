"""SVG and TikZ."""
