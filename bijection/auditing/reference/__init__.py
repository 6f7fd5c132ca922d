"""The reference engine: it runs the proof of `condensation/` on every pair, in plain Python, with any map.

Read the modules in this order:

    listed.py  lists each side, checks its matchings, and gives each pair a place
    fibres.py  sorts the pairs by their H, and checks the re-partitions
    maps.py    runs the map on the pairs above one H
    shards.py  does all this for one range of pairs, in any process
    engine.py  joins the shards in order, checks that every right pair is reached, and makes the report
"""
