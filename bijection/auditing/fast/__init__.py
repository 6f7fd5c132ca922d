"""The fast engine: the proof of `condensation/` on 1,024 pairs at once, in shards that can run anywhere.

Read the modules in this order:

    kernel.py        the proof and its checks, on one pair in each bit of a word
    feeding.py       puts the pairs of a shard into those bits
    plan.py          turns an identity into arrays, and cuts its pairs into shards
    engine.py        runs the shards, and makes the report
    lanes.py         teaches Numba the words
    machine_code.py  compiles
    code_cache.py    keeps the machine code for the next run
    fallback.py      what happens where Numba is missing, or has changed
"""

from bijection.auditing.fast.fallback import needing_numba

# This loads all that uses Numba. So it fails with a NumbaError whichever module is asked for, also on a worker.
with needing_numba():
    from bijection.auditing.fast import feeding as feeding
