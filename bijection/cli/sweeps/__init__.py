"""A *sweep* is many audits in one run: every choice of marks, or every graph of a stream.

Read the modules in this order:

    sweep.py   hands out the graphs, and prints the results in order
    tasks.py   the audits of one graph, which may run on a worker
    record.py  the totals so far, and the checkpoint that holds them
"""
