"""How a checkpoint tells one map from another. Read the modules in this order:

    composition.py     what one value consists of
    fingerprint.py     a digest of a map, and of all the values that can be reached from it
    format_2.py        the coarser description in checkpoints of format 2, and when it is enough
    map_checkpoint.py  the checkpoint that uses these

The fast engine and Kuo's map need none of this.
"""
