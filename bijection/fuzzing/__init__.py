"""Hypothesis strategies for plane graphs and identities, and a fuzzer that uses them.

A matching or an H is *planted* in a graph first, and every later change keeps it. So few examples are vacuous.
Read the modules in this order:

    public.py      the strategies that `bijection.strategies` exports, and their arguments; it is the way in
    plane.py       a plane graph that can be changed edge by edge
    growth.py      the moves by which it grows
    edits.py       filling and repairing it
    lattices.py    a piece of a lattice
    sparse.py      a graph with long faces, or with a piece that hangs into a face
    draws.py       the few values that Hypothesis draws
    thinning.py    deleting from a graph, which is also how it shrinks
    graphs.py      drawing a graph without marks
    marked.py      drawing a graph with marks round a face
    identities.py  bringing that within what the caller asks for
    labelling.py   its labels, their order, and its weights
    plugin.py      what `st.from_type` gives for our classes
    fuzzer.py      auditing random identities until one fails, for `bijection fuzz`
"""
