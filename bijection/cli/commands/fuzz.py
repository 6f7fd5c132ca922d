"""`bijection fuzz`: audit random identities, and save the smallest that fails."""

import hashlib
import json
import shlex
import sys
import warnings
from argparse import Namespace
from contextlib import ExitStack, redirect_stdout
from itertools import product
from tempfile import TemporaryDirectory

from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import InvalidArgument
from hypothesis.strategies import SearchStrategy

from bijection.auditing.results.descriptions import mark_names
from bijection.auditing.results.report import Report
from bijection.claims.identity import Identity
from bijection.claims.notation.mark_names import names_in
from bijection.claims.notation.notes import notes_as_json, order_in_fuzzing, warn_about
from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import ProgressLine, say, say_json, tell, warnings_as_notes
from bijection.cli.functions import user_maps
from bijection.errors import InputError
from bijection.fuzzing.fuzzer import fuzz, with_marks_named
from bijection.fuzzing.labelling import mixed_labels
from bijection.fuzzing.public import identities, weights
from bijection.graphs.host import Host
from bijection.storage import write
from bijection.weights.reading import written

# Labels of the types that a saved graph keeps, with names that differ and that can be typed after --marks.
_LABELS = mixed_labels(range(401), "uvwxyz", product(range(10), repeat=2))


def run(options: Namespace) -> int:
    if options.examples < 1:
        raise InputError(f"--examples must be 1 or more, not {options.examples}.")
    if options.order and not options.identity:
        raise InputError("--order names the marks of your own claim. Give that with --identity.")
    if options.identity:
        with warnings_as_notes():
            warn_about(options.identity, order_in_fuzzing, order_is_given=bool(options.order))
    forward, backward = user_maps(options)
    strategy = _strategy(options, has_user_map=forward is not None or backward is not None)
    if options.order:
        strategy = with_marks_named(strategy, options.identity, names_in(options.order))
    with (
        ProgressLine("fuzzing", "examples") as progress,
        redirect_stdout(sys.stderr),
        TemporaryDirectory() as home,
        ExitStack() as stages,
    ):

        def shrinking(first: Report) -> None:
            tell(f"note: found a failure on {len(first.identity.graph)} vertices. Shrinking it now")
            stages.enter_context(progress.stage("shrinking"))

        set_hypothesis_home_dir(home)  # or Hypothesis would leave its caches in the current folder
        findings = fuzz(
            strategy,
            forward,
            backward,
            examples=options.examples,
            seed=options.seed,
            progress=progress,
            shrinking=shrinking,
        )
        set_hypothesis_home_dir(None)
    failure = findings.failure
    if findings.verdict == "vacuous":
        tell("warning: every example was vacuous, so nothing was tested. Choose a --theorem that suits the identity.")
    file = None
    command = None
    if failure is not None:
        file = _save_graph(failure.identity.host, options.output)
        command = _audit_command(failure, file, options)
    if options.json:
        to_repeat = {"seed": options.seed, "file": file, "command": command}
        say_json(findings.to_json() | to_repeat | notes_as_json(options.identity))
    elif findings.verdict == "vacuous":
        say(f"{findings}\n\nvacuous: none of the {findings.examples:,} examples had a pair.")
    elif failure is None:
        say(f"{findings}\n\nsampled: no failure in {findings.examples:,} examples. That is no proof.")
    else:
        size = len(failure.identity.graph)
        say(f"{findings}\n\n{failure}\n\nThe failure was shrunk to {size} vertices. To see it again:\n{command}")
    return HOLDS if failure is None else REFUTED


def _strategy(options: Namespace, has_user_map: bool) -> SearchStrategy[Identity]:
    # Weights would add nothing to the user's own identity, and would refute a map that was not meant to keep them.
    unweighted = (options.identity or has_user_map) and not options.weighted
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # `run` has told them as notes
            return identities(
                options.theorem,
                min_vertices=0,
                max_vertices=options.max_vertices,
                identity=options.identity,
                max_pairs=options.max_pairs,
                labels=_LABELS if options.labels else None,
                weights=None if unweighted else weights(polynomials=False),
            )
    except InvalidArgument as error:
        raise InputError(str(error)) from None


def _save_graph(host: Host, file: str | None) -> str:
    """Write the graph, in a format that keeps the order of its vertices, and return the name of the file."""
    edges = []
    for (u, v), weight in zip(host.edges, host.weights, strict=True):
        edge = {"source": u, "target": v}
        if host.weighted:
            edge["weight"] = written(weight)
        edges.append(edge)
    text = json.dumps({"nodes": [{"id": v} for v in host.vertices], "edges": edges}) + "\n"
    if not file:
        # Named after its content, so that it does not replace a different failure.
        digest = hashlib.sha256(text.encode()).hexdigest()
        file = f"failure-{digest[:8]}.json"
    write(file, text)
    return file


def _audit_command(failure: Report, file: str, options: Namespace) -> str:
    """The command that shows the failure again."""
    words = ["bijection", "audit", file]
    marks = mark_names(failure.identity)
    if options.order:
        marks = [f"{name}={mark}" for name, mark in zip(names_in(options.order), marks, strict=True)]
    if marks:
        words += ["--marks", *marks]
    flags = {
        "--identity": options.identity,
        "--map": options.map,
        "--inverse": options.inverse,
        "--sample": failure.sampled,
    }
    for flag, value in flags.items():
        if value:
            words += [flag, str(value)]
    if options.either_order:
        words.append("--either-order")
    return shlex.join(words)
