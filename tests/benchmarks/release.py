"""The command against that of an earlier release, in one run:  python tests/benchmarks/release.py OTHER/bin/bijection

Each time is that of the whole command, start included. The two run in turns, and the round with the median ratio is shown.
Install both with pip, so that neither has to compile its modules at each start.
The sweeps need plantri:  pip install passagemath-plantri
"""

import importlib.metadata
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

ROUNDS = 5
SWAP = f"{Path(__file__).resolve().parents[2] / 'examples' / 'wrong_map.py'}:swap"
# `swap` is the map of Theorem 2.1, so it needs marks whose colours alternate. Those of the corners do not.
ALTERNATING = ["grid:4x7", "--marks", "0,0", "0,5", "3,5", "3,0"]
AUDITS = {
    "swap with its inverse, grid:4x7": [*ALTERNATING, "--map", SWAP, "--inverse", SWAP],
    "swap alone, grid:4x7": [*ALTERNATING, "--map", SWAP],
    "swap refuted at the corners, grid:4x7": ["grid:4x7", "--map", SWAP],
    "swap with its inverse, grid:4x8": ["grid:4x8", "--map", SWAP, "--inverse", SWAP],
    "certificate, grid:5x6": ["grid:5x6", "--certificate", "proof.jsonl"],
    "certificate, grid:5x6, one core": ["grid:5x6", "--certificate", "proof.jsonl", "--jobs", "1"],
    "sweep over 8 vertices": ["graphs", "--all-marks"],
    "sweep over 8 vertices, as JSON": ["graphs", "--all-marks", "--json"],
}


def plantri(order):
    installed = [package for package in importlib.metadata.distributions() if "plantri" in package.name]
    program = next(file.locate() for package in installed for file in package.files if file.name == "plantri")
    return subprocess.run([program, "-bp", "-c1", "-m1", str(order)], capture_output=True, check=True).stdout


def timed(command, folder):
    start = time.perf_counter()
    status = subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode
    return time.perf_counter() - start, status


def compare(name, other, folder):
    times = []
    for _ in range(1 if "4x8" in name else ROUNDS):  # which takes over a minute
        ours, our_status = timed([sys.executable, "-m", "bijection", "audit", *AUDITS[name]], folder)
        theirs, their_status = timed([other, "audit", *AUDITS[name]], folder)
        assert our_status == their_status == int("refuted" in name)
        times.append((ours, theirs))
    ours, theirs = sorted(times, key=lambda both: both[1] / both[0])[len(times) // 2]
    print(f"{name}: {ours:.2f} s, the other {theirs:.2f} s: {theirs / ours:.1f}×", flush=True)


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        Path(folder, "graphs").write_bytes(plantri(8))
        for name in AUDITS:
            compare(name, Path(sys.argv[1]).absolute(), folder)
