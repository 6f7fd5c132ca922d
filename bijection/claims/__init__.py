"""What is claimed of one graph: an identity and its sides, the theorems, and the marks.

Read the modules in this order:

    condense.py        `condense`, from a graph and marks to the identity; it is the way in
    identity.py        `Identity`, with Kuo's map
    sides.py           `Side`, a disjoint union of terms
    patterns.py        an identity in letters, without a graph
    theorems.py        the six theorems on four marks, and which of them applies
    marks.py           checking the user's marks: different, and in order round a face
    choosing_marks.py  marks for a user who gave none, and every choice of marks
    strips.py          rows of vertices in place of marks, and which of them an H joins
    choosing_pairs.py  random pairs, and an instructive one to show
    notation/          from the text of a claim to its pattern
"""
