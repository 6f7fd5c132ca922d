"""The claims of Kuo's paper, which `bijection paper` checks. Each is computed when it is asked for.

Read the modules in this order:

    table.py         all the claims in order; it is the way in
    rows.py          one row of that table, and the kinds of check
    section_2.py     the theorems on four marks, and the Fibonacci numbers
    sections_3_4.py  Aztec diamonds, and regions with holes
    section_5.py     weights, fortresses and rectangles
    sections_6_7.py  plane partitions
    misprints.py     each misprint, with its right form
"""
