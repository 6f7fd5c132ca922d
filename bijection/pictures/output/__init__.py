"""A picture as plain shapes, and the files that are made of it.

Read the modules in this order:

    scene.py  lines, dots and texts, and the colours
    svg.py    a scene as SVG
    tikz.py   a scene as TikZ
"""
