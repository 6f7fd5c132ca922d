"""bijection fuzz"""

import hashlib
import json
import shlex
import sys
from argparse import Namespace
from contextlib import redirect_stdout
from tempfile import TemporaryDirectory

from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import InvalidArgument

from bijection.auditing.descriptions import mark_names
from bijection.auditing.report import Report
from bijection.cli import HOLDS, REFUTED
from bijection.cli.console import Progress, say, say_json, tell
from bijection.cli.loading import user_maps
from bijection.errors import InputError
from bijection.fuzzing.fuzzer import fuzz
from bijection.fuzzing.strategies import identities, weights
from bijection.graphs.weights import written
from bijection.storage import write


def run(options: Namespace) -> int:
    if options.examples < 1:
        raise InputError(f"--examples must be 1 or more, not {options.examples}.")
    maps = user_maps(options)
    own = options.identity or any(maps)  # weights would add nothing to a claim, and wrong a map that ignores them
    try:
        strategy = identities(
            options.theorem,
            min_vertices=0,
            max_vertices=options.max_vertices,
            identity=options.identity,
            weights=None if own else weights(polynomials=False),
        )
    except InvalidArgument as error:
        raise InputError(str(error)) from None
    with (
        Progress("fuzzing", "examples") as progress,
        redirect_stdout(sys.stderr),
        TemporaryDirectory() as home,
    ):
        set_hypothesis_home_dir(home)  # or it would leave a folder of caches here
        findings = fuzz(strategy, *maps, examples=options.examples, seed=options.seed, progress=progress)
        set_hypothesis_home_dir(None)
    failure = findings.failure
    if failure is None and not findings.pairs:
        tell("warning: every example was vacuous, so nothing was tested. Choose a --theorem that suits the identity.")
    file, command = (None, None) if failure is None else _save(failure, options)
    if options.json:
        say_json(findings.to_json() | {"seed": options.seed, "file": file, "command": command})
    elif failure is None:
        say(f"{findings}\n\nsampled: no failure in {findings.examples:,} examples. That is no proof.")
    else:
        size = len(failure.identity.graph)
        say(f"{findings}\n\n{failure}\n\nThe failure was shrunk to {size} vertices. To see it again:\n{command}")
    return HOLDS if failure is None else REFUTED


def _save(failure: Report, options: Namespace) -> tuple[str, str]:
    """Write the graph, in a format that keeps the order of its vertices. Returns the file and the command."""
    host = failure.identity.host
    edges = [
        {"source": u, "target": v} | ({"weight": written(weight)} if host.weighted else {})
        for (u, v), weight in zip(host.edges, host.weights, strict=True)
    ]
    text = json.dumps({"nodes": [{"id": v} for v in host.vertices], "edges": edges}) + "\n"
    file = options.output or f"failure-{hashlib.sha256(text.encode()).hexdigest()[:8]}.json"
    write(file, text)
    flags = {
        "--identity": options.identity,
        "--map": options.map,
        "--inverse": options.inverse,
        "--sample": failure.sampled,
    }
    words = [str(word) for flag, value in flags.items() if value for word in (flag, value)]
    marks = ["--marks", *mark_names(failure.identity)] if failure.identity.marks else []
    return file, shlex.join(["bijection", "audit", file, *marks, *words])
