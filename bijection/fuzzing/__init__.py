"""Hypothesis strategies for plane graphs and identities, and a fuzzer that uses them.

A matching or an H is *planted* in a graph first, and every later change keeps it. So few examples are vacuous.
Read the modules in this order:

    public.py      the strategies that `bijection.strategies` exports, and their arguments; it is the way in
    plane.py       a plane graph that can be changed edge by edge
    growth.py      the moves by which it grows
    edits.py       filling, repairing and thinning it
    draws.py       the random choices: its size, its moves, or a piece of a lattice
    graphs.py      drawing a graph without marks
    marked.py      drawing a graph with marks round a face
    identities.py  bringing that within what the caller asks for
    labelling.py   its labels, their order, and its weights
    plugin.py      what `st.from_type` gives for our classes
    fuzzer.py      auditing random identities until one fails, for `bijection fuzz`
"""
