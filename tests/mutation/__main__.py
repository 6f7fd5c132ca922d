"""Do the tests notice a broken check? Run `python -m tests.mutation [FILE ...]` in the root of the repository.

It needs `pip install ".[mutation]"` and a system that can fork. A *mutant* is the code with one small change, and it
*survives* if the tests still pass. The command lists the survivors that accepted.toml does not explain, and fails if
there is one.
"""

import argparse
import gc
import importlib
import os
import sys
import tempfile
import tomllib
from collections import Counter
from pathlib import Path

from tests.mutation.mutants import ROOT, Mutant, lost_plants, mutants_of
from tests.mutation.trials import BodyTrials, run_pytest, survives_import

PROOF_TESTS = [f"tests/condensation/test_{name}.py" for name in ("steps", "values", "proof")]

# Each file that the reference engine or the sampling engine relies on, with its own tests.
OWN_TESTS = {
    "auditing/reference/engine.py": "tests/auditing/reference/test_engine.py",
    "auditing/reference/fibres.py": "tests/auditing/reference/test_fibres.py",
    "auditing/reference/listed.py": "tests/auditing/reference/test_listed.py",
    "auditing/reference/maps.py": "tests/auditing/reference/test_maps.py",
    "auditing/reference/shards.py": "tests/auditing/reference/test_shards.py",
    "auditing/results/totals.py": "tests/auditing/results/test_totals.py",
    "auditing/certificate.py": "tests/auditing/test_certificate.py",
    "auditing/checks.py": "tests/auditing/test_audit.py",
    "auditing/image_checks.py": "tests/auditing/test_image_checks.py",
    "auditing/map_faults.py": "tests/auditing/test_map_faults.py",
    "auditing/sampled.py": "tests/auditing/test_sampled.py",
    "auditing/superposition_checks.py": "tests/auditing/test_superposition_checks.py",
    "auditing/user_maps.py": "tests/auditing/test_user_maps.py",
    "dimers/subgraph.py": "tests/auditing/results/test_totals.py",
    "weights/products.py": "tests/weights/test_comparing_products.py",
    "weights/rings.py": "tests/weights/test_comparing_products.py",
    "workers/user_code.py": "tests/workers/test_user_code.py",
}
ENGINE_TESTS = [
    "tests/auditing/test_certificate.py",
    *OWN_TESTS.values(),
    "tests/auditing/results/test_report.py",
    "tests/auditing/test_inequalities.py",
    "tests/auditing/test_checkpoint.py",
    "tests/auditing/test_either_order.py",
    "tests/auditing/test_checks.py",
]

# Each file of the package that is mutated, with the tests that must hold it. The likeliest to fail come first.
TESTS_OF = {
    "checker.py": ["tests/test_checker.py"],
    **{f"condensation/{path.name}": PROOF_TESTS for path in sorted(ROOT.glob("bijection/condensation/[a-z]*.py"))},
    **{file: list(dict.fromkeys([own_tests, *ENGINE_TESTS])) for file, own_tests in OWN_TESTS.items()},
}
# Of these files, an audit's checks rely on just a part.
ONLY_FUNCTIONS = {
    "dimers/subgraph.py": {"Subgraph.count_or_zero", "Subgraph.count_if_quick", "Subgraph._may_be_counted"},
    "weights/rings.py": {"monomials"},
    "workers/user_code.py": {"Raised.__init__", "Raised.frames", "Raised.traceback_text"},
}

Key = tuple[str, str, str]  # a file, a function and a change


def key_of(mutant: Mutant) -> Key:
    return mutant.file, mutant.function, mutant.change


def read_accepted(files: list[str]) -> dict[Key, str]:
    """Each accepted survivor in these files, with the kind of its reason."""
    tables = tomllib.loads(Path(__file__).with_name("accepted.toml").read_text(encoding="utf-8"))
    return {
        (file, entry["function"], change): entry["reason"].partition(":")[0]
        for file in files
        for entry in tables.get(file, [])
        for change in entry["changes"]
    }


def survivors_among(mutants: list[Mutant]) -> list[Mutant]:
    survivors = []

    def tell(mutant: Mutant, survived: bool) -> None:
        if survived:
            survivors.append(mutant)
        if sys.__stderr__.isatty():
            print(f"{mutant.file} {mutant.function}\x1b[K", end="\r", file=sys.__stderr__)

    os.environ["HYPOTHESIS_NO_PLUGINS"] = "1"  # ours would import the package
    for library in "attrs", "flint", "hypothesis.strategies", "networkx", "numpy":  # once, and not in each fork
        importlib.import_module(library)
    gc.freeze()  # or a collection in a fork would copy all the memory
    for mutant in mutants:  # these first, while the package is not yet imported
        if not mutant.in_body:
            tell(mutant, survives_import(mutant, TESTS_OF[mutant.file]))
    test_files = sorted({test_file for mutant in mutants for test_file in TESTS_OF[mutant.file]})
    if run_pytest(test_files, BodyTrials([mutant for mutant in mutants if mutant.in_body], tell)) != 0:
        sys.exit("The tests fail without any change, or could not be run.")
    return survivors


def chosen_files(names: list[str]) -> list[str]:
    """The files whose paths have one of the names, or all files if there is no name."""
    for name in names:
        if not any(name in f"bijection/{file}" for file in TESTS_OF):
            sys.exit(f"{name} is not mutated. Choose from {', '.join(TESTS_OF)}.")
    return [file for file in TESTS_OF if not names or any(name in f"bijection/{file}" for name in names)]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description="List the mutants that survive.")
    parser.add_argument("files", nargs="*", metavar="FILE", help="a path or a part of one, such as checker.py")
    parser.add_argument("--accepted", action="store_true", help="also try the accepted survivors, which is slow")
    arguments = parser.parse_args()
    files = chosen_files(arguments.files)
    accepted = read_accepted(files)

    mutants = []
    for file in files:
        made = mutants_of(file)
        if lost := lost_plants(file, made):
            sys.exit("Bring PLANTED in mutants.py up to date. These texts are gone:\n" + "\n".join(lost))
        mutants += [mutant for mutant in made if file not in ONLY_FUNCTIONS or mutant.function in ONLY_FUNCTIONS[file]]
    untried = [] if arguments.accepted else [mutant for mutant in mutants if key_of(mutant) in accepted]
    tried = [mutant for mutant in mutants if arguments.accepted or key_of(mutant) not in accepted]
    with tempfile.TemporaryDirectory() as folder:
        tempfile.tempdir = folder  # a fork that is cut short leaves its files behind
        survivors = untried + survivors_among(tried)

    unexplained = [mutant for mutant in survivors if key_of(mutant) not in accepted]
    for mutant in unexplained:
        print(f"SURVIVED {mutant.file}, {mutant.function}\n    - {mutant.original}\n    + {mutant.change}")
    for file, function, change in sorted(accepted.keys() - set(map(key_of, survivors))):
        print(f"No longer needed in accepted.toml: {file}, {function}: {change}")
    kinds = Counter(accepted[key_of(mutant)] for mutant in survivors if key_of(mutant) in accepted)
    by_kind = ", ".join(f"{n} {kind}" for kind, n in kinds.most_common())
    print(f"{len(mutants)} mutants: {len(mutants) - len(survivors)} killed, {kinds.total()} accepted ({by_kind}).")
    print(f"{len(unexplained)} survived without a reason.")
    return 1 if unexplained else 0


if __name__ == "__main__":
    sys.exit(main())
