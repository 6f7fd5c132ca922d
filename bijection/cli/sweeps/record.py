"""What a sweep has done so far: its totals, which are its summary, and the checkpoint that holds them."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from itertools import islice

import networkx as nx

from bijection.auditing.checkpoint import Checkpoint, State, digest
from bijection.auditing.fingerprints.format_2 import Description
from bijection.cli.console import tell
from bijection.cli.functions import UserMaps
from bijection.cli.subjects import Swept, graph_of
from bijection.cli.sweeps.tasks import PASSED_OVER, AuditResult, GraphTask
from bijection.errors import BijectionError

MAX_MESSAGES = 20  # the different notes that are told, and the different reasons that the summary lists

_FLAGS_THAT_MATTER = ["all_marks", "marks", "identity", "anyway", "remove", "sample", "seed", "max_pairs", "engine"]


class SweepRecord:
    """A stream has no name. So a checkpoint knows its graphs by a digest, to which each is added in turn."""

    def __init__(self, options: Namespace, maps: UserMaps) -> None:
        self.graphs = 0  # that have been begun
        self.audits_of_last: int | None = None  # of the last of them, if that may have more
        self.graphs_digest = ""
        self.pairs = 0
        self.verdicts: Counter[str] = Counter()
        self.reasons: Counter[str] = Counter()  # why graphs were passed over
        self.first_refutation: str | None = None
        self._digests_ahead: dict[int, str] = {}  # by the numbers of the graphs that are under way
        self._checkpoint = None
        if options.checkpoint:
            weights = _graph_text(options.weights) if isinstance(options.weights, nx.Graph) else options.weights
            flags = digest([weights, *(getattr(options, name) for name in _FLAGS_THAT_MATTER)])
            run = {"format": 2, "sweep": flags, "map": Description(maps).digest if any(maps) else None}
            self._checkpoint = Checkpoint(options.checkpoint, run)
            self._checkpoint.resume(self._restore, self._state())
        self.is_of_this_input = self.graphs == 0  # a resumed sweep has yet to see that
        self._whole_state = self._state()  # never of a half-counted graph, even if the sweep is interrupted

    def remaining_tasks(self, graphs: Iterator[Swept]) -> Iterator[GraphTask]:
        """A task for each graph that is not done. Those that are must be the ones that the checkpoint knows."""
        latest = ""
        last = None
        for last in islice(graphs, self.graphs):
            latest = digest([latest, _graph_text(last)])
        if self._checkpoint and self.graphs > 0:
            if last is None or latest != self.graphs_digest:
                raise self._checkpoint.refusal("is the checkpoint of a sweep over other graphs")
            self._tell_of_resuming()
            if self.audits_of_last is not None:
                yield GraphTask(self.graphs, last, skipped=self.audits_of_last)
        for number, subject in enumerate(graphs, self.graphs + 1):
            if self._checkpoint:
                latest = digest([latest, _graph_text(subject)])
                self._digests_ahead[number] = latest
            yield GraphTask(number, subject, skipped=0)

    def _tell_of_resuming(self) -> None:
        self.is_of_this_input = True
        done = f"{self.verdicts.total():,} audits of {self.pairs:,} pairs"
        tell(f"note: the checkpoint has {done}, which are counted but not shown again")
        if self.first_refutation is not None:
            tell(f"note: the first of them that was refuted is this:\n{self.first_refutation}")

    def add(self, number: int, results: list[AuditResult], graph_is_done: bool) -> None:
        if number > self.graphs:
            self.graphs = number
            self.graphs_digest = self._digests_ahead.pop(number, "")
        self.audits_of_last = None if graph_is_done else (self.audits_of_last or 0) + len(results)
        for verdict, pairs, text in results:
            if verdict == PASSED_OVER:
                is_listed = text in self.reasons or len(self.reasons) < MAX_MESSAGES
                self.reasons[str(text) if is_listed else "other reasons, given above"] += 1
                continue
            self.verdicts[verdict] += 1
            self.pairs += pairs
            if verdict == "refuted" and self.first_refutation is None:
                self.first_refutation = text
        if self._checkpoint:
            self._whole_state = self._state()
            self._checkpoint.save_if_due(lambda: self._whole_state)

    def save(self) -> None:
        if self._checkpoint and self.is_of_this_input:
            self._checkpoint.save(self._whole_state)

    def _state(self) -> State:
        return {
            "graphs": self.graphs,
            "audits_of_last": self.audits_of_last,
            "graphs_digest": self.graphs_digest,
            "pairs": self.pairs,
            "verdicts": dict(self.verdicts),
            "reasons": dict(self.reasons),
            "first_refutation": self.first_refutation,
        }

    def _restore(self, state: State) -> None:
        self.graphs = int(state["graphs"])
        self.audits_of_last = state["audits_of_last"]
        self.graphs_digest = state["graphs_digest"]
        self.pairs = int(state["pairs"])
        self.verdicts = Counter(state["verdicts"])
        self.reasons = Counter(state["reasons"])
        self.first_refutation = state["first_refutation"]

    def __str__(self) -> str:
        counts = {"graphs": self.graphs, "choices of marks": self.verdicts.total(), "pairs": self.pairs}
        for verdict in "bijective", "vacuous", "refuted":
            counts[verdict] = self.verdicts[verdict]
        for verdict in "injective", "sampled":
            if verdict in self.verdicts:
                counts[verdict] = self.verdicts[verdict]
        counts[PASSED_OVER] = self.reasons.total()
        lines = [f"{count:>12,} {what}" for what, count in counts.items()]
        lines += [f"{'':13}{count:,}: {reason}" for reason, count in self.reasons.items()]
        return "\n".join(lines)


def _graph_text(subject: Swept) -> str:
    """All of a graph that the results depend on."""
    if isinstance(subject, BijectionError):
        return "parallel edges"
    graph = graph_of(subject)
    weights = [(u, v, str(weight)) for u, v, weight in graph.edges(data="weight", default=1)]
    return repr([list(graph.nodes(data="pos")), weights, graph.graph.get("rotation")])
