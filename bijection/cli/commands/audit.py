"""`bijection audit`: check one identity, or hand many to the sweep."""

import logging
import signal
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain

from bijection.claims.notation.notes import notes_as_json
from bijection.cli import HOLDS, REFUTED, Terminated
from bijection.cli.console import ProgressLine, say_json, say_wrapped, tell, warnings_as_notes
from bijection.cli.functions import user_maps
from bijection.cli.one_audit import audit_with
from bijection.cli.subjects import (
    Swept,
    identity_of,
    say_what_was_read,
    subjects_or_refusals,
    tell_notation_notes,
    tell_notes,
    what_was_read,
)
from bijection.cli.sweeps.sweep import sweep
from bijection.errors import BijectionError, InputError, Notice
from bijection.workers.pool import Client


def run(options: Namespace) -> int:
    if options.all_marks and options.marks:
        raise InputError("--all-marks chooses the marks itself. Leave out --marks, or --all-marks.")
    with ExitStack() as stack:
        stack.enter_context(_ending_in_order_on_sigterm())
        stack.enter_context(warnings_as_notes(Notice))
        progress = stack.enter_context(ProgressLine("auditing"))
        first, rest = _first_and_rest(subjects_or_refusals(options))
        if not options.json:
            say_what_was_read(first, prefix="" if rest is None else "graph 1 ")
        client = _connect(options.scheduler, stack) if options.scheduler is not None else None
        if rest is not None:
            return sweep(chain([first], rest), options, client, progress, single=False)
        if isinstance(first, BijectionError):
            raise first
        if options.all_marks:
            return sweep(iter([first]), options, client, progress, single=True)
        tell_notes(first)
        identity = identity_of(first, options)
        if identity.marks and not options.marks:
            caution = "; if your identity assumes colours, give --marks" if options.identity else ""
            tell(f"note: the marks are  {identity.host.spell(identity.marks)}{caution}")
        tell_notation_notes(identity, options)
        report = audit_with(identity, options, user_maps(options), client, progress)
    if options.json:
        say_json(report.to_json() | what_was_read(first) | notes_as_json(options.identity))
    else:
        say_wrapped(report)
    return HOLDS if report else REFUTED


@contextmanager
def _ending_in_order_on_sigterm() -> Iterator[None]:
    """As on Ctrl-C, the workers are stopped, the summary is printed, and no half-written file is left."""

    def terminate(number: int, frame: object) -> None:
        raise Terminated

    if threading.current_thread() is not threading.main_thread():  # only that can take signals
        yield
        return
    usual = signal.signal(signal.SIGTERM, terminate)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, usual)


def _first_and_rest(graphs: Iterator[Swept]) -> tuple[Swept, Iterator[Swept] | None]:
    """The first graph and the others, or None if there are no others.

    If the second graph cannot be read, its error waits until the first has been audited.
    """

    def failing(error: BijectionError) -> Iterator[Swept]:
        yield from ()  # makes this a generator, which raises only when it is read
        raise error

    first = next(graphs)
    try:
        return first, chain([next(graphs)], graphs)
    except StopIteration:
        return first, None
    except BijectionError as error:
        return first, failing(error)


def _connect(address: str, stack: ExitStack) -> Client:
    if not address.strip():
        raise InputError("--scheduler is empty. Give an address such as tcp://127.0.0.1:8786, or leave it out.")
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs the extra `cluster`: pip install distributed") from None
    logging.disable(logging.CRITICAL)  # Dask logs a lost connection with pages of tracebacks
    try:
        return stack.enter_context(distributed.Client(address, timeout=10))
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}\nCheck the address.") from None
