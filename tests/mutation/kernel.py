"""Do the kernel's tests notice a broken kernel? Run `python tests/mutation/kernel.py`.

Each change below is made to a temporary copy of the package, on which tests/auditing/fast/test_kernel.py then runs. A
change *survives* if the tests still pass. The script lists the survivors, and fails if there is one.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TESTS = "tests/auditing/fast/test_kernel.py"
SECONDS = 120  # for one run of the tests

# For each file: what the changed kernel gets wrong -> the old text, which must stand there just once, and the new text.
CHANGES = {
    "kernel.py": {
        "a vertex covered twice by the first matching": ("wrong |= covered_by_first & in_first", "pass"),
        "a vertex covered twice by the second matching": ("wrong |= covered_by_second & in_second", "pass"),
        "a vertex missed by the first matching": ("covered_by_first ^ lanes_if", "covered_by_first & ~lanes_if"),
        "a vertex missed by the second matching": ("covered_by_second ^ lanes_if", "covered_by_second & ~lanes_if"),
        "a vertex outside the first factor": ("covered_by_first ^ lanes_if", "~covered_by_first & lanes_if"),
        "a vertex outside the second factor": ("covered_by_second ^ lanes_if", "~covered_by_second & lanes_if"),
        "the last vertex": ("len(identity.incident_start) - 1", "len(identity.incident_start) - 2"),
        "a listed pair that is none": ("if any_lane(not_pairs):", "if False:"),
        "an image that is no pair": ("return lanes & is_pair(identity, term, first, second)", "return lanes"),
        "an H without the fixed edge": ("lanes &= in_first | in_second | was_fixed", "pass"),
        "a pair without an image": ("if any_lane(unmapped):", "if False:"),
        "another H": ("if any_lane(lanes & other_h):", "if False:"),
        "an edge that H loses": ("in_h ^ in_image_h", "~in_image_h & in_h"),
        "an edge that H gains": ("in_h ^ in_image_h", "in_image_h & ~in_h"),
        "a doubled edge made single": ("(first & second) ^ (image_first", "~(first & second) & (image_first"),
        "a single edge made doubled": ("(first & second) ^ (image_first", "(first & second) & ~(image_first"),
        "a fixed edge of the pair": ("second | get(pairs.fixed, edge)", "second"),
        "a fixed edge of the image": ("image_second | get(images.fixed, edge)", "image_second"),
        "the last edge": ("range(len(pairs.first))", "range(len(pairs.first) - 1)"),
        "another pair coming back": ("if any_lane(lanes & other_pair):", "if False:"),
        "another term coming back": ("~get(returned.in_term, term)", "no_lanes()"),
        "another first matching coming back": ("other_pair |= first ^ get(returned.first, edge)", "pass"),
        "another second matching coming back": ("other_pair |= second ^ get(returned.second, edge)", "pass"),
        "nothing coming back": ("clear(images.in_term)", "pass"),
        "the comparison": ("return compare(work, term, lanes)", "return FINE, 0"),
        "a path that turns back": ("if not any_lane(changed):", "if direction == -1:"),
        "an earlier term that admits H": ("if any_lane(in_later_term):", "if False:"),
        "a target term that is taken": ("where(admitted, get(rank, i + 1), get(rank, i))", "get(rank, i)"),
        "an H that is counted twice": ("pairs, in_first_admitting, work", "pairs, lanes, work"),
        "a second cycle": ("untraced & ~has_another_cycle", "untraced"),
    },
    "feeding.py": {
        "an exact duplicate": ("    return False", "    return True"),
        "a matching out of order": ("bool(edges[i] > previous[i])", "True"),
        "the second matching of the listing": ("if place == 0:", "if place <= 1:"),
        "the order of the larger factor": ("return OUT_OF_ORDER, block_start + lane, smaller_start", "pass"),
        "the order of the smaller factor": ("return OUT_OF_ORDER, block_start, place", "pass"),
        "a fault that the kernel found": ("if fault != FINE:", "if False:"),
        "the place of a fault": ("return fault, block_start + lane, place", "return fault, lane, place"),
        "the last lane": ("min(LANES, larger_stop - block_start)", "min(LANES - 1, larger_stop - block_start)"),
        "the last of the smaller factor": ("(smaller_start, smaller_stop)", "(smaller_start, smaller_stop - 1)"),
        "lanes past the first 64": ("column = lane // 64", "column = 0"),
        "the matchings of the block before": ("clear(larger)", "pass"),
        "the lanes of the block before": ("clear(work.in_use)", "pass"),
    },
}


def passes(copy: Path) -> bool:
    # Without -B, Python could take the bytecode of one change for the next, if their sizes and times are the same.
    command = [sys.executable, "-B", "-m", "pytest", "-n0", "-x", "-q", "--tb=line", TESTS]
    command += ["--confcutdir", "tests/auditing"]  # which leaves out tests/conftest.py
    environment = {**os.environ, "PYTHONPATH": str(copy)}
    process = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True, timeout=SECONDS)
    if process.returncode not in (0, 1):  # a change that cannot even be imported says nothing about the tests
        sys.exit(f"The tests could not run:\n{process.stdout}{process.stderr}")
    return process.returncode == 0


def survivors_in(copy: Path) -> list[str]:
    survivors = []
    for name, changes in CHANGES.items():
        file = copy / "bijection" / "auditing" / "fast" / name
        source = file.read_text()
        for fault, (old, new) in changes.items():
            if source.count(old) != 1:
                sys.exit(f"{name} has {old!r} {source.count(old)} times, not once. Bring CHANGES up to date.")
            file.write_text(source.replace(old, new))
            survived = passes(copy)
            print(f"{'SURVIVED' if survived else 'killed':8}  {name}: {fault}", flush=True)
            if survived:
                survivors.append(fault)
        file.write_text(source)
    return survivors


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for part in "bijection", "tests":
            shutil.copytree(ROOT / part, copy / part, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", copy)
        if not passes(copy):
            sys.exit(f"{TESTS} fails without any change.")
        survivors = survivors_in(copy)
    print(f"{len(survivors)} of {sum(map(len, CHANGES.values()))} changes survived.")
    for fault in survivors:
        print(f"  {fault}")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
