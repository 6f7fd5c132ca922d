"""Claims about every plane graph at once: `prove` decides one, and `discover` lists the true ones.

Read the modules in this order:

    proof.py            `prove` and its `Proof`; it is the way in
    shapes.py           the shapes of H, which terms admit each, and the colours that make a claim true
    counterexamples.py  a small graph whose only H has a given shape
    proof_text.py       a proof or a counterexample in words
    discovery.py        `discover`
    generality.py       what the report of an audit says of all other graphs
"""
