"""The fast engine against the baseline, in one run:  python tests/benchmarks/scale.py [ORDER]

The order is 6 unless it is given, and takes about a minute.
"""

import resource
import sys
import time
from functools import partial
from random import Random

from speed import baseline, seconds

from bijection import audit
from bijection.claims.choosing_pairs import Sampler
from bijection.families import aztec

if __name__ == "__main__":
    audit(aztec(2), engine="fast")  # compiles, the first time
    for order in range(4, int(sys.argv[1]) + 1 if sys.argv[1:] else 7):
        sampler, rng = Sampler(aztec(order).left), Random(0)
        pairs = [(pair.first, pair.second) for pair in (sampler.draw(rng) for _ in range(3000))]
        theirs = len(pairs) / min(seconds(partial(baseline, pairs)) for _ in range(9))
        start = time.perf_counter()
        report = audit(aztec(order), engine="fast")
        elapsed = time.perf_counter() - start
        ours, memory = sampler.size / elapsed, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
        print(
            f"aztec:{order} {report.verdict}: {sampler.size:,} pairs in {elapsed:.2f} s, {ours:,.0f} a second;"
            f" baseline {theirs:,.0f}: {ours / theirs:,.0f}×; peak memory {memory} MB"
        )
