"""Many audits in one run: every choice of marks, or every graph of a stream."""

import json
import multiprocessing
import signal
import sys
import time
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stdout
from typing import NamedTuple

from bijection.auditing.audit import audit, check_options
from bijection.auditing.descriptions import mark_names
from bijection.auditing.report import Report
from bijection.auditing.workers import Client, cores, in_order
from bijection.claims.condense import every_choice, on_marks
from bijection.claims.identity import Identity
from bijection.cli import HOLDS, REFUSED, REFUTED
from bijection.cli.console import Progress, say, tell
from bijection.cli.loading import user_maps
from bijection.cli.subjects import Subject, check_marks, graph_of, host_of, identity_of
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import BijectionError, InputError

ALONE = 1.5  # seconds of work after which other processes are worth starting
MAX_REASONS = 20


class Result(NamedTuple):
    """One audit: its verdict or the reason that there is none, its left pairs, and what to print."""

    verdict: str
    pairs: int
    text: str


def audit_with(
    identity: Identity, options: Namespace, client: Client | None = None, progress: Progress | None = None
) -> Report:
    check_marks(identity, options)
    passed_on = ["max_pairs", "certificate", "sample", "seed", "engine", "jobs", "checkpoint"]
    flags = {name: getattr(options, name) for name in passed_on}
    with redirect_stdout(sys.stderr):  # what the user's map prints is no result
        return audit(identity, *user_maps(options), **flags, client=client, progress=progress)


def sweep(
    graphs: Iterator[Subject], options: Namespace, client: Client | None, progress: Progress, single: bool
) -> int:
    if options.certificate or options.checkpoint:
        raise InputError("a certificate or a checkpoint is for one audit. Give one graph and one choice of marks.")
    check_options(options.max_pairs, options.sample, options.jobs)
    user_maps(options)
    progress.unit = "audits"
    tally = _Tally()
    try:
        if single and not client:
            tally.note_graph(subject := next(graphs))
            for result in _audits(options, 1, subject):
                tally.add(result, shown=True)
                progress(tally.verdicts.total())
        else:
            for number, results in enumerate(_in_parallel(options, map(tally.note_graph, graphs), client), 1):
                for result in results:
                    tally.add(result, shown=options.json or single or result.verdict == "refuted")
                    if result.verdict == "passed over":
                        tell(f"graph {number}: passed over: {result.text}")
                progress(tally.verdicts.total())
    finally:
        if tally.verdicts or not single:
            (tell if options.json else say)(str(tally))
    if tally.verdicts["refuted"]:
        return REFUTED
    return HOLDS if tally.verdicts else REFUSED


def _audits(options: Namespace, number: int, subject: Subject) -> Iterator[Result]:
    identities: Iterable[Identity]
    if options.all_marks:
        host = host_of(subject, options)
        subgraphs = Subgraphs(host)
        identities = (on_marks(subgraphs, marks, options.identity) for marks in every_choice(host, options.identity))
    else:
        identities = [identity_of(subject, options)]
    for identity in identities:
        report = audit_with(identity, options)
        pairs = report.left_pairs
        if options.json:
            text = json.dumps(report.to_json() | {"graph": number})
        elif report.witness:
            text = f"graph {number}:\n{report}\n"
        else:
            text = (
                f"{report.verdict:10}{pairs:>10,} pairs   {identity.theorem or '':13}{'  '.join(mark_names(identity))}"
            )
        yield Result(report.verdict, pairs, text)


def _one_graph(options: Namespace, task: tuple[int, Subject]) -> list[Result]:
    results: list[Result] = []
    try:
        results.extend(_audits(options, *task))
    except BijectionError as error:
        results.append(Result("passed over", 0, str(error).partition("\n")[0]))
    return results


def _in_parallel(options: Namespace, graphs: Iterator[Subject], client: Client | None) -> Iterator[list[Result]]:
    tasks, jobs, start = enumerate(graphs, 1), options.jobs or cores(), time.monotonic()
    if client:
        yield from in_order(_one_graph, options, tasks, client, jobs)
        return
    for task in tasks:
        yield _one_graph(options, task)
        if jobs > 1 and time.monotonic() > start + ALONE:
            context, quiet = multiprocessing.get_context("spawn"), (signal.SIGINT, signal.SIG_DFL)
            with ProcessPoolExecutor(jobs, context, signal.signal, quiet) as pool:
                yield from in_order(_one_graph, Namespace(**vars(options) | {"jobs": 1}), tasks, pool, jobs)


class _Tally:
    def __init__(self) -> None:
        self.graphs = self.pairs = 0
        self.verdicts, self.reasons, self.notes = Counter[str](), Counter[str](), set[str]()

    def note_graph(self, subject: Subject) -> Subject:
        self.graphs += 1
        for note in graph_of(subject).graph.get("notes", []):
            if note not in self.notes and len(self.notes) < MAX_REASONS:
                self.notes.add(note)
                tell(f"note: graph {self.graphs}: {note}")
        return subject

    def add(self, result: Result, shown: bool) -> None:
        if result.verdict == "passed over":
            known = result.text in self.reasons or len(self.reasons) < MAX_REASONS
            self.reasons[result.text if known else "other reasons, given above"] += 1
            return
        self.verdicts[result.verdict] += 1
        self.pairs += result.pairs
        if shown:
            say(result.text)

    def __str__(self) -> str:
        kinds = ["bijective", "vacuous", "refuted"] + ["sampled"] * ("sampled" in self.verdicts)
        counts = {"graphs": self.graphs, "choices of marks": self.verdicts.total(), "pairs": self.pairs}
        counts |= {kind: self.verdicts[kind] for kind in kinds} | {"passed over": self.reasons.total()}
        lines = [f"{count:>12,} {what}" for what, count in counts.items()]
        return "\n".join(lines + [f"{'':13}{count:,}: {reason}" for reason, count in self.reasons.items()])
