"""What an audit found, as objects, text and JSON.

Read the modules in this order:

    report.py        `Report`: the verdict, its summary, and the whole text
    map_report.py    `MapReport`: the same for a map between any two sets
    witness.py       `Witness` and `MapWitness`: where a check failed
    totals.py        the size and the weight of each term, and comparing the weights of the sides
    descriptions.py  an identity, a pair and an H as lines of text and as JSON
"""
