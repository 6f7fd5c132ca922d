"""Own maps, certificates and sweeps against the baseline, in one run:  python tests/benchmarks/commands.py

Each time is that of the whole command on all cores, start included. The command and the baseline run in turns, and the
round with the median ratio is shown. It takes about two minutes; --tiny only tries it out, in a few seconds.
The sweeps need plantri:  pip install passagemath-plantri
"""

import argparse
import importlib.metadata
import json
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from speed import baseline, seconds

from bijection import condense, read_all
from bijection.claims.choosing_pairs import Sampler
from bijection.families import grid

AUDIT = [sys.executable, "-m", "bijection", "audit"]
SWAP = f"{Path(__file__).resolve().parents[2] / 'examples' / 'wrong_map.py'}:swap"
ALONE, WITH_INVERSE = ["--map", SWAP], ["--map", SWAP, "--inverse", SWAP]
CERTIFICATE = ["--certificate", "proof.jsonl"]
SAMPLE = 3000


def timed(arguments, folder, status=0):
    start = time.perf_counter()
    done = subprocess.run([*AUDIT, *arguments], cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    assert done.returncode == status, done.stderr.decode()
    return time.perf_counter() - start


def race(name, arguments, pairs, size, folder, rounds):
    """The baseline runs on `pairs`, and its time is scaled up to the `size` left pairs that the command checks."""
    theirs = partial(baseline, [(pair.first, pair.second) for pair in pairs])
    times = [(timed(arguments, folder), seconds(theirs) * size / len(pairs)) for _ in range(rounds)]
    ours, theirs = sorted(times, key=lambda both: both[1] / both[0])[rounds // 2]
    print(f"{name}: {size:,} left pairs in {ours:.1f} s; baseline {theirs:.1f} s: {theirs / ours:.2g}×", flush=True)


def marked_grid(rows, columns, column):
    """The arguments and the left side for a grid that is marked at the ends of its first column and of this one."""
    marks = [(0, 0), (0, column), (rows - 1, column), (rows - 1, 0)]
    arguments = [f"grid:{rows}x{columns}", "--marks", *(f"{i},{j}" for i, j in marks)]
    return arguments, condense(grid(rows, columns), marks).left


def compare_audit(name, shape, flags, folder, rounds):
    arguments, left = marked_grid(*shape)
    sampler, rng = Sampler(left), Random(0)
    pairs = [sampler.draw(rng) for _ in range(min(SAMPLE, left.size))]
    race(f"{name}, {arguments[0]}", [*arguments, *flags], pairs, left.size, folder, rounds)


def time_refutation(shape, folder, rounds):
    """It ends at the first fault, so a ratio to the baseline would mean nothing."""
    arguments, left = marked_grid(*shape)
    ours = sorted(timed([*arguments, *ALONE], folder, status=1) for _ in range(rounds))[rounds // 2]
    print(f"swap refuted, {arguments[0]}: {left.size:,} left pairs in {ours:.1f} s", flush=True)


def plantri(order):
    installed = [package for package in importlib.metadata.distributions() if "plantri" in package.name]
    program = next(file.locate() for package in installed for file in package.files if file.name == "plantri")
    return subprocess.run([program, "-bp", "-c1", "-m1", str(order)], capture_output=True, check=True).stdout


def compare_sweep(order, folder, rounds):
    file = Path(folder, "graphs")
    file.write_bytes(plantri(order))
    graphs, arguments = list(read_all(file)), [file, "--all-marks"]
    lines = subprocess.run([*AUDIT, *arguments, "--json"], capture_output=True, check=True).stdout.splitlines()
    reports = [report for report in map(json.loads, lines) if report["verdict"] == "bijective"]
    pairs = [pair for report in reports for pair in condense(graphs[report["graph"] - 1], report["marks"]).left]
    assert len(pairs) == sum(term["pairs"] for report in reports for term in report["left"])
    race(f"sweep over {order} vertices", arguments, pairs, len(pairs), folder, rounds)
    race("the same with --json", [*arguments, "--json"], pairs, len(pairs), folder, rounds)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--tiny", action="store_true")
    tiny = parser.parse_args().tiny
    rounds = 1 if tiny else 3
    # `swap` is the map of Theorem 2.1, so it needs marks whose colours alternate. Those of `corners` do not.
    medium, corners, large, certified = (
        [(2, 5, 3), (2, 5, 4), (4, 4, 3), (3, 4, 3)] if tiny else [(4, 7, 5), (4, 7, 6), (4, 8, 7), (5, 6, 5)]
    )
    with TemporaryDirectory() as folder:
        compare_audit("swap with its inverse", medium, WITH_INVERSE, folder, rounds)
        compare_audit("swap alone", medium, ALONE, folder, rounds)
        time_refutation(corners, folder, rounds)
        compare_audit("swap with its inverse", large, WITH_INVERSE, folder, 1)
        compare_audit("a certificate", certified, CERTIFICATE, folder, rounds)
        compare_audit("a certificate with --jobs 1", certified, [*CERTIFICATE, "--jobs", "1"], folder, rounds)
        compare_sweep(6 if tiny else 8, folder, rounds)
