"""What an audit found, as objects, text and JSON.

Read the modules in this order:

    report.py        `Report`: the verdict, its summary, and the whole text
    witness.py       `Witness`: where a check failed
    totals.py        the size and the weight of each term, and comparing the weights of the sides
    descriptions.py  an identity, a pair and an H as lines of text and as JSON
"""
