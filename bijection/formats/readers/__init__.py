"""The formats that have a signature, by which a file shows what it is.

Each module has a reader that fills one `Draft` for each graph. Only the last two depend on each other:

    graph6.py    graph6 and sparse6
    plantri.py   planar_code, and plantri's ascii
    dimacs.py    DIMACS
    gml.py       GML
    graphml.py   GraphML
    dot.py       Graphviz's DOT
    nodelink.py  a dictionary of nodes and edges, such as networkx's JSON
    nested.py    any other lists and dictionaries
"""
