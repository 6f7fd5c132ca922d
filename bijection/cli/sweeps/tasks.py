"""The audits of one graph of a sweep. This is the part that may run on a worker."""

import json
from argparse import Namespace
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from attrs import evolve, frozen

from bijection.auditing.all_marks import Vacuity
from bijection.auditing.results.descriptions import mark_names
from bijection.auditing.results.report import Report
from bijection.auditing.results.totals import Total
from bijection.claims.condense import every_choice, on_marks
from bijection.claims.identity import Identity
from bijection.cli.functions import UserMaps
from bijection.cli.one_audit import audit_with
from bijection.cli.subjects import Swept, host_of, identity_of, what_was_read
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import BijectionError, InputError, UnfinishedError
from bijection.graphs.host import Host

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
        if self.options.all_marks:
            yield from self._every_choice(task, host_of(task.subject, self.options))
        else:
            yield self._result(audit_with(identity_of(task.subject, self.options), self.options, self.maps), task)

    def _every_choice(self, task: GraphTask, host: Host) -> Iterator[AuditResult]:
        """Most choices are vacuous. The first of them is audited, and the others differ from it only in their terms."""
        text = self.options.identity
        choices = every_choice(host, text)
        subgraphs = Subgraphs(host)
        vacuity = Vacuity(subgraphs, text)
        vacuous_report = None
        for marks in choices[task.skipped :]:
            if vacuous_report is None or not vacuity.is_vacuous(marks):
                report = audit_with(on_marks(subgraphs, marks, text), self.options, self.maps)
                if report.verdict == "vacuous" and report.sampled is None:
                    vacuous_report = report
                yield self._result(report, task)
            elif self.all_shown:
                yield self._result(_restated(vacuous_report, on_marks(subgraphs, marks, text)), task)
            else:
                yield AuditResult("vacuous", 0, None)

    def _result(self, report: Report, task: GraphTask) -> AuditResult:
        text = self._text(report, task) if self.all_shown or report.witness else None
        return AuditResult(report.verdict, report.left_pairs, text)

    def _text(self, report: Report, task: GraphTask) -> str:
        """One line, or the whole report if it has a witness."""
        if self.options.json:
            return json.dumps(report.to_json() | {"graph": task.number} | what_was_read(task.subject))
        if report.witness:
            return f"graph {task.number}:\n{report}\n"
        theorem = report.identity.theorem or ""
        marks = "  ".join(mark_names(report.identity))
        return f"{report.verdict:10}{report.left_pairs:>10,} pairs   {theorem:13}{marks}"


def _restated(report: Report, identity: Identity) -> Report:
    """A vacuous report, for another identity without pairs on the same graph."""
    left, right = (
        tuple(Total(term, 0, listed=True, small_weight=0) for term in side.terms)
        for side in (identity.left, identity.right)
    )
    return evolve(report, identity=identity, left=left, right=right)
