"""Results go to standard output. Messages and progress go to standard error."""

import json
import os
import re
import shutil
import sys
import textwrap
import threading
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import TracebackType
from typing import Any, Self, TextIO

from bijection.progress import ShowsStages
from bijection.workers import ThreadSafeToFork

# What stands for each symbol where the terminal's encoding is not Unicode.
_TO_ASCII = str.maketrans(
    {"─": "-", "│": "|", "┄": ".", "┆": ":", "═": "=", "║": '"', "≀": "!", "━": "#", "┃": "#",
     "·": "+", "–": "-", "×": "x", "′": "'", "−": "-", "²": "2", "≤": "<=", "≥": ">=", "≠": "!="}
)  # fmt: skip
_TIMES = re.compile(r"(?<=[\w)]) · (?=[\w(])")  # any other such dot is a vertex in a picture
SECONDS_BEFORE_PROGRESS = 2.0  # quick work shows none
NARROWEST = 40  # columns to which text is wrapped
_ERASE_LINE = "\r\033[K"
_lock = threading.RLock()  # progress is written from another thread
_status_shown = False  # whether a line of progress is on the terminal, and must be erased before anything is written


def say(text: object) -> None:
    """Print a result."""
    _write(sys.stdout, f"{text}\n")


def terminal_width() -> int | None:
    """None for a file or a pipe, unless the variable COLUMNS asks for a width."""
    if sys.stdout.isatty() or "COLUMNS" in os.environ:
        return max(NARROWEST, shutil.get_terminal_size().columns)
    return None


def say_wrapped(text: object) -> None:
    """Print a result, with each line that is too long for the terminal continued further in."""
    width = terminal_width()
    lines = []
    for line in str(text).split("\n"):
        if width is None or len(line) <= width:
            lines.append(line)
        else:
            indent = " " * (len(line) - len(line.lstrip()) + 3)
            lines += textwrap.wrap(
                line, width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
            )
    say("\n".join(lines))


def say_json(value: Any) -> None:
    say(json.dumps(value))


def tell(text: str) -> None:
    """Print a message, on standard error."""
    _write_aside(f"{text}\n")


@contextmanager
def warnings_as_notes(kind: type[Warning] = UserWarning) -> Iterator[None]:
    """Within the block, each warning of exactly this kind is printed as a note."""
    usual = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any) -> None:
        if category is kind:
            tell(f"note: {message}")
        else:
            usual(message, category, *place)

    with warnings.catch_warnings(action="always", category=kind):
        warnings.showwarning = show  # type: ignore[assignment]
        yield


def _write_aside(text: str) -> None:
    """A message that cannot be delivered is no reason to lose the result."""
    if sys.stderr is not None:
        with suppress(OSError):
            _write(sys.stderr, text)


def _write(stream: TextIO, text: str) -> None:
    """No control character reaches the terminal, nor any that its encoding lacks."""
    global _status_shown
    encoding = stream.encoding if stream.encoding else "utf-8"
    if not text.replace("\n", "").isprintable():
        text = "".join(char if char.isprintable() or char == "\n" else ascii(char)[1:-1] for char in text)
    if not encoding.lower().startswith("utf"):
        text = _TIMES.sub(" * ", text).translate(_TO_ASCII).encode(encoding, "backslashreplace").decode(encoding)
    with _lock:
        if _status_shown:
            sys.stderr.write(_ERASE_LINE)
            sys.stderr.flush()
            _status_shown = False
        stream.write(text)
        stream.flush()


class ProgressLine(ShowsStages):
    """Once work has taken a while: a line that is kept up to date, or in a log a new one now and then.

    Use it in a `with` block, and call it with how much is done. A thread prints, so a call costs almost nothing.
    Without a `unit` the numbers are an estimate, and only their ratio is shown.
    """

    def __init__(self, doing: str, unit: str | None = "pairs") -> None:
        self.doing = doing
        self.unit = unit
        self._start = time.monotonic()
        self._first: tuple[float, int] | None = None  # the time of the first call, and what was done by then
        self._latest: tuple[int, int | None] | None = None  # the arguments of the last call
        self._stop = threading.Event()
        self._thread = ThreadSafeToFork(target=self._print_until_stopped, daemon=True)

    def __call__(self, done: int, total: int | None = None) -> None:
        if self._first is None:
            self._first = time.monotonic(), done
        self._latest = done, total

    @contextmanager
    def stage(self, doing: str) -> Iterator[None]:
        """For a while, the line says that this is being done, and how much of this."""
        usual = self.doing, self._first, self._latest
        self.doing, self._first, self._latest = doing, None, None
        try:
            yield
        finally:
            self.doing, self._first, self._latest = usual

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        self._stop.set()
        self._thread.join()
        _write_aside("")  # erases the line of progress

    def status(self) -> str:
        now = time.monotonic()
        parts = [f"{self.doing}: {_duration(now - self._start)}"]
        if self._first and self._latest:
            first_time, first_done = self._first
            done, total = self._latest
            if total and self.unit is None:
                parts.append(f"about {100 * done // total}% done")
            elif total:
                parts.append(f"{done:,} of {total:,} {self.unit} ({100 * done // total}%)")
            else:
                parts.append(f"{done:,} {self.unit}")
            if total and done > first_done:
                seconds_left = (now - first_time) * (total - done) / (done - first_done)
                parts.append(f"{_duration(seconds_left)} left")
        return ", ".join(parts)

    def _print_until_stopped(self) -> None:
        global _status_shown
        on_terminal = sys.stderr is not None and sys.stderr.isatty()
        wait = SECONDS_BEFORE_PROGRESS
        while not self._stop.wait(wait):
            with _lock:
                room = shutil.get_terminal_size().columns - 1  # a line that wraps could not be erased
                _write_aside(self.status()[:room] if on_terminal else self.status() + "\n")
                _status_shown = on_terminal
            wait = 0.25 if on_terminal else min(2 * wait, 60)


class RecentPaceLine(ProgressLine):
    """For work whose estimate is rough. The time left is reckoned from the pace of the last few seconds."""

    SECONDS_OF_A_PACE = 2.0

    def __init__(self, doing: str) -> None:
        super().__init__(doing, unit=None)
        self._recent: tuple[float, int] = time.monotonic(), 0  # the next start of a pace

    def __call__(self, done: int, total: int | None = None) -> None:
        now = time.monotonic()
        if self._first is None:
            self._recent = now, done
        elif now - self._recent[0] >= self.SECONDS_OF_A_PACE:
            self._first, self._recent = self._recent, (now, done)
        super().__call__(done, total)

    def status(self) -> str:
        return re.sub(" left$", " left at this pace", super().status())


def _duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"
