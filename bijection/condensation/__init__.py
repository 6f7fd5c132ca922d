"""The proof of Kuo's Theorem 2.1, on sets.

A *matching* of a graph is a set of edges that covers each vertex exactly once, and M(G) counts them. Let G be a plane
graph whose edges join black vertices to white ones. Let the *marks* a, b, c, d lie in this order round one face, with a
and c black, and b and d white. G-ab is G without a and b. The theorem says that

    M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc).

Each product, or *term*, counts pairs of matchings. The proof gives each pair of the left side its own pair of the
right side. Read the modules in this order, which is the paper's:

    pair.py           step 1: take a pair of matchings
    superposition.py  step 2: lay them over each other, which gives a multigraph H
    tracing.py        step 3: H has two paths and some number k of cycles; the path from a never ends at c
    repartition.py    step 4: split H into two matchings again, in 2^k ways for each side
    image.py          step 5: match the ways on the left with the ways on the right

Steps 2 to 4 apply to a pair of either side. They show that each H comes from 2^k left pairs and from 2^k right pairs,
and so the two sides are equally large. The edges may also have *weights*. A pair then counts as the product of the
weights of its edges, and the same equation is Theorem 5.1.

The functions here serve any terms, and so they also run the paper's other theorems. Only the table in step 4 is
special to Theorem 2.1. Each theorem has a table of its own, which `bijection prove` prints.

The paper's regions, such as the Aztec diamond, remove a whole row of vertices, a *strip*, in place of each mark. That
brings one new thing, the *fixed edge*, which each step explains. Theorem 2.1 has none: skip them on a first reading.

In the code, a vertex is the user's own label, an edge is a tuple of two vertices, and a `Matching` is a frozenset of
edges that do not meet. The `Host` is the graph G. An edge always has its ends in the order of G's vertices, so equal
edges are equal tuples. The examples get their pairs from `condense(graph, marks)`, which states the identity: an
object with the two sides `left` and `right`. To *audit* it is to run these steps on every pair, and check each.

Source: Eric H. Kuo, "Applications of graphical condensation for enumerating matchings and tilings", Theoretical
Computer Science 319 (2004), 29-57, section 2.
"""
