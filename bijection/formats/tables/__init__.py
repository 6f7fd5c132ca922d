"""Files without a signature: tables of cells, and typed pictures. All the guessing is here.

Read the modules in this order:

    splitting.py  finding the separator, and cutting lines into cells
    guessing.py   deciding whether a table is an edge list, a matrix or lists of neighbours
    headings.py   titles, and what a header says of the columns
    edgelist.py   two ends and perhaps a weight on each row, as in CSV
    matrix.py     adjacency and biadjacency matrices
    adjacency.py  lists of neighbours
    region.py     a region typed as a picture, or as the coordinates of its cells
"""
