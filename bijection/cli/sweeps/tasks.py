"""The audits of one graph of a sweep. This is the part that may run on a worker."""

import json
from argparse import Namespace
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple, TypeAlias

from attrs import frozen

from bijection.auditing.all_marks import audit_every_choice
from bijection.auditing.results.descriptions import mark_names
from bijection.auditing.results.report import Report
from bijection.claims.notation.notes import notes_as_json
from bijection.cli.functions import UserMaps
from bijection.cli.one_audit import audit_with
from bijection.cli.subjects import Swept, host_of, identity_of, what_was_read
from bijection.errors import BijectionError, InputError, UnfinishedError

PASSED_OVER = "passed over"


class GraphTask(NamedTuple):
    number: int  # of the graph, from 1
    subject: Swept
    skipped: int  # its first audits, which a checkpoint has already


class AuditResult(NamedTuple):
    """One audit: its verdict, its left pairs, and what to print. Or PASSED_OVER, with the reason as its text."""

    verdict: str
    pairs: int
    text: str | None


Answer: TypeAlias = tuple[int, list[AuditResult]]  # the number of a graph, and its results


@frozen
class GraphAudits:
    """Called with a task, it gives the results. Only those that are refuted have a text, unless all are shown."""

    options: Namespace
    maps: UserMaps
    all_shown: bool

    def __call__(self, task: GraphTask) -> Answer:
        """A graph that is refused is passed over, so that it does not end the sweep."""
        results = []
        try:
            for result in self.one_by_one(task):
                results.append(result)
        except UnfinishedError:
            raise
        except BijectionError as error:
            first_line = str(error).partition("\n")[0]
            results.append(AuditResult(PASSED_OVER, 0, first_line))
        return task.number, results

    def one_by_one(self, task: GraphTask) -> Iterator[AuditResult]:
        if isinstance(task.subject, BijectionError):
            raise InputError("it has parallel edges. Merge them into one edge whose weight is the sum of theirs.")
        audit = partial(audit_with, options=self.options, maps=self.maps)
        if not self.options.all_marks:
            yield self._result(audit(identity_of(task.subject, self.options)), task)
            return
        host = host_of(task.subject, self.options)
        for report in audit_every_choice(host, self.options.identity, audit, task.skipped, self.all_shown):
            yield AuditResult("vacuous", 0, None) if report is None else self._result(report, task)

    def _result(self, report: Report, task: GraphTask) -> AuditResult:
        text = self._text(report, task) if self.all_shown or report.witness else None
        return AuditResult(report.verdict, report.left_pairs, text)

    def _text(self, report: Report, task: GraphTask) -> str:
        """One line, or the whole report if it has a witness."""
        if self.options.json:
            of_the_input = what_was_read(task.subject) | notes_as_json(self.options.identity)
            return json.dumps(report.to_json() | {"graph": task.number} | of_the_input)
        if report.witness:
            return f"graph {task.number}:\n{report}\n"
        theorem = report.identity.theorem or ""
        marks = "  ".join(mark_names(report.identity))
        return f"{report.verdict:10}{report.left_pairs:>10,} pairs   {theorem:13}{marks}"
