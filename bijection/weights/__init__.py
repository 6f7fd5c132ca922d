"""Exact weights: integers, fractions, and polynomials with whole powers. This folder knows nothing of graphs.

Read the modules in this order:

    reading.py    from what the user gave to a weight, and from a weight to its text
    rings.py      what a `Weight` is, and bringing several into one ring
    laurent.py    polynomials with negative powers
    budget.py     multiplying and adding within limits on size
    products.py   writing and comparing products without multiplying them out
    quotients.py  quotients of polynomials, for elimination
    factoring.py  the factors of a weight
"""
