"""From the text of a claim, as people copy it from a paper, to its pattern.

Read the modules in this order:

    reading.py     `parse`, which is the way in, and naming what is out of reach
    parser.py      the grammar
    mark_names.py  the names of marks, and their alphabetical order
    spellings.py   the ways in which one claim writes each thing
    notes.py       warnings of what the writer may not have expected
"""
