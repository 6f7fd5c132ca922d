"""From SUBJECT and its flags to graphs and identities."""

import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import TypeAlias

import networkx as nx

from bijection.claims.condense import unchecked_identity
from bijection.claims.identity import Identity
from bijection.claims.marks import check_hypothesis
from bijection.claims.notation.notes import order_on_given_marks, warn_about
from bijection.cli.arguments import FAMILIES, changed
from bijection.cli.console import say, tell, warnings_as_notes
from bijection.cli.functions import family_member, hexagon_q
from bijection.errors import InputError
from bijection.formats.draft import ParallelEdgesError
from bijection.formats.reading import graphs_or_refusals, read
from bijection.graphs.host import Graph, Host, copy_weights
from bijection.graphs.vertex_names import VertexFinder
from bijection.wording import quoted

Subject: TypeAlias = "Graph | Identity"  # a family of the paper brings its own identity
Swept: TypeAlias = "Subject | ParallelEdgesError"  # a sweep passes over a multigraph


def subjects(options: Namespace) -> Iterator[Subject]:
    """Each graph of the subject, as it is given."""
    for subject in subjects_or_refusals(options):
        if isinstance(subject, ParallelEdgesError):
            raise subject
        yield subject


def subjects_or_refusals(options: Namespace) -> Iterator[Swept]:
    member = family_member(options)
    looks_like_family = re.match(r"[\w-]{2,}:", options.subject)  # a single letter would be a drive, as in C:
    if options.subject == "-":
        if sys.stdin is None or sys.stdin.isatty():
            raise InputError("- reads a graph from a pipe, and there is none. Pipe one in, or name a file.")
        yield from graphs_or_refusals(sys.stdin.buffer, options.format, options.unweighted)
    elif member:
        if options.unweighted:
            raise InputError("--unweighted is for a file, and this is a family. Leave it out.")
        yield member.build()
    elif looks_like_family and not os.path.exists(options.subject):
        raise InputError(
            f"{quoted(options.subject)} is no file, and no family. The families are {', '.join(FAMILIES)}."
        )
    else:
        yield from graphs_or_refusals(options.subject, options.format, options.unweighted)


def only_subject(options: Namespace) -> Subject:
    """The subject of a command that works on one graph: the first, if there are several."""
    subject, *more = islice(subjects(options), 2)
    if more:
        tell("note: there are several graphs, and this is the first")
    tell_notes(subject)
    return subject


def graph_of(subject: Subject) -> Graph:
    return subject.graph if isinstance(subject, Identity) else subject


def what_was_read(subject: Swept) -> dict[str, str | int]:
    """The format and size of a graph from a file, as keys for JSON. A family has none."""
    if not isinstance(subject, nx.Graph) or "format" not in subject.graph:
        return {}
    return {"read_as": subject.graph["format"], "vertices": len(subject), "edges": subject.size()}


def say_what_was_read(subject: Swept, prefix: str = "") -> None:
    if facts := what_was_read(subject):
        say(f"{prefix}read as {facts['read_as']}: {facts['vertices']:,} vertices, {facts['edges']:,} edges")


def tell_notes(subject: Subject) -> None:
    for note in graph_of(subject).graph.get("notes", []):
        tell(f"note: {note}")


def host_of(subject: Subject, options: Namespace) -> Host:
    """The graph, with --weights and --remove applied."""
    graph = graph_of(subject)
    reweigh = options.weights is not None and hexagon_q(options) is None
    if not (reweigh or options.remove):
        return subject.host if isinstance(subject, Identity) else Host(graph)
    finder = VertexFinder(graph)
    graph = nx.Graph(graph)  # a copy, since the subject keeps its own graph
    if reweigh:
        copy_weights(with_weights_read(options).weights, graph)
    removed = list(map(finder.find, options.remove))
    marks = given_marks(getattr(options, "marks", None), finder) or []  # `info` has no --marks
    for mark in marks.values() if isinstance(marks, dict) else marks:
        if finder.find(mark) in removed:
            raise InputError(f"the mark {mark.strip()} is also removed. Choose another mark.")
    graph.remove_nodes_from(removed)
    return Host(graph)


def given_marks(words: list[str] | None, finder: VertexFinder) -> list[str] | dict[str, str] | None:
    """--marks as a list of vertices, or by name if they are written as u=0,0. A vertex of that very name wins."""
    named = {}
    for word in words or []:
        name, equals, vertex = word.partition("=")
        if equals and not finder.knows(word):
            if name in named:
                raise InputError(f"the mark {quoted(name)} is named twice. Give each once.")
            named[name] = vertex
    if words and 0 < len(named) < len(words):
        raise InputError("some marks are given by name, as in u=0,0, and some are not. Name all of them, or none.")
    return named or words


def identity_of(subject: Subject, options: Namespace) -> Identity:
    """The identity that the flags ask for. Its hypothesis is not checked yet."""
    host = host_of(subject, options)
    if options.marks:
        return unchecked_identity(host, given_marks(options.marks, host.finder), options.identity)
    if not isinstance(subject, Identity):
        return unchecked_identity(host, None, options.identity)
    if subject.marks or options.identity:
        # The family's marks serve unless one was removed. Then new ones are chosen.
        kept = [mark for mark in subject.marks if mark in host.graph]
        return unchecked_identity(host, kept if len(kept) == 4 else None, options.identity)
    if host is subject.host:
        return subject
    return subject.without(*options.remove).moved_to(host)


def check_marks(identity: Identity, options: Namespace) -> None:
    """Refuse the user's marks if they fail the hypothesis of the theorem, unless --anyway is given."""
    if options.marks and identity.theorem and not options.anyway:
        check_hypothesis(identity.host, identity.marks)


def tell_notation_notes(identity: Identity, options: Namespace) -> None:
    if options.identity:
        by_name = isinstance(given_marks(options.marks, identity.host.finder), dict)
        with warnings_as_notes():
            warn_about(options.identity, partial(order_on_given_marks, identity), order_is_given=by_name)


def checked_identity(options: Namespace) -> Identity:
    identity = identity_of(only_subject(options), options)
    tell_notation_notes(identity, options)
    check_marks(identity, options)
    return identity


def with_weights_read(options: Namespace) -> Namespace:
    """The options, with the graph of the file that --weights names in place of that name."""
    file = options.weights
    if not isinstance(file, str) or hexagon_q(options) is not None:
        return options
    if not os.path.exists(file):
        raise InputError(f"--weights {quoted(file)} is no file. Give a file of weighted edges; only a hexagon takes q.")
    return changed(options, weights=read(file))
