"""`audit_map` on one core, against the plain script that builds two sets:  python tests/benchmarks/any_map.py

The two run in turns, and the round with the median ratio is printed. Memory is the peak that Python allocates.
"""

import time
import tracemalloc
from itertools import islice, permutations

from bijection import audit_map

ROUNDS = 5

# For each kind of object, how to make some number of them. The map reverses each tuple.
OBJECTS = {
    "pairs of integers": lambda number: [(i, i + 1) for i in range(number)],
    "permutations of 10": lambda number: list(islice(permutations(range(10)), number)),
    "pairs of pairs": lambda number: [((i, 1), (2, i)) for i in range(number)],
}


def reverse(parts):
    return parts[::-1]


def script(source, target):
    images = {reverse(parts) for parts in source}
    assert images == set(target) and len(images) == len(source)


def audited(source, target):
    assert audit_map(source, target, reverse).verdict == "bijective"


def seconds(run, *sets):
    start = time.process_time()
    run(*sets)
    return time.process_time() - start


def megabytes(run, *sets):
    tracemalloc.start()
    run(*sets)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


if __name__ == "__main__":
    print("| Objects | Number | Time | Times the script | Memory | Times the script |")
    print("|---|---|---|---|---|---|")
    for name, make in OBJECTS.items():
        for number in 100_000, 1_000_000:
            source = make(number)
            target = sorted(map(reverse, source))
            rounds = [(seconds(audited, source, target), seconds(script, source, target)) for _ in range(ROUNDS)]
            ours, theirs = sorted(rounds, key=lambda both: both[0] / both[1])[ROUNDS // 2]
            memory, their_memory = megabytes(audited, source, target), megabytes(script, source, target)
            cells = [name, f"{number:,}", f"{ours:.2f} s", f"{ours / theirs:.1f}", f"{memory:.0f} MB"]
            print("|", " | ".join([*cells, f"{memory / their_memory:.1f}"]), "|", flush=True)
