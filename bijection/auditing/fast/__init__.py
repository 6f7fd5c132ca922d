"""The fast engine: the proof of `condensation/` on 1,024 pairs at once, in shards that can run anywhere.

Read the modules in this order:

    kernel.py        the proof and its checks, on one pair in each bit of a word
    feeding.py       puts the pairs of a shard into those bits
    plan.py          turns an identity into arrays, and cuts its pairs into shards
    engine.py        runs the shards, and makes the report
    lanes.py         teaches Numba the words
    machine_code.py  compiles, and keeps the result for the next run
"""
