"""What the strategies reach at their defaults:  python tests/benchmarks/strategies.py"""

import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

from bijection import strategies
from tests.fuzzing.reach import draws, features

if __name__ == "__main__":
    start = time.perf_counter()
    identities = draws(strategies.identities(), 500)
    found = [features(identity) for identity in identities]
    print(f"500 draws and audits in {time.perf_counter() - start:.1f} s")
    print(f"most left pairs: {max(len(identity.left) for identity in identities)}")
    for feature in sorted(set().union(*found)):
        print(f"{sum(feature in some for some in found) / 5:5.1f}%  {feature}")
