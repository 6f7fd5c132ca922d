"""Files without a signature: tables of cells, and typed pictures. All the guessing is here.

Read the modules in this order:

    header.py     a header that names the columns, and so leaves nothing to guess
    splitting.py  finding the separator, and cutting lines into cells
    guessing.py   deciding whether a table is an edge list, a matrix or lists of neighbours
    headings.py   which rows above an edge list are titles, or a header in other words
    edgelist.py   two ends and perhaps a weight on each row, as in CSV
    matrix.py     adjacency and biadjacency matrices
    adjacency.py  lists of neighbours
    region.py     a region typed as a picture, or as the coordinates of its cells
"""
