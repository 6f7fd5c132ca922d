"""Reading graph files. Whatever a reader sets aside or assumes, it records in a note for the user.

Read the modules in this order:

    reading.py       `read` and `read_all`, which join the steps below
    source.py        a file or a pipe as bytes or lines: its encoding, packing and size
    detection.py     telling the format from the beginning, and so choosing a reader
    foreign.py       formats that are named and refused
    advice.py        trying the flags that a refusal advises
    draft.py         a graph while it is read, with the rules that all formats share
    weight_cells.py  decimal commas, and weights that are missing or ambiguous
    readers/         the formats that have a signature
    tables/          tables of cells and typed pictures, whose meaning is in a header or must be guessed
    tokens.py        tokens with their lines, for the formats with brackets
    literals.py      lists and dictionaries as JSON, Python and Mathematica print them
"""
