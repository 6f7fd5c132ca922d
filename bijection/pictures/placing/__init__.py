"""Where things go in a picture.

Read the modules in this order:

    board.py     the points and cells that all panels of one graph share; it is the way in
    barriers.py  the holes of a region, and the walls between its cells
    tutte.py     the layout of a graph that has no drawing and is no region
    forces.py    the numerical part of that layout
    labels.py    a free place for each label
"""
