"""The perfect matchings of a graph: one of them, all of them, their number, and a random one.

The listing and the counts share no code, so that each can check the other. Read the modules in this order:

    subgraph.py       the way in: `matchings`, and `Subgraph`, which also says why some edges are no matching
    blossom.py        one matching, by Edmonds's algorithm
    obstacles.py      why there is none, in words
    listing.py        all of them, lazily
    bits.py           matchings as whole numbers, and a table of them
    counting.py       their number, by Kasteleyn's determinant or a transfer matrix
    pivots.py         the order of the steps of that determinant, and how much each has to do
    weighted_sums.py  the sum of their weights, which is `count`
    trial.py          how much each step has to do if the weights are polynomials
    unranking.py      the one at a given place in the listing
    sampling.py       a uniform random one, by unranking or by domino shuffling
    forced.py         the edges that lie in all of them
    diagram.py        all of them as the paths of one small graph, for the fast engine
"""
