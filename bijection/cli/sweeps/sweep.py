"""Many audits in one run: every choice of marks, or every graph of a stream."""

import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import closing
from itertools import tee

from attrs import evolve

from bijection.auditing.audit import checked_options
from bijection.auditing.user_maps import differs_on_a_worker
from bijection.claims.notation.notes import order_in_a_sweep, warn_about
from bijection.cli import HOLDS, REFUSED, REFUTED
from bijection.cli.arguments import changed
from bijection.cli.console import ProgressLine, say, tell, warnings_as_notes
from bijection.cli.functions import user_maps
from bijection.cli.subjects import Swept, graph_of, with_weights_read
from bijection.cli.sweeps.record import MAX_MESSAGES, SweepRecord
from bijection.cli.sweeps.tasks import PASSED_OVER, Answer, AuditResult, GraphAudits, GraphTask
from bijection.errors import BijectionError, InputError
from bijection.workers.pool import Client, Results, Workers, cores

SECONDS_BEFORE_WORKERS = 0.1  # a shorter sweep would not repay the time that other processes take to start


def sweep(
    graphs: Iterator[Swept], options: Namespace, client: Client | None, progress: ProgressLine, single: bool
) -> int:
    """Audit the graphs, print a summary, and return the exit status. `single` says that there is only one graph."""
    if options.certificate:
        raise InputError("a certificate is for one audit. Give one graph and one choice of marks.")
    checked_options(options.max_pairs, options.sample, options.jobs)
    if options.identity:
        by_name = any("=" in mark for mark in options.marks or [])
        with warnings_as_notes():
            warn_about(options.identity, order_in_a_sweep, order_is_given=by_name)
    # The files that the flags name are read once, and here, since a worker may not have them.
    maps = user_maps(options)
    options = with_weights_read(options)
    record = SweepRecord(options, maps)
    tasks = _telling_notes(record.remaining_tasks(graphs))
    work = GraphAudits(changed(options, checkpoint=None), maps, all_shown=options.json or single)
    progress.unit = "audits"
    try:
        if single and not client:
            for task in tasks:
                for result in work.one_by_one(task):
                    _show(task.number, [result])
                    record.add(task.number, [result], graph_is_done=False)
                    progress(record.verdicts.total())
        else:
            with closing(_in_parallel(work, tasks, client)) as answers:
                for number, results in answers:
                    _show(number, results)
                    record.add(number, results, graph_is_done=True)
                    progress(record.verdicts.total())
    finally:
        # A sweep that is cut short still says what it has done.
        record.save()
        if record.is_of_this_input and (record.verdicts or not single):
            if options.json:
                tell(str(record))
            else:
                say(str(record))
    if record.verdicts["refuted"]:
        return REFUTED
    return HOLDS if record.verdicts else REFUSED


def _telling_notes(tasks: Iterator[GraphTask]) -> Iterator[GraphTask]:
    """Hand each task on, having told those notes on its graph that are new."""
    told: set[str] = set()
    for task in tasks:
        notes = [] if isinstance(task.subject, BijectionError) else graph_of(task.subject).graph.get("notes", [])
        for note in notes:
            if note not in told and len(told) < MAX_MESSAGES:
                told.add(note)
                tell(f"note: graph {task.number}: {note}")
        yield task


def _show(number: int, results: list[AuditResult]) -> None:
    lines = [result.text for result in results if result.text is not None and result.verdict != PASSED_OVER]
    if lines:
        say("\n".join(lines))
    for result in results:
        if result.verdict == PASSED_OVER:
            tell(f"graph {number}: passed over: {result.text}")


def _in_parallel(work: GraphAudits, tasks: Iterator[GraphTask], client: Client | None) -> Results[Answer]:
    """The results of each graph, in order. Without a cluster, the first graphs are audited in this process."""
    on_one_core = evolve(work, options=changed(work.options, jobs=1))  # the workers fill the cores already
    if client:
        to_send, sent = tee(tasks)
        with closing(Workers(client=client).map(on_one_core, to_send)) as answers:
            yield from _first_refutation_confirmed(work, answers, sent)
        return
    start = time.monotonic()
    for task in tasks:
        yield work(task)
        if time.monotonic() > start + SECONDS_BEFORE_WORKERS:
            yield from Workers(work.options.jobs or cores()).map(on_one_core, tasks)


def _first_refutation_confirmed(
    work: GraphAudits, answers: Iterator[Answer], tasks: Iterator[GraphTask]
) -> Iterator[Answer]:
    """A worker may lack a file or a setting that the user's map needs. That would show at the first refutation."""
    is_confirmed = not any(work.maps)
    for number, results in answers:
        task = next(tasks)
        verdicts = [result.verdict for result in results]
        if "refuted" in verdicts and not is_confirmed:
            if [result.verdict for result in work(task)[1]] != verdicts:
                raise differs_on_a_worker(str(results[verdicts.index("refuted")].text))
            is_confirmed = True
        yield number, results
