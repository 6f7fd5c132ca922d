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
from bijection.cli.subjects import (
    Swept,
    check_marks,
    graph_of,
    host_of,
    identity_of,
    tell_notes_on_the_text,
    what_was_read,
)
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import BijectionError, InputError

SECONDS_BEFORE_WORKERS = 1.5  # a shorter sweep would not repay the time that other processes take to start
MAX_MESSAGES = 20  # the different notes that are told, and the different reasons that the summary lists


class Result(NamedTuple):
    """One audit: its verdict or the reason that there is none, its left pairs, and what to print."""

    verdict: str
    pairs: int
    text: str


def audit_with(
    identity: Identity, options: Namespace, client: Client | None = None, progress: Progress | None = None
) -> Report:
    """Audit one identity as the flags ask."""
    check_marks(identity, options)
    passed_on = ["max_pairs", "certificate", "sample", "seed", "engine", "jobs", "checkpoint"]
    flags = {name: getattr(options, name) for name in passed_on}
    with redirect_stdout(sys.stderr):  # what the user's map prints is no result
        return audit(identity, *user_maps(options), **flags, client=client, progress=progress)


def sweep(graphs: Iterator[Swept], options: Namespace, client: Client | None, progress: Progress, single: bool) -> int:
    """Audit the graphs, print a summary, and return the exit status. `single` says that there is only one graph."""
    if options.certificate or options.checkpoint:
        raise InputError("a certificate or a checkpoint is for one audit. Give one graph and one choice of marks.")
    check_options(options.max_pairs, options.sample, options.jobs)
    tell_notes_on_the_text(options)
    user_maps(options)  # a map that cannot be loaded is refused once, and not for each graph
    progress.unit = "audits"
    tally = _Tally()
    try:
        if single and not client:
            subject = tally.note_graph(next(graphs))
            for result in _audits(options, 1, subject):
                tally.add(result, shown=True)
                progress(tally.verdicts.total())
        else:
            noted_graphs = map(tally.note_graph, graphs)
            for number, results in enumerate(_in_parallel(options, noted_graphs, client), 1):
                for result in results:
                    tally.add(result, shown=options.json or single or result.verdict == "refuted")
                    if result.verdict == "passed over":
                        tell(f"graph {number}: passed over: {result.text}")
                progress(tally.verdicts.total())
    finally:
        # A sweep that is cut short still says what it has done.
        if tally.verdicts or not single:
            if options.json:
                tell(str(tally))
            else:
                say(str(tally))
    if tally.verdicts["refuted"]:
        return REFUTED
    return HOLDS if tally.verdicts else REFUSED


def _audits(options: Namespace, number: int, subject: Swept) -> Iterator[Result]:
    if isinstance(subject, BijectionError):
        raise InputError("it has parallel edges. Merge them into one edge whose weight is the sum of theirs.")
    identities: Iterable[Identity]
    if options.all_marks:
        host = host_of(subject, options)
        subgraphs = Subgraphs(host)
        identities = (on_marks(subgraphs, marks, options.identity) for marks in every_choice(host, options.identity))
    else:
        identities = [identity_of(subject, options)]
    for identity in identities:
        report = audit_with(identity, options)
        yield Result(report.verdict, report.left_pairs, _text(report, number, subject, options.json))


def _text(report: Report, number: int, subject: Swept, as_json: bool) -> str:
    """One line, or the whole report if it has a witness."""
    if as_json:
        return json.dumps(report.to_json() | {"graph": number} | what_was_read(subject))
    if report.witness:
        return f"graph {number}:\n{report}\n"
    theorem = report.identity.theorem or ""
    marks = "  ".join(mark_names(report.identity))
    return f"{report.verdict:10}{report.left_pairs:>10,} pairs   {theorem:13}{marks}"


def _one_graph(options: Namespace, task: tuple[int, Swept]) -> list[Result]:
    """A graph that is refused is passed over, so that it does not end the sweep."""
    number, subject = task
    results: list[Result] = []
    try:
        for result in _audits(options, number, subject):
            results.append(result)
    except BijectionError as error:
        first_line = str(error).partition("\n")[0]
        results.append(Result("passed over", 0, first_line))
    return results


def _in_parallel(options: Namespace, graphs: Iterator[Swept], client: Client | None) -> Iterator[list[Result]]:
    """The results of each graph, in order. Without a cluster, the first graphs are audited in this process."""
    tasks = enumerate(graphs, 1)
    jobs = options.jobs or cores()
    start = time.monotonic()
    if client:
        yield from in_order(_one_graph, options, tasks, client, jobs)
        return
    for task in tasks:
        yield _one_graph(options, task)
        if jobs > 1 and time.monotonic() > start + SECONDS_BEFORE_WORKERS:
            yield from _in_workers(options, tasks, jobs)
            return


def _in_workers(options: Namespace, tasks: Iterator[tuple[int, Swept]], jobs: int) -> Iterator[list[Result]]:
    worker_options = Namespace(**vars(options))
    worker_options.jobs = 1  # the workers fill the cores already
    with ProcessPoolExecutor(
        max_workers=jobs,
        mp_context=multiprocessing.get_context("spawn"),
        initializer=signal.signal,
        initargs=(signal.SIGINT, signal.SIG_DFL),  # so that Ctrl-C ends a worker without a traceback
    ) as pool:
        yield from in_order(_one_graph, worker_options, tasks, pool, jobs)


class _Tally:
    """The totals of a sweep. It prints notes and results as they come, and its text is the summary."""

    def __init__(self) -> None:
        self.graphs = 0
        self.pairs = 0
        self.verdicts: Counter[str] = Counter()
        self.reasons: Counter[str] = Counter()  # why graphs were passed over
        self.notes: set[str] = set()  # those that have been told

    def note_graph(self, subject: Swept) -> Swept:
        """Count the graph, tell those of its notes that are new, and hand it on."""
        self.graphs += 1
        if isinstance(subject, BijectionError):
            return subject
        for note in graph_of(subject).graph.get("notes", []):
            if note not in self.notes and len(self.notes) < MAX_MESSAGES:
                self.notes.add(note)
                tell(f"note: graph {self.graphs}: {note}")
        return subject

    def add(self, result: Result, shown: bool) -> None:
        if result.verdict == "passed over":
            listed = result.text in self.reasons or len(self.reasons) < MAX_MESSAGES
            reason = result.text if listed else "other reasons, given above"
            self.reasons[reason] += 1
            return
        self.verdicts[result.verdict] += 1
        self.pairs += result.pairs
        if shown:
            say(result.text)

    def __str__(self) -> str:
        counts = {"graphs": self.graphs, "choices of marks": self.verdicts.total(), "pairs": self.pairs}
        for verdict in "bijective", "vacuous", "refuted":
            counts[verdict] = self.verdicts[verdict]
        for verdict in "injective", "sampled":
            if verdict in self.verdicts:
                counts[verdict] = self.verdicts[verdict]
        counts["passed over"] = self.reasons.total()
        lines = [f"{count:>12,} {what}" for what, count in counts.items()]
        lines += [f"{'':13}{count:,}: {reason}" for reason, count in self.reasons.items()]
        return "\n".join(lines)
