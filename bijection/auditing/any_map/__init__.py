"""The audit of a map between any two finite sets, or of an involution on one. The sets themselves are in `sets/`.

Under Kuo's proof lies this plainer idea: two sets, a map, and *statistics*, which are functions that the map must keep.
The table of checks, the wording of faults and the workers are those of `audit`. Read the modules in this order:

    audit_map.py  `audit_map` and `audit_involution`, which are the way in
    rules.py      what is claimed, and the checks of one object; this part may run on a worker
    engine.py     goes through the source or a sample of it, and checks that no image comes twice or never
    balance.py    without a map, compares how often each value of the statistics occurs
"""
